using DueDateKernel.Search;

namespace DueDateKernel.Tests.Search.Grid;

/// <summary>Problems with too many jobs for branching alone, from the public entry and in each number type.</summary>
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
        SumProblem sum = SumInstances.Draw(seed, JobCount, datedShare: seed % 6 < 2 ? 0.7 : 0);
        return (sum.ToProblem().ConvertTo<Rational>(), SumInstances.Optimum(sum));
    }
}
