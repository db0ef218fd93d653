using System.Reflection;

namespace DueDateKernel.Generators.Tests.Writing;

public sealed class ShopClassTests
{
    [Fact]
    public void A_declared_shop_solves_and_verifies_with_its_set_ups_ties_and_windows()
    {
        Problem<Rational> problem = new()
        {
            Rule = Rule.Given,
            Machines = [new("L1") { Family = "red" }, new("L2") { Speed = 2, Ready = 4 }],
            Setup = 1,
            SetupCost = 2,
            Setups = [new("red", "white", 3)],
            Jobs =
            [
                new(2) { Family = "red", Due = 9, DueFrom = 5 },
                new(4) { Family = "white", Due = 6, Machines = ["L1"] },
                new(6) { Setup = 2, Due = 8, DueFrom = 7 },
            ],
        };
        Type declared = Consumer.Of("""
            [DueDateProblem<Rational>("Q | a_i, M_j, s_ij, due-from | sum(E_j + T_j)", AcceptNpHard = true)]
            public static partial class Quote;
            """).Load().GetType("Quote");

        Call<Rational> call = Assert.Single(Call<Rational>.AllOf(declared, problem));
        object result = call.Solve();
        Verdict<Rational> verdict = call.Verify(result);
        Assert.Empty(verdict.Violations);
        Assert.Equal(DueDates.Solve(problem).Objective, verdict.Objective);

        call.Schedule.Machines[call.Schedule.Order.IndexOf(1)] = 1;
        Assert.Contains(call.Verify(result).Violations, violation => violation.Kind == ViolationKind.Machine);
    }

    [Fact]
    public void A_day_as_the_beginning_of_a_window_is_its_morning()
    {
        MethodInfo run = Consumer.Of("""
            public record Order([JobDuration] TimeSpan Work, [JobDueFrom] DateOnly From, [JobDueDate] DateOnly Due);

            [DueDateProblem<long>("1 | fixed-order, due-from | sum(E_j + T_j)", JobType = typeof(Order))]
            public static partial class Quote
            {
                public static long Run()
                {
                    WorkingCalendar calendar = new(new DateOnly(2027, 3, 1), TimeUnit.Hours);
                    Order order = new(TimeSpan.FromHours(20), new(2027, 3, 3), new(2027, 3, 3));
                    return Solve([order, order], calendar, new Schedule<long>(2), []).Objective;
                }
            }
            """).Load().GetType("Quote").GetMethod("Run");

        // Both can end within the 24 hours of that day.
        Assert.Equal(0L, run.Invoke(null, null));
    }
}
