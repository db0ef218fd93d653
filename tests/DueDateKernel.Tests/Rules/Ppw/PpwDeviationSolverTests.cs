using DueDateKernel.Rules;

namespace DueDateKernel.Tests.Rules.Ppw;

public abstract class PpwDeviationSolverTests<T>
    where T : struct, INumber<T>
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Matches_exhaustive_search(bool nonNegativeQ)
    {
        foreach (SmallCase<T> c in SmallCase<T>.Many(180, mostJobs: 5))
        {
            Solution<T> solution = PpwDeviationSolver.Solve(
                c.Durations, nonNegativeQ, c.Schedule, Dirty.Scratch<T>(PpwDeviationSolver.WorkspaceFor(c.Count)));
            Rational optimum = c.Count == 0
                ? 0
                : c.Orders.Min(order => BestLine([.. c.P.Zip(c.BackToBack(order))], nonNegativeQ));
            c.ExpectOptimal(optimum, c.Problem(Rule.Ppw, Objective.MaxDeviation) with { NonNegativeQ = nonNegativeQ }, solution);
        }
    }

    // The best k makes two points equally far from the line: on the same side, or on opposite sides with q = 0.
    private static Rational BestLine((Rational P, Rational C)[] points, bool nonNegativeQ) =>
        (from a in points
         from b in points
         from sign in new[] { 1, -1 }
         where a.P + (sign * b.P) != 0
         select (a.C + (sign * b.C)) / (a.P + (sign * b.P))).Append(0).Where(k => k >= 0).Distinct().Min(k =>
        {
            Rational[] offsets = [.. points.Select(point => point.C - (k * point.P))];
            Rational middle = (offsets.Min() + offsets.Max()) / 2;
            Rational q = nonNegativeQ ? Rational.Max(0, middle) : middle;
            return offsets.Max(offset => Rational.Abs(offset - q));
        });
}

public sealed class PpwDeviationSolverDoubleTests : PpwDeviationSolverTests<double>
{
    [Fact]
    public void The_cost_is_that_of_the_due_dates_even_where_they_round_badly()
    {
        Plan<double> plan = DueDates.Solve<double>(
            new() { Rule = Rule.Ppw, Objective = Objective.MaxDeviation, Jobs = [new(0.3), new(0.1 + 0.2)] });
        Assert.Equal(plan.Jobs.Max(job => Math.Abs(job.Completion - job.Due.Value)), plan.Objective);
    }
}

public sealed class PpwDeviationSolverRationalTests : PpwDeviationSolverTests<Rational>;

public sealed class PpwDeviationSolverDecimalTests : PpwDeviationSolverTests<decimal>;
