
namespace DueDateKernel.Search;

/// <summary>A common due date problem in doubles.</summary>
/// <param name="Durations">p of each job.</param>
/// <param name="Earliness">α of each job.</param>
/// <param name="Tardiness">β of each job.</param>
/// <param name="DueDateRate">nγ.</param>
internal sealed record SplitCosts(double[] Durations, double[] Earliness, double[] Tardiness, double DueDateRate)
{
    /// <summary>The second derivative of the relaxed cost in one job's share.</summary>
    public double Curvature(int job) => (Earliness[job] + Tardiness[job]) * Durations[job];

    /// <summary>Solves this as the relaxation of another problem. The bound allows for the tolerance and the rounding.</summary>
    public (double Bound, int[] Order) Solve(Budget budget, double work) => budget.Lend(work, Durations.Length, inner =>
    {
        CommonDueDate<double> problem = new(Durations, Earliness, Tardiness, DueDateRate, inner, null);
        SplitSearch.Run(problem);
        double bound = Math.Max(0, problem.Best.Bound - problem.Best.Tolerance);
        return (bound * (1 - 1e-9 - Rounding.Error(Durations.Length)), problem.Best.Sequence.ToArray());
    });
}
