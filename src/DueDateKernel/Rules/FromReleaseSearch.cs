using System.Numerics.Tensors;
using DueDateKernel.Primitives;
using DueDateKernel.Sequencing;
using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Rules;

/// <summary>
/// Maximum tardiness under the due dates r + k·p + q, by bisection on k. A probe schedules for the order of the due dates
/// at one k, which settles the whole stretch of k with that order. The least lateness never rises with k, so a range
/// costs at least Φ at its low end plus the lateness at its high end.
/// </summary>
internal sealed class FromReleaseSearch<T>(
    T[] durations,
    T[] releases,
    PrecedenceGraph? precedence,
    T tardinessCost,
    ParameterCost<T> kCost,
    ParameterCost<T>? qCost,
    Incumbent<T> best)
    where T : struct, INumber<T>
{
    private const int AlwaysProved = 200;
    private const int ManyRanges = 128;

    private readonly T[] _keys = new T[durations.Length];
    private readonly int[] _byDueDate = new int[durations.Length];
    private readonly Schedule<T> _trial = new(durations.Length, preemptive: true);
    private readonly Workspace<T> _workspace = new(WorkBasedTardiness.WorkspaceFor(durations.Length));
    private readonly List<Range> _open = new(2 * ManyRanges);
    private readonly T _work = durations.Aggregate(T.Zero, (sum, duration) => sum + duration);

    // Due dates are ordered from the first release, where a large offset cannot round their differences away.
    private readonly T _origin = releases.Length == 0 ? T.Zero : TensorPrimitives.Min<T>(releases);
    private int _bestPieces;

    /// <summary>Without <paramref name="qCost"/> the rule has no q.</summary>
    public static Solution<T> Solve(
        ReadOnlySpan<T> durations,
        ReadOnlySpan<T> releases,
        PrecedenceGraph? precedence,
        T tardinessCost,
        ParameterCost<T> kCost,
        ParameterCost<T>? qCost,
        ScheduleSpans<T> schedule,
        SearchOptions<T>? options)
    {
        var budget = Budget.Start(options, durations.Length, AlwaysProved);
        Require.Division<T>("the factor k");
        Require.Cost(tardinessCost);
        Require.Cost(kCost);
        Require.Cost(qCost.GetValueOrDefault(), nameof(qCost));
        schedule = PreemptiveSchedule.Validate(durations, releases, precedence, schedule);
        T[] allReleases = SearchInput.Releases(releases, schedule);
        Incumbent<T> best = new(durations.Length, budget, options, CostScale.Of(durations, [], [tardinessCost]).WithQuotients());
        FromReleaseSearch<T> search = new(durations.ToArray(), allReleases, precedence, tardinessCost, kCost, qCost, best);
        search.Run(schedule);
        if (kCost == default && best.TurnToTies())
        {
            search.Run(schedule);
        }


        LinearDueDates.Write(durations, best.Parameters.K, best.Parameters.Q, schedule);
        for (int place = 0; place < durations.Length; place++)
        {
            schedule.DueDates[place] += allReleases[schedule.Order[place]];
        }

        Require.FiniteTimes<T>(schedule.DueDates, schedule.Order, "due date");
        return best.ToSolution() with { PieceCount = search._bestPieces };
    }

    // Keeps the best schedule in the caller's spans.
    private void Run(ScheduleSpans<T> schedule)
    {
        _open.Clear();
        (Range range, T factor) = (new(T.Zero, null, T.Zero, T.Zero, T.Zero), T.Zero);
        while (true)
        {
            int pieces = Sequence(factor);
            if (Settle(range, factor))
            {
                _trial.Order.CopyTo(schedule.Order);
                _trial.Starts.CopyTo(schedule.Starts);
                _trial.Completions.CopyTo(schedule.Completions);
                _trial.Pieces[..(_bestPieces = pieces)].CopyTo(schedule.Pieces);
            }

            if (TakeRange() is not { } next || !best.Spend(500 + (50L * durations.Length) + (4L * (precedence?.ArcCount ?? 0))))
            {
                return;
            }

            (range, factor) = (next, next.Probe);
        }
    }

    // The range with the least bound. When many wait it is the newest, which keeps their number down to the bisection's depth.
    private Range? TakeRange()
    {
        (int kept, int weakest) = (0, 0);
        for (int i = 0; i < _open.Count; i++)
        {
            if (!best.RulesOut(_open[i].Bound, _open[i].Promise))
            {
                _open[kept] = _open[i];
                (Range range, Range other) = (_open[kept], _open[weakest]);
                weakest = (best.SeeksTies ? range.Promise < other.Promise : range.Bound < other.Bound) ? kept : weakest;
                kept++;
            }
        }

        _open.RemoveRange(kept, _open.Count - kept);
        if (kept == 0)
        {
            best.Prove();
            return null;
        }

        best.Raise(_open[weakest].Bound);
        int chosen = kept < ManyRanges ? weakest : kept - 1;
        Range taken = _open[chosen];
        _open.RemoveAt(chosen);
        return taken;
    }

    private void Open(T low, T? high, T lateness)
    {
        Range range = new(low, high, lateness, Cost(low, lateness), Promise(low, lateness));
        if (range.Probe > low && !(range.Probe >= high) && T.IsFinite(range.Probe))
        {
            _open.Add(range);
        }
    }

    // Ranks stand in for the due dates, so that the schedule breaks ties exactly as the order does.
    private int Sequence(T factor)
    {
        for (int job = 0; job < _keys.Length; job++)
        {
            _keys[job] = releases[job] - _origin + (factor * durations[job]);
        }

        IndexSort.Ascending<T>(_keys, _byDueDate, _workspace);
        for (int rank = 0; rank < _keys.Length; rank++)
        {
            _keys[_byDueDate[rank]] = T.CreateChecked(rank);
        }

        return PreemptiveSchedule.ForLateness<T>(durations, releases, _keys, precedence, default, _trial, _workspace);
    }

    // Offers the schedule with its own best parameters, and opens what is left of the range. True if it is the best so far.
    private bool Settle(Range range, T factor)
    {
        for (int place = 0; place < _keys.Length; place++)
        {
            int job = _trial.Order[place];
            (_keys[place], _trial.DueDates[place]) = (_trial.Completions[place] - releases[job], durations[job]);
        }

        Scratch<T> scratch = _workspace;
        LineEnvelope<T> envelope = TardinessEnvelope.Build<T>(_keys, _trial.DueDates, ref scratch);
        (T k, T q) = EarliestParameters.Choose<T>(envelope, _keys, _trial.DueDates, tardinessCost, kCost, qCost);
        T lateness = envelope.At(k);
        bool isBest = best.Offer(_trial.Order, Cost(k, lateness), new() { K = k, Q = q }, Promise(k, lateness));

        (T low, T? high) = Stretch(range, factor);
        Open(range.Low, low, envelope.At(low));
        if (high is { } from)
        {
            Open(from, range.High, range.Lateness);
        }

        return isBest;
    }

    // The part of the range in which the due dates keep their order. The first two to cross are neighbours.
    private (T Low, T? High) Stretch(Range range, T factor)
    {
        (T low, T? high) = (range.Low, range.High);
        for (int rank = 1; rank < _byDueDate.Length; rank++)
        {
            (int sooner, int later) = (_byDueDate[rank - 1], _byDueDate[rank]);
            T closing = durations[sooner] - durations[later];
            T gap = releases[later] - releases[sooner];
            if (closing < T.Zero && gap < low * closing)
            {
                low = T.Min(gap / closing, factor);
            }
            else if (closing > T.Zero && !(gap >= high * closing))
            {
                high = T.Max(gap / closing, factor);
            }
        }

        return (low, high);
    }

    private T Cost(T factor, T lateness) => kCost.At(factor) + SlackCost.Least(lateness, tardinessCost, qCost);

    // The sum of the due dates, less that of the releases. Like the cost, it falls with neither argument.
    private T Promise(T factor, T lateness) =>
        (factor * _work) + (T.CreateChecked(durations.Length) * SlackCost.Slack(lateness, tardinessCost, qCost));

    // The values of k strictly between two ends, the least lateness among them, and bounds on their cost and their promise.
    private readonly record struct Range(T Low, T? High, T Lateness, T Bound, T Promise)
    {
        public T Probe => High is { } high ? Low + ((high - Low) / (T.One + T.One)) : Low + Low + T.One;
    }
}
