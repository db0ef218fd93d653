namespace DueDateKernel.Generators.Tests.WarmUp;

public sealed class OddCallerTests
{
    private static readonly FreshProcess Program = new("OddCallers");

    [Fact]
    public void No_odd_cost_function_makes_a_warm_up_throw_or_hang() => Assert.Equal("7", Program.Run());

    [Fact]
    public void A_number_type_that_no_solver_takes_is_refused_as_such()
    {
        Consumer consumer = Consumer.Of("""
            [DueDateProblem("1 | CON | sum(E_j + T_j)")] partial class Quote;
            public static class Test { public static int Run() { Quote.WarmUp<Half>(); return 0; } }
            """);
        Assert.Equal(ErrorCode.UnsupportedNumberType, Assert.Throws<DueDateException>(() => consumer.Run<int>()).Code);
    }
}
