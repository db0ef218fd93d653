
namespace DueDateKernel.Quoting;

/// <summary>
/// Depth-first branch and bound for a few orders in any shop. A branch gives one machine its next order, the most urgent first.
/// It is cut off if an order or the total work no longer fits, or if a state that was no worse has failed before.
/// </summary>
internal sealed class ExactSearch<T> : IDeadlineSearch<T>
    where T : struct, INumber<T>
{
    /// <summary>The orders are the bits of a mask, and each is one level of recursion.</summary>
    public const int MostOrders = 20;

    private const int MostRemembered = 500_000;

    private readonly SequencingProblem<T> _problem;
    private readonly int _count, _machines;

    // By order and machine, null where it may not run; and by the family before and the order.
    private readonly T?[,] _times;
    private readonly T[,] _setups;
    private readonly T[] _leastSetups, _leastWork, _ends;
    private readonly int[] _families, _needs, _eligible, _kinds;
    private readonly bool _isLeavingOutSafe;
    private readonly MachineAt[] _states;
    private readonly Assignment[] _path;
    private readonly Dictionary<(int Done, int Families), List<Failure>> _failures = [];
    private T[] _deadlines = [];
    private int[] _byDeadline = [];
    private int _remembered;
    private Budget _budget = null!;
    private bool _isOver;

    public ExactSearch(SequencingProblem<T> problem)
    {
        (_problem, _count, _machines) = (problem, problem.Count, problem.MachineCount);
        (int[] orders, int[] machines) = ([.. Enumerable.Range(0, _count)], [.. Enumerable.Range(0, _machines)]);
        Family[] families = [.. problem.FirstFamilies.Concat(problem.Nodes.Select(node => node.Family)).Distinct()];
        int IndexOf(Family family) => problem.HasSetups ? Array.IndexOf(families, family) : 0;

        (_times, _setups) = (new T?[_count, _machines], new T[families.Length, _count]);
        (_ends, _path) = (new T[_count], new Assignment[_count]);
        foreach (int order in orders)
        {
            Array.ForEach(
                machines,
                machine => _times[order, machine] = problem.MayRun(order, machine) ? problem.TimeOf(order, machine) : null);
            Array.ForEach(families, family => _setups[IndexOf(family), order] = problem.SetupBefore(order, family));
        }

        _families = Array.ConvertAll(problem.Nodes, node => IndexOf(node.Family));
        _needs = Array.ConvertAll(problem.Predecessors, MaskOf);
        _eligible = Array.ConvertAll(machines, machine => MaskOf(orders.Where(order => _times[order, machine].HasValue)));
        _kinds = Array.ConvertAll(machines, machine => Array.FindIndex(
            machines, other => _eligible[other] == _eligible[machine] && problem.Speed(other) == problem.Speed(machine)));
        _states = Array.ConvertAll(
            machines, machine => new MachineAt(problem.Free[machine], IndexOf(problem.FirstFamilies[machine]), true));
        _leastSetups = Array.ConvertAll(orders, order => orders.Where(other => other != order).Select(other => _families[other])
            .Concat(_states.Select(state => state.Family)).Min(family => _setups[family, order]));
        T slowest = machines.Min(problem.Speed);
        _leastWork = Array.ConvertAll(orders, order => problem.Nodes[order].Remaining + (_leastSetups[order] * slowest));

        // The triangle inequality: no order in between shortens the way from one family to another order.
        bool IsShortcut(int between, int next) => Enumerable.Range(0, families.Length).Any(
            from => _setups[from, between] + LeastTime(between) + _setups[_families[between], next] < _setups[from, next]);
        _isLeavingOutSafe = !problem.HasSetups || !orders.Any(between => orders.Any(next => IsShortcut(between, next)));
    }

    public (Assignment[]? Schedule, bool IsImpossible) Meet(T[] deadlines, Budget budget)
    {
        (_deadlines, _budget, _isOver, _remembered) = ([.. deadlines], budget, false, 0);
        _failures.Clear();
        for (int order = _count - 1; order >= 0; order--)
        {
            T latestStart = _deadlines[order] - LeastTime(order);
            Array.ForEach(_problem.Predecessors[order], before => _deadlines[before] = T.Min(_deadlines[before], latestStart));
        }

        _byDeadline = [.. Enumerable.Range(0, _count).OrderBy(order => _deadlines[order])];

        // Mostly a few urgent orders cannot fit, and finding that out among the rest would try all that the rest can do.
        for (int urgent = _isLeavingOutSafe ? 1 : _count; urgent <= _count; urgent++)
        {
            if (!Extend(done: MaskOf(_byDeadline[urgent..]), depth: _count - urgent))
            {
                return (null, !_isOver);
            }
        }

        return ([.. _path], false);
    }

    private static int MaskOf(IEnumerable<int> orders) => orders.Aggregate(0, (mask, order) => mask | (1 << order));

    private static bool Has(int mask, int order) => ((mask >> order) & 1) != 0;

    private T LeastTime(int order) => Enumerable.Range(0, _machines).Min(machine => _times[order, machine]).GetValueOrDefault();

    private bool Extend(int done, int depth)
    {
        _isOver |= !_budget.SpendOn<T>(20L * _count * _machines);
        if (depth == _count || _isOver || !CanFit(done))
        {
            return depth == _count;
        }

        (List<Failure> known, Failure state) = Recall(done);
        if (known.Exists(state.IsNoBetterThan))
        {
            return false;
        }

        int blocked = 0;
        for (int order = 0; order < _count; order++)
        {
            blocked |= (_needs[order] & ~done) != 0 ? 1 << order : 0;
        }

        MachineAt[] before = [.. _states];
        bool isFound = Branch(done, depth, blocked, before);
        before.CopyTo(_states, 0);
        if (!isFound && _remembered++ < MostRemembered)
        {
            known.RemoveAll(other => other.IsNoBetterThan(state));
            known.Add(state);
        }

        return isFound;
    }

    private bool Branch(int done, int depth, int blocked, MachineAt[] before)
    {
        int last = -1;
        foreach (int machine in Enumerable.Range(0, _machines).Where(each => before[each].IsOpen)
            .OrderBy(each => (before[each].Free, _kinds[each], before[each].Family)))
        {
            bool isTwin = last >= 0 && _kinds[last] == _kinds[machine] && before[last] == before[machine];
            foreach (int order in isTwin ? [] : _byDeadline)
            {
                if (!Has(done | blocked | before[machine].Barred, order) && _times[order, machine] is { } time
                    && T.Max(HeadOf(order), before[machine].Free + _setups[before[machine].Family, order]) + time is var end
                    && end <= _deadlines[order])
                {
                    (_ends[order], _path[depth], _states[machine]) = (end, new(order, machine), new(end, _families[order], true));
                    if (Extend(done | (1 << order), depth + 1))
                    {
                        return true;
                    }
                }
            }

            // None that is ready can be its next order, whatever the others do. Unless a blocked one can, it gets no more.
            _states[machine] = (_eligible[machine] & blocked) == 0 ? default : before[machine] with { Barred = ~blocked };
            last = machine;
        }

        return false;
    }

    // It reads the ends of predecessors, which are estimates for those that are not done.
    private T HeadOf(int order)
    {
        T head = _problem.Releases[order];
        foreach (int before in _problem.Predecessors[order])
        {
            head = T.Max(head, _ends[before]);
        }

        return head;
    }

    private bool CanFit(int done)
    {
        for (int order = 0; order < _count; order++)
        {
            if (!Has(done, order) && !CanFitAlone(order))
            {
                return false;
            }
        }

        T work = T.Zero;
        foreach (int order in _byDeadline)
        {
            if (!Has(done, order) && (work += _leastWork[order]) > CapacityBy(_deadlines[order]))
            {
                return false;
            }
        }

        return true;
    }

    private bool CanFitAlone(int order)
    {
        (T head, T? soonest) = (HeadOf(order), null);
        for (int machine = 0; machine < _machines; machine++)
        {
            if (_states[machine].IsOpen && _times[order, machine] is { } time)
            {
                T end = T.Max(head, _states[machine].Free + _leastSetups[order]) + time;
                soonest = T.Min(end, soonest ?? end);
            }
        }

        _ends[order] = soonest.GetValueOrDefault();
        return soonest <= _deadlines[order];
    }

    private T CapacityBy(T time)
    {
        T capacity = T.Zero;
        for (int machine = 0; machine < _machines; machine++)
        {
            capacity += _states[machine].IsOpen ? T.Max(T.Zero, time - _states[machine].Free) * _problem.Speed(machine) : T.Zero;
        }

        return capacity;
    }

    // Machines of one kind are sorted, so that states which differ only in their names are the same.
    private (List<Failure> Known, Failure State) Recall(int done)
    {
        var machines = new (int Kind, int Family, T Free)[_machines];
        for (int machine = 0; machine < _machines; machine++)
        {
            (T free, int family, bool isOpen, _) = _states[machine];
            machines[machine] = (_kinds[machine], family, isOpen ? free : _problem.Horizon + T.One);
        }

        Array.Sort(machines);
        List<T> times = [.. machines.Select(machine => machine.Free)];
        for (int order = 0; order < _count && _machines > 1; order++)
        {
            if (!Has(done, order) && (_needs[order] & done) != 0)
            {
                times.Add(_problem.Predecessors[order].Max(before => Has(done, before) ? _ends[before] : T.Zero));
            }
        }

        int[] families = Array.ConvertAll(machines, machine => machine.Family);
        (int, int) key = (done, families.Aggregate(0, (hash, family) => unchecked((hash * 61) + family)));
        List<Failure> known = _failures.GetValueOrDefault(key) ?? (_remembered < MostRemembered ? _failures[key] = [] : []);
        _budget.SpendOn<T>(4L * known.Count);
        return (known, new(families, [.. times]));
    }

    // Barred are the orders that are known to fail as its next one.
    private readonly record struct MachineAt(T Free, int Family, bool IsOpen, int Barred = 0);

    /// <summary>The machines' families, then when they are free and when the blocked orders' finished predecessors end.</summary>
    private sealed record Failure(int[] Families, T[] Times)
    {
        public bool IsNoBetterThan(Failure other)
        {
            int index = 0;
            while (index < Times.Length && Times[index] >= other.Times[index])
            {
                index++;
            }

            return index == Times.Length && Families.AsSpan().SequenceEqual(other.Families);
        }
    }
}
