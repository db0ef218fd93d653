using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Rules;

/// <summary>The search of <see cref="ConReleaseSolver"/>, from a first schedule that it is given.</summary>
internal sealed class ReleaseSearch<T>(
    T[] durations, T[] releases, T earlinessCost, T tardinessCost, T dueDateCost, Incumbent<T> best)
    where T : struct, INumber<T>
{
    private readonly Schedule<T> _trial = new(durations.Length);
    private readonly PlaceWeights<T> _weights = PlaceWeights<T>.For(durations.Length, earlinessCost, tardinessCost, dueDateCost);

    /// <summary>After the proof, finds the least due date of that cost.</summary>
    public void SettleTies() =>
        new ReleaseTree<T>(durations, releases, _weights, new(durations, releases, _weights), best, Offer).Run();

    public void Run()
    {
        (int count, Budget budget) = (durations.Length, best.Budget);
        ReleaseBound<T> bound = new(durations, releases, _weights);
        if (!best.Spend(20L * count))
        {
            return;
        }

        // The pre-emptive schedule suggests two orders: its own, and that with the closed-up jobs as if they had no releases.
        best.Raise(bound.From(0, T.Zero));
        int[] order = [.. bound.Finishers];
        if (best.Spend(50L * count))
        {
            Offer(order);
        }

        if (best.Spend(count))
        {
            bound.MatchFront(order, _weights.ClosedUp);
            Offer(order);
        }

        if (!budget.BeginTurn(budget.Ordinary / 3))
        {
            return;
        }

        (double[] p, double[] r, PlaceWeights<double> rough) =
            (Rounding.ToDoubles(durations), Rounding.ToDoubles(releases), _weights.ToDoubles());
        if (Array.TrueForAll(durations, Rounding.IsInRange))
        {
            best.RaiseRounded(new IdleBound(p, r, Rounding.ToDoubles(bound.Ends), rough, budget).Find());
        }

        // Measured from the first release, changes are not lost in the rounding of a large offset.
        T origin = releases.Min();
        double[] fromOrigin = Array.ConvertAll(releases, release => Rounding.ToDouble(release - origin));
        Annealing annealing = new(count, new ReleaseWindowCost(p, fromOrigin, rough, budget), budget, Offer);
        ReleaseTree<T>? tree = null;
        foreach (double turn in budget.Rounds(first: 1000.0 * count * count))
        {
            annealing.Run(best.Order);
            if (count <= ReleaseTree<T>.MostJobs && budget.BeginTurn(3 * turn))
            {
                (tree ??= new(durations, releases, _weights, bound, best, Offer)).Run();
            }
        }
    }

    private void Offer(int[] order)
    {
        order.CopyTo(_trial.Order);
        Solution<T> timed = ConTiming.Solve<T>(durations, releases, earlinessCost, tardinessCost, dueDateCost, _trial);
        best.Spend(12L * order.Length);
        best.Offer(order, timed.Objective, timed.Parameters);
    }
}
