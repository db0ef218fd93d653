namespace DueDateKernel.Quoting;

/// <summary>What an order needs of a machine.</summary>
/// <param name="Duration">The duration that it has left.</param>
/// <param name="Release">Its release.</param>
/// <param name="Family">Its family.</param>
/// <param name="Setup">Its own set-up, if it has one.</param>
/// <param name="Machines">The machines that may take it, if not all.</param>
/// <param name="Predecessors">The orders that it waits for.</param>
internal readonly record struct Demand<T>(
    T Duration, T Release, Family Family, T? Setup, IReadOnlyList<string>? Machines, OrderNode<T>[] Predecessors)
    where T : struct, INumber<T>;

/// <summary>A position for one more order.</summary>
/// <param name="Machine">The machine.</param>
/// <param name="Rank">How many waiting orders stay before it.</param>
/// <param name="Previous">The last of them.</param>
/// <param name="End">When it ends there.</param>
/// <param name="AddedSetup">By how much the machine's set-up time grows.</param>
internal readonly record struct Slot<T>(MachinePlan<T> Machine, int Rank, OrderNode<T>? Previous, T End, T AddedSetup)
    where T : struct, INumber<T>
{
    /// <summary>Whether it ends sooner or, at the same time, adds less set-up.</summary>
    public bool IsBetterThan(in Slot<T> other) =>
        Tolerance.IsBefore(End, other.End) || (!Tolerance.IsBefore(other.End, End) && AddsLessSetupThan(other));

    public bool AddsLessSetupThan(in Slot<T> other) => AddedSetup + Tolerance.Of(End) < other.AddedSetup;
}

