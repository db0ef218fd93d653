using System.Numerics.Tensors;
using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Rules;

/// <summary>The search of <see cref="ConReleaseSolver"/>, from a first schedule that it is given.</summary>
internal sealed class ReleaseSearch<T>(
    T[] durations, T[] releases, T earlinessCost, T tardinessCost, T dueDateCost, Incumbent<T> best)
    where T : struct, INumber<T>
{
    private readonly Schedule<T> _trial = new(durations.Length);
    private readonly PlaceWeights<T> _weights = PlaceWeights<T>.For(durations.Length, earlinessCost, tardinessCost, dueDateCost);

    private double DueDateRate => durations.Length * Rounding.ToDouble(dueDateCost);

    /// <summary>After the proof, finds the least due date of that cost.</summary>
    public void SettleTies()
    {
        using ReleaseTree<T> tree = new(durations, releases, _weights, new(durations, releases, _weights), best, Offer);
        tree.Run();
    }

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
        bool isFaithful = Array.TrueForAll(durations, Rounding.IsInRange);
        if (isFaithful)
        {
            best.RaiseRounded(new IdleBound(p, r, Rounding.ToDoubles(bound.Ends), rough, budget).Find());
        }

        // Measured from the first release, changes are not lost in the rounding of a large offset.
        T origin = TensorPrimitives.Min<T>(releases);
        double[] fromOrigin = Array.ConvertAll(releases, release => Rounding.ToDouble(release - origin));
        Annealing annealing = new(count, new ReleaseWindowCost(p, fromOrigin, rough, budget), budget, Offer);
        bool isLarge = count > ReleaseTree<T>.MostJobs;
        using ReleaseTree<T>? tree =
            !isLarge && budget.BeginTurn() ? new(durations, releases, _weights, bound, best, Offer) : null;
        using FluidBound? fluid = isLarge && isFaithful && _weights.ClosedUp > 0 && FluidBound.IsAffordable(count, budget)
            ? Fluid(p, fromOrigin)
            : null;
        foreach (double turn in budget.Rounds(first: 1000.0 * count * count))
        {
            annealing.Run(best.Order);
            if (tree is not null && budget.BeginTurn(3 * turn))
            {
                tree.Run();
            }
            else if (fluid is not null && budget.BeginTurn(turn))
            {
                // While γ is below β, no good due date comes before the first release.
                double fixedCost = DueDateRate * Rounding.ToDouble(origin);
                double likely = Rounding.ToDouble(best.Parameters.D - origin);
                double latest = TensorPrimitives.Max<double>(fromOrigin) + p.Sum();
                double rest = fluid.Find(likely, latest, Rounding.ToDouble(best.Cost) - fixedCost);
                best.RaiseRounded((fixedCost + rest) * (1 - Rounding.Error(0)));
            }
        }
    }

    private FluidBound Fluid(double[] p, double[] r)
    {
        double[] ForEach(T rate) => [.. Enumerable.Repeat(Rounding.ToDouble(rate), p.Length)];
        FluidMarket market = new(p, ForEach(earlinessCost), ForEach(tardinessCost), r, Math.Clamp(p.Length / 2, 128, 512));
        return new(market, DueDateRate, (low, _) => DueDateRate * low, best.Budget);
    }

    private void Offer(int[] order)
    {
        order.CopyTo(_trial.Order);
        Solution<T> timed = ConTiming.Solve<T>(durations, releases, earlinessCost, tardinessCost, dueDateCost, _trial);
        best.Spend(12L * order.Length);
        best.Offer(order, timed.Objective, timed.Parameters);
    }
}
