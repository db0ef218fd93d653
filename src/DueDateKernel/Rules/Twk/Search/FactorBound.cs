using DueDateKernel.Primitives;
using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Rules;

/// <summary>
/// A bound for earliness and tardiness with a cost on k, as the greater of two for each k. When k is small, any weights
/// y ≤ β give Σ y·(C − k·p), which is least in order of y/p. When it is large, each group of one duration costs what it
/// would alone, and two neighbours that have no group pay for as long as their due dates are too close.
/// </summary>
internal sealed class FactorBound(FactorCosts costs, int[] byUrgency, Budget budget)
{
    private const int LineCount = 48;
    private const int Halvings = 300;

    // The exact assignment takes quadratic time and cannot be interrupted, so a larger group is searched as a common due date.
    private const int LargestExactGroup = 128;

    private readonly double _error = Rounding.Error(costs.Durations.Length);
    private readonly List<int> _singles = new(costs.Durations.Length);
    private readonly List<(double AtZero, double Slope)> _lines = new(LineCount);
    private double _groupCost;

    /// <summary>Bounds each group alone. Returns the jobs by duration, with each group in its own best order.</summary>
    public int[] ArrangeGroups<T>(FactorProblem<T> problem)
        where T : struct, INumber<T>
    {
        int[] order = [.. problem.ByDuration];
        Workspace<T> workspace = new(DurationGroup.WorkspaceFor(LargestExactGroup));
        for (int first = 0, end = 0; first < order.Length && budget.Spend(20); first = end)
        {
            while (end < order.Length && problem.Durations[order[end]] == problem.Durations[order[first]])
            {
                end++;
            }

            Span<int> group = order.AsSpan(first..end);
            if (group.Length == 1)
            {
                _singles.Add(group[0]);
            }
            else
            {
                _groupCost += group.Length <= LargestExactGroup ? Assign(group, problem, workspace) : Relax(group);
            }
        }

        return order;
    }

    /// <summary>The least bound for any k up to <paramref name="greatestFactor"/>.</summary>
    public double Over(double greatestFactor)
    {
        if (!costs.IsFaithful || !budget.Spend(0))
        {
            return 0;
        }

        AddLines();
        return Bisection.LeastBound(greatestFactor, Within, Halvings, budget) * (1 - _error);
    }

    /// <summary>A closer bound for many jobs, which falls back on this one. It follows <see cref="Over"/>.</summary>
    public FluidBound Fluid()
    {
        int knots = Math.Clamp(2 * costs.Durations.Length, 256, 2048);
        FluidMarket market = new(costs.Durations, costs.Earliness, costs.Tardiness, releases: null, knots);
        return new(market, costs.KCost, (low, high) => Within(low, high) * (1 - _error), budget);
    }

    private double Assign<T>(Span<int> group, FactorProblem<T> problem, Scratch<T> scratch)
        where T : struct, INumber<T>
    {
        scratch.Reserve(DurationGroup.WorkspaceFor(group.Length));
        DurationGroup<T> alone = new(group, problem.EarlinessCosts, problem.TardinessCosts, scratch);
        problem.Best.Spend(40L * group.Length * group.Length);
        return Rounding.ToDouble(alone.Arrange(tied: [], budget: null).Bound) * costs.Durations[group[0]];
    }

    private double Relax(Span<int> group)
    {
        int[] jobs = [.. group];
        double[] Of(double[] values) => Array.ConvertAll(jobs, job => values[job]);
        SplitCosts alone = new(Of(costs.Durations), Of(costs.Earliness), Of(costs.Tardiness), DueDateRate: 0);
        (double bound, int[] order) = alone.Solve(budget, work: 1500.0 * jobs.Length);
        Elementwise.Gather<int>(jobs, order, group);
        return bound;
    }

    // y = min(β, cap·p) keeps the order of β/p. The caps run from that which leaves the line level to that which cuts nothing.
    private void AddLines()
    {
        (double[] p, double[] beta) = (costs.Durations, costs.Tardiness);
        double highest = byUrgency.Where(job => p[job] > 0).Select(job => beta[job] / p[job]).FirstOrDefault();
        double lowest = Math.Max(costs.KCost / p.Sum(duration => duration * duration), highest * 1e-12);
        for (int line = 0; line < LineCount && highest > 0 && budget.Spend(4L * p.Length); line++)
        {
            double cap = lowest * Math.Pow(highest / lowest, line / (LineCount - 1.0));
            (double clock, double atZero, double fall) = (0, 0, 0);
            foreach (int job in byUrgency)
            {
                double weight = Math.Min(beta[job], cap * p[job]);
                clock += p[job];
                (atZero, fall) = (atZero + (weight * clock), fall + (weight * p[job]));
            }

            _lines.Add((atZero * (1 - _error), (costs.KCost * (1 - _error)) - (fall * (1 + _error))));
        }
    }

    private double Within(double low, double high)
    {
        budget.Spend(100 + (5L * _singles.Count));

        // The dearest set of neighbouring pairs that share no job.
        (double withoutLast, double pairs) = (0, 0);
        for (int i = 1; i < _singles.Count; i++)
        {
            (withoutLast, pairs) = (pairs, Math.Max(pairs, withoutLast + Clash(_singles[i - 1], _singles[i], high)));
        }

        double bound = (costs.KCost * low) + _groupCost + pairs;
        foreach ((double atZero, double slope) in _lines)
        {
            bound = Math.Max(bound, atZero + (slope * (slope < 0 ? high : low)));
        }

        return bound;
    }

    private double Clash(int shorter, int longer, double factor)
    {
        (double[] p, double[] alpha, double[] beta) = (costs.Durations, costs.Earliness, costs.Tardiness);
        double overlap = p[longer] - (factor * (p[longer] - p[shorter])) - (Rounding.Error(0) * (1 + factor) * p[longer]);
        return Math.Min(
            Math.Min(alpha[shorter], beta[longer]) * Math.Max(overlap, 0), Math.Min(alpha[longer], beta[shorter]) * p[shorter]);
    }
}
