using System.Numerics.Tensors;

namespace DueDateKernel.Search;

/// <summary>
/// The Lagrangian relaxation of the arcs. A job is at least as early as its successor, so moving earliness weight from
/// it to the successor makes no feasible schedule dearer; tardiness weight may move the other way. The optimum without
/// arcs, on the moved weights, is therefore a bound. It is strongest when no ratio of weight to duration contradicts an arc.
/// </summary>
internal static class ArcMultipliers
{
    private const int MostSweeps = 2000;

    // Overshooting evens out a long chain in far fewer sweeps.
    private const double Overshoot = 1.8;

    /// <summary>The work of a few sweeps, which do most of the good.</summary>
    public static double RoughWork(PrecedenceGraph graph) => 100.0 * ((long)graph.JobCount + graph.ArcCount);

    /// <summary>
    /// Evens out the ratios arc by arc, until they settle or the turn ends. The result is valid whenever it stops.
    /// </summary>
    /// <param name="weights">The weight of each job.</param>
    /// <param name="durations">What each weight is divided by in its ratio.</param>
    /// <param name="arcs">Weight may move from <see cref="Arc.Before"/> to <see cref="Arc.After"/>.</param>
    /// <param name="budget">Pays for the sweeps.</param>
    /// <returns>The new weights, and the weight that each arc has carried.</returns>
    public static (double[] Weights, double[] Flows) Shift(
        double[] weights, double[] durations, ReadOnlySpan<Arc> arcs, Budget budget)
    {
        // Weights and flows are whole multiples of one power of two, so that no weight is created by rounding.
        double heaviest = Math.Max(TensorPrimitives.Max<double>(weights), 1e-200);
        double unit = Math.ScaleB(1, Math.ILogB(heaviest * weights.Length) - 50);
        double[] shifted = Array.ConvertAll(weights, weight => Math.Floor(weight / unit));

        // A job of no duration could hold no weight, and so would pass none on.
        double shortest = durations.Average() / 50;
        double[] sizes = Array.ConvertAll(durations, duration => Math.Max(duration, shortest));
        double[] flows = new double[arcs.Length];
        double moved = double.PositiveInfinity;
        for (int sweep = 0; sweep < MostSweeps && moved * unit > 1e-7 * heaviest; sweep++)
        {
            moved = 0;
            for (int i = 0; i < arcs.Length && budget.Spend(12); i++)
            {
                (int from, int to) = arcs[i];
                double excess = (shifted[from] * sizes[to]) - (shifted[to] * sizes[from]);
                if (excess > 0 || (excess < 0 && flows[i] > 0))
                {
                    double wanted = Math.Round(Overshoot * excess / (sizes[from] + sizes[to]));
                    double step = Math.Clamp(wanted, -Math.Min(flows[i], shifted[to]), shifted[from]);
                    (flows[i], shifted[from], shifted[to]) = (flows[i] + step, shifted[from] - step, shifted[to] + step);
                    moved = Math.Max(moved, Math.Abs(step));
                }
            }
        }

        TensorPrimitives.Multiply(shifted, unit, shifted);
        TensorPrimitives.Multiply(flows, unit, flows);
        return (shifted, flows);
    }
}
