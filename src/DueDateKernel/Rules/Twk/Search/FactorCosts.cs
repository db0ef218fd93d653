using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Rules;

/// <summary>A problem of earliness and tardiness with a cost on k, in doubles.</summary>
/// <param name="Durations">p of each job.</param>
/// <param name="Earliness">α of each job.</param>
/// <param name="Tardiness">β of each job.</param>
/// <param name="KCost">The cost of a unit of k.</param>
/// <param name="GreatestFactor">A k beyond which no order gains.</param>
/// <param name="IsFaithful">Whether every value is the true one up to rounding, so that bounds carry over.</param>
internal sealed record FactorCosts(
    double[] Durations, double[] Earliness, double[] Tardiness, double KCost, double GreatestFactor, bool IsFaithful)
{
    /// <summary>The greatest k that a schedule of at most this cost needs.</summary>
    public double FactorWithin(double cost) => (KCost > 0 ? Math.Min(GreatestFactor, cost / KCost) : GreatestFactor) * 1.001;

    public FactorTiming<double> Timing(Budget budget) => new(Durations, Earliness, Tardiness, KCost, GreatestFactor, budget);
}
