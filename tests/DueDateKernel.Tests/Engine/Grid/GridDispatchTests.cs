using DueDateKernel.Engine;
using DueDateKernel.Engine.Grid;

namespace DueDateKernel.Tests.Engine.Grid;

/// <summary>Problems with too many jobs for the tree of orders alone, from the public entry and in each number type.</summary>
public class GridDispatchTests
{
    private const int JobCount = SearchSizes.AlwaysProved + 1;

    private static readonly Lazy<(Problem<Rational> Problem, double Optimum)[]> Cases =
        new(() => [.. Enumerable.Range(0, 36).Select(Draw).Where(each => double.IsFinite(each.Optimum))]);

    [Fact]
    public void Long_proves_the_optimum_in_units_of_60000() => Check<long>(60_000);

    [Fact]
    public void Rational_proves_the_optimum_in_sevenths() => Check<Rational>(Rational.One / 7);

    [Fact]
    public void Decimal_proves_the_optimum_in_hundredths() => Check<decimal>(Rational.One / 100);

    [Fact]
    public void Double_proves_the_optimum_in_tenths() => Check<double>(Rational.One / 10);

    private static void Check<T>(Rational unit)
        where T : struct, INumber<T>
    {
        foreach ((Problem<Rational> whole, double optimum) in Cases.Value)
        {
            Job<Rational> Scale(Job<Rational> job) =>
                job with { Duration = job.Duration * unit, Release = job.Release * unit, Due = job.Due * unit };
            Problem<T> problem = (whole with { Jobs = [.. whole.Jobs.Select(Scale)] }).ConvertTo<T>();
            Plan<T> plan = DueDates.Solve(problem);
            Assert.True(Verifier.Verify(problem, plan).IsValid);
            Assert.Equal(SolveStatus.Optimal, plan.Status);
            Assert.Equal(optimum, double.CreateChecked(plan.Objective) / double.CreateChecked(unit), 1e-6);
        }
    }

    private static (Problem<Rational> Problem, double Optimum) Draw(int seed)
    {
        Rule rule = (seed % 6) switch { 0 => Rule.Con, 1 => Rule.Slk, _ => Rule.Given };
        SumProblem drawn = SumInstances.Draw(seed, JobCount, datedShare: rule == Rule.Given ? 0 : 0.7);
        double DueOf(int job) => drawn.Rates[job] == 0 ? Math.Abs(drawn.Dues[job])
            : rule == Rule.Slk ? drawn.Releases[job] + drawn.Durations[job]
            : 0;
        SumProblem sum = drawn with { Dues = [.. Enumerable.Range(0, JobCount).Select(DueOf)] };
        bool hasDeadlines = double.IsInfinity(sum.TardinessCosts[0]);
        Problem<double> problem = new()
        {
            Rule = rule,
            Objective = hasDeadlines ? Objective.Earliness : Objective.EarlinessTardiness,
            DueDateCost = rule == Rule.Con && !hasDeadlines ? sum.ParameterCost / sum.Rates.Sum() : 0,
            QCost = rule == Rule.Slk ? sum.ParameterCost : 0,
            Jobs = [.. sum.Durations.Select((duration, job) => new Job<double>(duration)
            {
                Release = sum.Releases[job],
                Due = sum.Rates[job] == 0 ? sum.Dues[job] : null,
                EarlinessCost = sum.EarlinessCosts[job],
                TardinessCost = hasDeadlines ? null : sum.TardinessCosts[job],
                After = [.. sum.Graph.Predecessors(job).ToArray().Select(before => $"{before + 1}")],
            })],
        };
        double parameterCost = problem.QCost + (problem.DueDateCost * sum.Rates.Sum());
        return (problem.ConvertTo<Rational>(), SumInstances.Optimum(sum with { ParameterCost = parameterCost }));
    }
}
