namespace DueDateKernel.Generators.Tests.WarmUp;

public sealed class WarmUpTests
{
    private static readonly FreshProcess Traffic = new("Traffic");

    [Theory]
    [InlineData("declared")]
    [InlineData("dispatch")]
    public void After_a_warm_up_no_solve_compiles_a_method(string part) => Assert.Equal("0", Traffic.Run(part, "warm"));

    [Fact]
    public void Without_one_it_does() => Assert.NotEqual("0", Traffic.Run("common", "cold"));

    [Fact]
    public void A_type_keeps_its_own_member_of_that_name() => Assert.Equal(7, Consumer.Of("""
        [DueDateProblem<double>("1 | CON | sum(E_j + T_j)")] partial class Quote { public static int WarmUp() => 3; }
        [DueDateDispatch(typeof(Quote))] partial class Quotes { public const int WarmUp = 4; }
        public static class Test { public static int Run() => Quote.WarmUp() + Quotes.WarmUp; }
        """).Run<int>());
}
