namespace DueDateKernel.Search;

/// <summary>
/// Branching for any lowered problem: it inserts one job after another, the weightiest first, at every place on every machine.
/// Leaving jobs out makes nothing dearer, so the exact price of a partial sequence bounds all its completions. It bounds their
/// promise too, so the search can settle ties.
/// </summary>
internal sealed class InsertionBranching<T> : IBranchingScheme
    where T : struct, INumber<T>
{
    private readonly SearchProblem<T> _problem;
    private readonly SequencePricer<T> _pricer;
    private readonly Incumbent<T> _best;
    private readonly bool _settlesTies;
    private readonly int _separators;

    // The partial sequence, and behind it the other jobs in the order of their insertion.
    private readonly int[] _sequence;

    // By depth: the best parameters of the node above, and where the node's job went.
    private readonly ParameterPoint<T>[] _guesses;
    private readonly int[] _places;

    public InsertionBranching(SearchProblem<T> problem, SequencePricer<T> pricer, Incumbent<T> best, bool settlesTies)
    {
        (_problem, _pricer, _best, _settlesTies, _separators) = (problem, pricer, best, settlesTies, problem.Machines.Count - 1);
        (T Weight, T Duration, T Release) Weight(JobObjective<T> job, T duration, T release) =>
            ((duration * (job.EarlyRate + job.LateRate)) + job.LateFee, duration, release);
        int[] byWeight = [.. Sequences.Identity(problem.Count)
            .OrderByDescending(job => Weight(problem.Jobs[job], problem.Durations[job], problem.Releases[job]))];
        _sequence = Sequences.Unplaced(Sequences.AlongArcs(byWeight, problem.Graph), problem.Machines.Count);
        (_guesses, _places) = (new ParameterPoint<T>[problem.Count + 1], new int[problem.Count]);
        Array.Fill(_guesses, problem.Range.Clamp(best.Point));
    }

    /// <summary>The least bound of a sequence whose pricing was cut short. No proof reaches beyond it.</summary>
    public T? Unsettled { get; private set; }

    public int Expand(int depth)
    {
        if (depth == _problem.Count)
        {
            if (_pricer.Price(_sequence, _best.Ceiling, _guesses[depth - 1]) is { } price)
            {
                _best.Offer(_sequence, price);
                Unsettled = price.Bound is { } bound ? T.Min(bound, Unsettled ?? bound) : Unsettled;
            }

            return 0;
        }

        T? floor = _best.Exists ? _best.Cost - _best.Noise - _best.Tolerance : null;
        ParameterPoint<T> guess = _guesses[Math.Max(0, depth - 1)];
        if (_pricer.Relax(_sequence, _separators + depth, _best.Ceiling, floor, guess) is not { } least)
        {
            return 0;
        }

        _guesses[depth] = least.Point;
        bool isOpen = _settlesTies ? least.Bound is not null || _best.IsBeatenBy(least) : !_best.RulesOut(least.Cost);
        return isOpen ? _separators + depth + 1 : 0;
    }

    public bool TryEnter(int depth, int child)
    {
        int length = _separators + depth;
        (int job, int place) = (_sequence[length], length - child);
        if (!MayInsert(job, place, length)
            || (depth > 0 && place <= _places[depth - 1] && _problem.AreAlike(job, _sequence[_places[depth - 1]])))
        {
            return false;
        }

        Sequences.Move(_sequence, length, _places[depth] = place);
        return true;
    }

    public void Leave(int depth, int child) => Sequences.Move(_sequence, _places[depth], _separators + depth);

    private bool MayInsert(int job, int place, int length)
    {
        ReadOnlySpan<int> before = _sequence.AsSpan(0, place), after = _sequence.AsSpan(place..length);
        int machine = before.Count(Sequences.NextMachine);
        before = before[(before.LastIndexOf(Sequences.NextMachine) + 1)..];
        after = after.IndexOf(Sequences.NextMachine) is >= 0 and var end ? after[..end] : after;
        return _problem.Machines.MayRun(job, machine)
            && !after.ContainsAny(_problem.Graph.Predecessors(job))
            && !(_problem.Shape.KeepsOrder && ((!before.IsEmpty && before[^1] > job) || (!after.IsEmpty && after[0] < job)))
            && (before.Length + after.Length > 0 || IsFirstEmptyOfItsClass(machine, length));
    }

    private bool IsFirstEmptyOfItsClass(int machine, int length)
    {
        int other = 0;
        foreach (Range jobs in _sequence.AsSpan(0, length).Split(Sequences.NextMachine))
        {
            if (jobs.Start.Equals(jobs.End) && _problem.Machines.ClassOf[other] == _problem.Machines.ClassOf[machine])
            {
                break;
            }

            other++;
        }

        return other == machine;
    }
}
