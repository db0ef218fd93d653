using System.Numerics.Tensors;
using DueDateKernel.Primitives;
using DueDateKernel.Rules;
using DueDateKernel.Sequencing;

namespace DueDateKernel.Search;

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

    private readonly T[] _keys = new T[durations.Length];
    private readonly int[] _byDueDate = new int[durations.Length];
    private readonly Schedule<T> _trial = new(durations.Length, preemptive: true);
    private readonly Workspace<T> _workspace = new(WorkBasedTardiness.WorkspaceFor(durations.Length));
    private readonly T _work = durations.Aggregate(T.Zero, (sum, duration) => sum + duration);

    // Due dates are ordered from the first release, where a large offset cannot round their differences away.
    private readonly T _origin = releases.Length == 0 ? T.Zero : TensorPrimitives.Min<T>(releases);
    private RangeSplitter<Range, T>? _splitter;
    private T _bestFactor;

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
        search.Run();
        if (kCost == default && best.TurnToTies())
        {
            search.Run();
        }

        int pieces = search.Sequence(search._bestFactor, schedule);
        LinearDueDates.Write(durations, best.Point.K, best.Point.Q, schedule);
        for (int place = 0; place < durations.Length; place++)
        {
            schedule.DueDates[place] += allReleases[schedule.Order[place]];
        }

        Require.FiniteTimes<T>(schedule.DueDates, schedule.Order, "due date");
        return best.ToSolution(new() { K = best.Point.K, Q = best.Point.Q }) with { PieceCount = pieces };
    }

    private void Run()
    {
        bool RulesOut(Range range, T bound) => best.RulesOut(bound, range.Promise);
        _splitter = new((range, _) => Probe(range, range.Probe), RulesOut, best.Budget, int.MaxValue);
        Probe(new(T.Zero, null, T.Zero, T.Zero), T.Zero);
        if (!_splitter.Run())
        {
            best.Prove();
        }
    }

    private void Open(T low, T? high, T lateness)
    {
        Range range = new(low, high, lateness, Promise(low, lateness));
        if (range.Probe > low && !(range.Probe >= high) && T.IsFinite(range.Probe))
        {
            _splitter!.Add(range, Cost(low, lateness));
        }
    }

    // Ranks stand in for the due dates, so that the schedule breaks ties exactly as the order does.
    private int Sequence(T factor, ScheduleSpans<T> schedule)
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

        return PreemptiveSchedule.ForLateness<T>(durations, releases, _keys, precedence, default, schedule, _workspace);
    }

    // Offers the schedule with its own best parameters, and opens what is left of the range.
    private void Probe(Range range, T factor)
    {
        best.Spend(500 + (50L * durations.Length) + (4L * (precedence?.ArcCount ?? 0)));
        Sequence(factor, _trial);
        for (int place = 0; place < _keys.Length; place++)
        {
            int job = _trial.Order[place];
            (_keys[place], _trial.DueDates[place]) = (_trial.Completions[place] - releases[job], durations[job]);
        }

        Scratch<T> scratch = _workspace;
        LineEnvelope<T> envelope = TardinessEnvelope.Build<T>(_keys, _trial.DueDates, ref scratch);
        (T k, T q) = EarliestParameters.Choose<T>(envelope, _keys, _trial.DueDates, tardinessCost, kCost, qCost);
        T lateness = envelope.At(k);
        _bestFactor = best.Offer(_trial.Order, new(Cost(k, lateness), new(k, q), Promise(k, lateness))) ? factor : _bestFactor;

        (T low, T? high) = Stretch(range, factor);
        Open(range.Low, low, envelope.At(low));
        if (high is { } from)
        {
            Open(from, range.High, range.Lateness);
        }

        best.Raise(T.Min(best.Cost, _splitter!.Bound ?? best.Cost));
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

    // The values of k strictly between two ends, the least lateness among them, and a bound on their promise.
    private readonly record struct Range(T Low, T? High, T Lateness, T Promise)
    {
        public T Probe => High is { } high ? Low + ((high - Low) / (T.One + T.One)) : Low + Low + T.One;
    }
}
