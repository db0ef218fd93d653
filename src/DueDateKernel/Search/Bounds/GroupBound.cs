namespace DueDateKernel.Search;

/// <summary>
/// A bound for due dates k·p that is strongest when k is large. Jobs of one duration share their date, so each group costs at
/// least what it would alone. Two neighbours that have no group pay for as long as their dates are too close.
/// </summary>
internal sealed class GroupBound
{
    private readonly SearchProblem<double> _problem;
    private readonly Budget _budget;
    private readonly List<int> _singles = [];
    private readonly double _groupCost;

    public GroupBound(SearchProblem<double> problem, Budget budget)
    {
        (_problem, _budget, Sequence) = (problem, budget, Sequences.Ascending<double>(problem.Durations));
        for (int first = 0, end = 0; first < Sequence.Length && budget.Spend(20); first = end)
        {
            while (end < Sequence.Length && problem.Durations[Sequence[end]] == problem.Durations[Sequence[first]])
            {
                end++;
            }

            _singles.AddRange(end == first + 1 ? [Sequence[first]] : []);
            _groupCost += end == first + 1 ? 0 : Arrange(Sequence.AsSpan(first..end));
        }
    }

    /// <summary>The jobs by duration, with each group in its own best order.</summary>
    public int[] Sequence { get; }

    public static bool Supports(SearchProblem<double> problem) =>
        problem is { IsSum: true, HasDeadlines: false, HasReleases: false, Machines.IsPlain: true, Graph.ArcCount: 0 }
        && problem.Range is { KWidth: > 0, QWidth: 0 } && BoxRelaxation.IsProportional(problem)
        && problem.Jobs.Zip(problem.Durations).All(pair => Math.Abs(pair.First.Due.K - pair.Second) <= 1e-15 * pair.Second);

    /// <summary>The bound for k in an interval.</summary>
    public double Within(double low, double high)
    {
        _budget.Spend(100 + (5L * _singles.Count));

        // The dearest set of neighbouring pairs that share no job.
        (double withoutLast, double pairs) = (0, 0);
        for (int i = 1; i < _singles.Count; i++)
        {
            (withoutLast, pairs) = (pairs, Math.Max(pairs, withoutLast + Clash(_singles[i - 1], _singles[i], high)));
        }

        return ((_problem.KCost.Linear * low) + _groupCost + pairs) * (1 - Rounding.Error(_problem.Count));
    }

    private double Arrange(Span<int> group)
    {
        int[] jobs = [.. group];
        double[] Of(Func<int, double> value) => [.. jobs.Select(value)];
        SplitCosts alone = new(
            Of(job => _problem.Durations[job]),
            Of(job => _problem.Jobs[job].EarlyRate),
            Of(job => _problem.Jobs[job].LateRate),
            DueDateRate: 0);
        (double bound, int[] order) = alone.Solve(_budget, work: 10_000.0 * jobs.Length);
        for (int place = 0; place < order.Length; place++)
        {
            group[place] = jobs[order[place]];
        }

        return bound;
    }

    private double Clash(int shorter, int longer, double factor)
    {
        (double[] p, JobObjective<double> first, JobObjective<double> second) =
            (_problem.Durations, _problem.Jobs[shorter], _problem.Jobs[longer]);
        double overlap = p[longer] - (factor * (p[longer] - p[shorter])) - (Rounding.Error(0) * (1 + factor) * p[longer]);
        return Math.Min(
            Math.Min(first.EarlyRate, second.LateRate) * Math.Max(overlap, 0),
            Math.Min(second.EarlyRate, first.LateRate) * p[shorter]);
    }
}
