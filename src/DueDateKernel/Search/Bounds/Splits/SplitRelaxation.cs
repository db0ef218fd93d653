using System.Numerics.Tensors;
using DueDateKernel.Primitives;

namespace DueDateKernel.Search;

/// <summary>
/// The split into early and tardy jobs, with each job early by a share x between 0 and 1. Two early jobs cost
/// A = min(α·p′, α′·p), two tardy ones B likewise, and with z = 1 − x the cost is ½xAx + ½zBz + Σ p·((nγ − α/2)x + βz/2).
/// A and B are positive semidefinite, so the cost is convex and its tangent plane at any shares is a bound.
/// </summary>
internal sealed class SplitRelaxation
{
    private const int Sweeps = 3;

    private readonly Budget _budget;
    private readonly double[] _earlyLoads;
    private readonly double[] _tardyLoads;
    private readonly double[] _scratch;

    public SplitRelaxation(SplitCosts costs, Budget budget)
    {
        (Costs, _budget) = (costs, budget);
        int count = costs.Durations.Length;
        ByEarliness = Sequences.ByRatio(costs.Earliness, costs.Durations);
        ByTardiness = Sequences.ByRatio(costs.Tardiness, costs.Durations);
        (Shares, Slopes, IsFixed) = (new double[count], new double[count], new bool[count]);
        (_earlyLoads, _tardyLoads, _scratch) = (new double[count], new double[count], new double[count]);
        budget.Spend(60L * count);
    }

    public SplitCosts Costs { get; }

    /// <summary>The jobs by rising α/p.</summary>
    public int[] ByEarliness { get; }

    /// <summary>The jobs by rising β/p.</summary>
    public int[] ByTardiness { get; }

    public double[] Shares { get; }

    /// <summary>The gradient at the shares that were last evaluated.</summary>
    public double[] Slopes { get; }

    /// <summary>Jobs whose share, 0 or 1, the bound takes as given.</summary>
    public bool[] IsFixed { get; }

    /// <summary>What each job costs on top when it is early, if anything. It may be negative.</summary>
    public double[]? EarlyFees { get; init; }

    /// <summary>The relaxed cost of some shares, and the true bound that their tangent plane gives.</summary>
    public (double Value, double Bound) Evaluate(ReadOnlySpan<double> shares)
    {
        TensorPrimitives.Subtract(1, shares, _scratch);
        double quadratic = Load(shares, Costs.Earliness, ByEarliness, _earlyLoads)
            + Load(_scratch, Costs.Tardiness, ByTardiness, _tardyLoads);

        // Every term is moved against the bound by its own worst rounding error.
        (double error, double[]? fees) = (Rounding.Error(shares.Length), EarlyFees);
        (double value, double bound) = (-quadratic / 2, -quadratic / 2 * (1 + error));
        for (int job = 0; job < shares.Length; job++)
        {
            double duration = Costs.Durations[job];
            double early = ((_earlyLoads[job] + (Costs.DueDateRate * duration)) * (1 - error))
                - (Costs.Earliness[job] * duration / 2 * (1 + error)) + (fees is null ? 0 : fees[job]);
            double tardy = (_tardyLoads[job] + (Costs.Tardiness[job] * duration / 2)) * (1 - error);
            Slopes[job] = early - tardy;
            value += (shares[job] * early) + (_scratch[job] * tardy);
            bound += IsFixed[job] ? (shares[job] > 0 ? early : tardy) : Math.Min(early, tardy);
        }

        _budget.Spend(12L * shares.Length);
        return (value, bound);
    }

    /// <summary>Frank–Wolfe steps, O(n) each, which bring all shares near their optimum. Returns the best bound met.</summary>
    public double Approach(int steps)
    {
        double best = 0;
        for (int step = 0; step < steps && _budget.Spend(10L * Shares.Length); step++)
        {
            best = Math.Max(best, Evaluate(Shares).Bound);
            double descent = 0;
            for (int job = 0; job < Shares.Length; job++)
            {
                _scratch[job] = (Slopes[job] < 0 ? 1 : 0) - Shares[job];
                descent -= _scratch[job] * Slopes[job];
            }

            double curvature = Load(_scratch, Costs.Earliness, ByEarliness, _earlyLoads)
                + Load(_scratch, Costs.Tardiness, ByTardiness, _tardyLoads);
            if (!(descent > 0))
            {
                break;
            }

            double length = descent < curvature ? descent / curvature : 1;
            for (int job = 0; job < Shares.Length; job++)
            {
                Shares[job] = Math.Clamp(Shares[job] + (length * _scratch[job]), 0, 1);
            }
        }

        return best;
    }

    /// <summary>
    /// Sweeps until the bound is within <paramref name="gap"/> of the relaxed cost. Returns the best bound met.
    /// </summary>
    public double Settle(double gap)
    {
        double best = 0;
        for (int round = 0; round < 100 + Shares.Length; round++)
        {
            (double value, double bound) = Evaluate(Shares);
            best = Math.Max(best, bound);
            if (value - bound <= gap || !Sweep())
            {
                break;
            }
        }

        return best;
    }

    /// <summary>
    /// Gives each free share in turn its best value, a few times over. It follows <see cref="Evaluate"/> on the current
    /// shares. False when the turn is over.
    /// </summary>
    public bool Sweep()
    {
        for (int sweep = 0; sweep < Sweeps && _budget.Spend(2L * Shares.Length); sweep++)
        {
            for (int job = 0; job < Shares.Length; job++)
            {
                (double share, double slope) = (Shares[job], Slopes[job]);
                if (!IsFixed[job] && (slope > 0 ? share > 0 : slope < 0 && share < 1))
                {
                    Shares[job] = Math.Clamp(share - (slope / Costs.Curvature(job)), 0, 1);
                    if (!Propagate(job, Shares[job] - share, Slopes))
                    {
                        return false;
                    }
                }
            }
        }

        return _budget.Spend(0);
    }

    /// <summary>Updates a gradient for a change in one job's share. False when the turn is over.</summary>
    public bool Propagate(int job, double change, Span<double> slopes)
    {
        new PairCosts(Costs.Durations, Costs.Earliness, Costs.Tardiness).Add(job, change, slopes);
        return _budget.Spend(20 + (slopes.Length / 4));
    }

    // Multiplies shares by A or B in O(n): along rising ratios, a pair costs the first one's weight times the second's duration.
    private double Load(ReadOnlySpan<double> shares, double[] weights, int[] byRatio, double[] loads)
    {
        double[] durations = Costs.Durations;
        (double weightBefore, double timeAfter, double product) = (0, 0, 0);
        foreach (int job in byRatio)
        {
            weightBefore += weights[job] * shares[job];
            loads[job] = weightBefore * durations[job];
        }

        for (int rank = byRatio.Length - 1; rank >= 0; rank--)
        {
            int job = byRatio[rank];
            loads[job] += weights[job] * timeAfter;
            timeAfter += durations[job] * shares[job];
            product += loads[job] * shares[job];
        }

        return product;
    }
}
