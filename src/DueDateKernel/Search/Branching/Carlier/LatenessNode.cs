using DueDateKernel.Primitives;
using DueDateKernel.Sequencing;

namespace DueDateKernel.Search;

/// <summary>A decision that a job starts no sooner than a time, or that it is due by that time.</summary>
internal readonly record struct Tightening<T>(int Job, bool OfRelease, T Time);

/// <summary>1 | prec, r_j | Tmax under some decisions: its bound, its heuristic schedule, and the point to branch on.</summary>
internal sealed class LatenessNode<T>(T[] durations, T[] releases, T[] dueDates, PrecedenceGraph? precedence)
    where T : struct, INumber<T>
{
    private readonly T[] _releases = new T[durations.Length];
    private readonly T[] _dueDates = new T[durations.Length];
    private readonly T[] _completions = new T[durations.Length];
    private readonly int[] _topological = precedence?.TopologicalOrder.ToArray() ?? Sequences.Identity(durations.Length);
    private readonly int[] _byRelease = new int[durations.Length];
    private readonly int[] _byDueDate = new int[durations.Length];
    private readonly int[] _ranks = new int[durations.Length];
    private readonly long[] _queueWords = new long[RankQueue.WordsFor(durations.Length)];
    private readonly Workspace<T> _workspace = new();
    private Schedule<T>? _relaxed;

    /// <summary>The order of the last <see cref="Dispatch"/>.</summary>
    public int[] Order { get; } = new int[durations.Length];

    /// <summary>About how many operations a node takes.</summary>
    public long Work => 200 + (35L * durations.Length) + (4L * (precedence?.ArcCount ?? 0));

    /// <summary>How finely two tardinesses can differ.</summary>
    public CostScale Scale => CostScale.Of<T>(durations, [.. releases, .. dueDates], [T.One]);

    /// <summary>Starts from the problem as given, applies the decisions, and carries them along the arcs.</summary>
    public void Restrict(ReadOnlySpan<Tightening<T>> decisions)
    {
        releases.CopyTo(_releases, 0);
        dueDates.CopyTo(_dueDates, 0);
        foreach ((int job, bool ofRelease, T time) in decisions)
        {
            (ofRelease ? _releases : _dueDates)[job] = time;
        }

        FollowArcs();
    }

    public EdgeFinder<T> NewEdgeFinder() => new(durations);

    /// <summary>
    /// Narrows the releases and due dates to what a tardiness below <paramref name="limit"/> allows. False if none is possible.
    /// </summary>
    public bool Narrow(EdgeFinder<T> edges, T limit, Incumbent<T> best)
    {
        for (bool hasChanged = true; hasChanged && best.Spend(2 * edges.Work);)
        {
            bool? raised = edges.Raise(_releases, _dueDates, limit);
            Mirror();
            bool? lowered = raised is null ? null : edges.Raise(_dueDates, _releases, limit);
            Mirror();
            if (lowered is null)
            {
                return false;
            }

            FollowArcs();
            hasChanged = raised == true || lowered == true;
        }

        return true;
    }

    /// <summary>The least tardiness if jobs could be interrupted.</summary>
    public T Bound()
    {
        _relaxed ??= new(durations.Length, preemptive: true);
        PreemptiveSchedule.ForLateness<T>(durations, _releases, _dueDates, null, default, _relaxed, _workspace);
        Elementwise.Gather<T>(_dueDates, _relaxed.Order, _relaxed.DueDates);
        return Elementwise.MaxExcess<T>(_relaxed.Completions, _relaxed.DueDates, _relaxed.Starts);
    }

    /// <summary>
    /// Schrage's rule: whenever the machine is free, start the released job that is due first. Ties follow the arcs.
    /// </summary>
    public void Dispatch()
    {
        IndexSort.Ascending<T>(_releases, _byRelease, _workspace);
        Elementwise.Gather<T>(_dueDates, _topological, _completions);
        IndexSort.Ascending<T>(_completions, _byDueDate, _workspace);
        for (int rank = 0; rank < _ranks.Length; rank++)
        {
            _ranks[_byDueDate[rank] = _topological[_byDueDate[rank]]] = rank;
        }

        RankQueue ready = new(_queueWords, Order.Length);
        (T clock, int next) = (T.Zero, 0);
        for (int place = 0; place < Order.Length; place++)
        {
            clock = ready.IsEmpty ? T.Max(clock, _releases[_byRelease[next]]) : clock;
            while (next < Order.Length && _releases[_byRelease[next]] <= clock)
            {
                ready.Add(_ranks[_byRelease[next++]]);
            }

            Order[place] = _byDueDate[ready.RemoveMin()];
            _completions[place] = clock += durations[Order[place]];
        }
    }

    /// <summary>The tardiness of an order in the problem as given. Writes its times too, if there is room.</summary>
    public T Time(ReadOnlySpan<int> order, Span<T> starts = default, Span<T> completions = default)
    {
        (T clock, T tardiness) = (T.Zero, T.Zero);
        for (int place = 0; place < order.Length; place++)
        {
            T start = T.Max(clock, releases[order[place]]);
            clock = start + durations[order[place]];
            tardiness = T.Max(tardiness, clock - dueDates[order[place]]);
            if (!starts.IsEmpty)
            {
                (starts[place], completions[place]) = (start, clock);
            }
        }

        return tardiness;
    }

    /// <summary>
    /// Finds the less urgent job that holds up the run of jobs which ends with the latest one. A better schedule has it
    /// before that whole run or after it; the likelier comes first. If there is none, the dispatched order is optimal here.
    /// </summary>
    public (Tightening<T> First, Tightening<T> Second)? Branch()
    {
        (int last, T latest) = (0, _completions[0] - _dueDates[Order[0]]);
        for (int place = 1; place < Order.Length; place++)
        {
            T lateness = _completions[place] - _dueDates[Order[place]];
            (last, latest) = lateness >= latest ? (place, lateness) : (last, latest);
        }

        (T due, T release, T work) = (_dueDates[Order[last]], _releases[Order[last]], T.Zero);
        for (int place = last; place > 0; place--)
        {
            (release, work) = (T.Min(release, _releases[Order[place]]), work + durations[Order[place]]);
            int job = Order[place - 1];
            if (_completions[place - 1] <= release)
            {
                break;
            }

            if (_dueDates[job] > due)
            {
                (Tightening<T> before, Tightening<T> after) = (new(job, false, due - work), new(job, true, release + work));
                return _releases[job] - due < release - _dueDates[job] ? (before, after) : (after, before);
            }
        }

        return null;
    }

    private void Mirror()
    {
        for (int job = 0; job < _releases.Length; job++)
        {
            (_releases[job], _dueDates[job]) = (-_releases[job], -_dueDates[job]);
        }
    }

    private void FollowArcs()
    {
        ReadOnlySpan<Arc> arcs = precedence is null ? [] : precedence.SortedArcs;
        for (int i = 0; i < arcs.Length; i++)
        {
            (int before, int after) = arcs[i];
            _releases[after] = T.Max(_releases[after], _releases[before] + durations[before]);
            (before, after) = arcs[^(i + 1)];
            _dueDates[before] = T.Min(_dueDates[before], _dueDates[after] - durations[after]);
        }
    }
}