/// <summary>Finds positions on one machine at which an order harms no other, while the sequence stays as it is.</summary>
/// <remarks>
/// The scan skips every subtree that has less room than the order takes, so it reaches a position in O(log n). Only set-ups and
/// the order's release can make it try another.
/// </remarks>
internal ref struct Insertion<T>
    where T : struct, INumber<T>
{
    // How many safe positions are compared for their set-ups.
    private const int MostCompared = 24;

    private readonly MachinePlan<T> _machine;
    private readonly ref readonly Demand<T> _demand;
    private readonly T _time;
    private readonly T _head;
    private T _leastRoom;
    private (int From, int To) _ranks;
    private T? _target;
    private int _compared;
    private Slot<T> _best;

    public Insertion(ShopPlan<T> plan, MachinePlan<T> machine, ref readonly Demand<T> demand)
    {
        _demand = ref demand;
        (_machine, _time, _head) = (machine, machine.TimeOf(demand.Duration), demand.Release);
        FirstRank = plan.Frozen.CountOn(machine);
        foreach (OrderNode<T> before in demand.Predecessors)
        {
            // Behind all that ends no later than a predecessor, the order is behind that one's predecessors too.
            T end = plan.CompletionOf(before);
            int own = before.Machine == machine && !before.Order.IsStarted ? before.Rank + 1 : 0;
            FirstRank = Math.Max(FirstRank, before.Machine == machine ? own : machine.RankFreeBy(Tolerance.After(end)));
            _head = before.Machine == machine ? _head : T.Max(_head, end);
        }

        // Further up, it would still wait for its release.
        T longestSetup = T.Max(plan.LongestSetup, demand.Setup.GetValueOrDefault());
        FirstRank =
            _head > machine.FreeAt ? Math.Max(FirstRank, machine.RankFreeBy(Tolerance.After(_head) - longestSetup)) : FirstRank;
    }

    /// <summary>The first rank that is allowed, and worth trying.</summary>
    public int FirstRank { get; }

    /// <summary>The position at a rank, safe or not.</summary>
    public readonly Slot<T> At(int rank)
    {
        Prefix<T> before = _machine.Before(rank);
        return At(rank, before.Last, before.Free);
    }

    /// <summary>The safe position at which the order ends soonest.</summary>
    public Slot<T> Earliest()
    {
        _best = At(_machine.Count, _machine.Waiting.Last, _machine.End);
        Scan(FirstRank, _machine.Count - 1, target: null);
        return _best;
    }

    /// <summary>
    /// A safe position from <paramref name="earliest"/> on that ends by <paramref name="target"/>. The order stands back for
    /// those that are promised no later, which leaves the most room for the next inquiry, unless that takes more set-up.
    /// </summary>
    public Slot<T> ByPromise(in Slot<T> earliest, T due, T target)
    {
        (_best, _compared, target) = (earliest, 0, Tolerance.After(target));
        int last = Math.Min(_machine.FirstDueAfter(due, earliest.Rank), _machine.RankFreeBy(target - _time));
        if (last < _machine.Count || !IsLastToTry(At(last, _machine.Waiting.Last, _machine.End), target))
        {
            Scan(earliest.Rank + 1, Math.Min(last, _machine.Count - 1), target);
        }

        return _best;
    }

    /// <summary>The order that would be harmed if this one went a position further up, if it would end sooner there.</summary>
    public readonly OrderNode<T>? LimitOf(in Slot<T> slot)
    {
        if (slot.Rank <= FirstRank || slot.Previous is not { } passed || !Tolerance.IsBefore(_head + _time, slot.End))
        {
            return null;
        }

        Slot<T> ahead = At(slot.Rank - 1);
        T free = FreeAfter(ahead, passed);
        return free > passed.Own.LatestStart ? passed : _machine.FirstHarmed(ahead.Rank, free);
    }

    private readonly Slot<T> At(int rank, OrderNode<T>? previous, T free)
    {
        T setup = (previous?.Family ?? _machine.Family).SetupTo(_demand.Family, _demand.Setup, _machine.Shop);
        return new(_machine, rank, previous, T.MaxNative(free + setup, _head) + _time, setup);
    }

    // When the machine would have to be free, with the old set-up, for the next order to start as it does behind the new one.
    private readonly T FreeAfter(in Slot<T> slot, OrderNode<T> next) =>
        slot.End + (_demand.Family.SetupTo(next.Family, next.Order.Setup, _machine.Shop) - next.Setup);

    private void Scan(int from, int to, T? target)
    {
        if (from <= to && _machine.Waiting.Root is { } root)
        {
            // Late orders have less than no room, yet an order that takes no time may pass them.
            T end = _machine.End;
            (_ranks, _target, _leastRoom) = ((from, to), target, T.IsZero(_time) ? -end - T.One : _time - Tolerance.Of(end));
            Scan(root, 0, _machine.FreeAt, Tolerance.After(T.Max(end, root.All.LatestDue)));
        }
    }

    // Forwards for the earliest position, and backwards for one by a target. Returns whether the scan is over.
    private bool Scan(OrderNode<T> node, int firstRank, T free, T latestNext)
    {
        if (node.All.StartToEndBy(latestNext) - free < _leastRoom)
        {
            return false;
        }

        (int rank, T ownFree) = node.Left is { } left ? (firstRank + left.All.Count, left.All.EndFrom(free)) : (firstRank, free);
        bool goesRight = rank < _ranks.To && node.Right is not null;
        if (_target.HasValue && goesRight && Scan(node.Right!, rank + 1, node.Own.EndFrom(ownFree), latestNext))
        {
            return true;
        }

        if (rank >= _ranks.From && node.MostRoom - free >= _leastRoom)
        {
            T latest = node.Own.StartFor(node.Right is { } right ? right.All.StartFor(latestNext) : latestNext);
            bool goesLeft = rank > _ranks.From && node.Left is not null;
            if ((_target.HasValue && rank <= _ranks.To && Try(node, rank, ownFree, latest))
                || (goesLeft && Scan(node.Left!, firstRank, free, latest))
                || (!_target.HasValue && Try(node, rank, ownFree, latest)))
            {
                return true;
            }
        }

        return !_target.HasValue && goesRight && Scan(node.Right!, rank + 1, node.Own.EndFrom(ownFree), latestNext);
    }

    private bool Try(OrderNode<T> next, int rank, T free, T latest)
    {
        if (!_target.HasValue && _best.Rank < rank && !Tolerance.IsBefore(T.MaxNative(free, _head) + _time, _best.End))
        {
            return true;
        }

        if (latest - free < _leastRoom)
        {
            return false;
        }

        Slot<T> slot = At(rank, next.Previous, free);
        T delayed = FreeAfter(slot, next);

        // Only deadlines come with a tolerance, but the order may also fill a gap exactly before one that is late.
        if (delayed - (Tolerance.Of(slot.End) / T.CreateChecked(4)) > T.MaxNative(latest, free))
        {
            return false;
        }

        slot = slot with { AddedSetup = slot.AddedSetup + (delayed - slot.End) };
        if (_target is { } target)
        {
            return IsLastToTry(slot, target);
        }

        _best = slot.IsBetterThan(_best) || (rank < _best.Rank && !_best.IsBetterThan(slot)) ? slot : _best;
        return !Tolerance.IsBefore(T.MaxNative(free, _head) + _time, _best.End);
    }

    private bool IsLastToTry(in Slot<T> slot, T target)
    {
        if (slot.End > target)
        {
            return false;
        }

        _best = slot.AddsLessSetupThan(_best) || (slot.Rank > _best.Rank && !_best.AddsLessSetupThan(slot)) ? slot : _best;
        return slot.AddedSetup <= Tolerance.Of(slot.End) || ++_compared == MostCompared;
    }
}
