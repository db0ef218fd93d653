namespace DueDateKernel.Quoting;

/// <summary>
/// The state of any book that is not plain: the orders with their machines and sequences, the machines and the clock. It stores
/// what it is told and judges nothing. Times follow from the sequences, and are brought up to date when they are asked for.
/// </summary>
internal sealed partial class ShopPlan<T>
    where T : struct, INumber<T>
{
    private readonly Dictionary<OrderKey, OrderNode<T>> _nodes;
    private readonly Dictionary<OrderKey, List<OrderKey>> _successors = [];
    private readonly HashSet<OrderKey> _holds = [];
    private readonly Stack<OrderNode<T>> _spare;
    private readonly Timetable<T> _timetable;
    private int _detailedCount, _ownSetupCount;
    private bool _isCurrent, _isTimed, _hadRoutings;

    /// <exception cref="DueDateException">A setting is out of range.</exception>
    public ShopPlan(BookSettings<T> settings, DatedTime<T> now, int capacity = 0)
    {
        OrderChecks.NonNegative(settings.Setup, "setup");
        OrderChecks.NonNegative(settings.Margin, "margin");
        OrderChecks.NonNegative(settings.Frozen, "frozen");
        Settings = settings = settings with
        {
            Machines = settings.Machines is null ? null : Array.AsReadOnly([.. settings.Machines]),
            Setups = settings.Setups is null ? null : Array.AsReadOnly([.. settings.Setups]),
        };
        Shop = new(new Problem<T> { Jobs = [], Machines = settings.Machines, Setup = settings.Setup, Setups = settings.Setups });
        LongestSetup = (settings.Setups ?? []).Aggregate(settings.Setup, (longest, entry) => T.Max(longest, entry.Duration));
        Machines =
            [.. Enumerable.Range(0, Shop.MachineCount).Select(index => new MachinePlan<T>(Shop, index, settings.Calendar))];
        (Now, _nodes, _timetable, Frozen) = (now, new(capacity), new(this), new(this));
        _spare = new(Enumerable.Range(0, capacity).Select(_ => new OrderNode<T>()));
    }

    public BookSettings<T> Settings { get; }

    public Shop<T> Shop { get; }

    public MachinePlan<T>[] Machines { get; }

    public FrozenZone<T> Frozen { get; }

    /// <summary>The longest set-up of the settings.</summary>
    public T LongestSetup { get; }

    public DatedTime<T> Now
    {
        get;
        set => (field, _isCurrent) = (value, false);
    }

    public int Count => _nodes.Count;

    public IReadOnlyCollection<OrderKey> Holds => _holds;

    /// <summary>Whether arcs may join machines. Then a change can move every order, and takes O(n).</summary>
    public bool HasRoutings => _successors.Count > 0 && Machines.Length > 1;

    /// <summary>Whether taking an order out may add set-up time.</summary>
    public bool MayHaveSetups => !T.IsZero(LongestSetup) || _ownSetupCount > 0;

    /// <summary>Whether the tree of a plain book can hold these orders, in the order of their promises.</summary>
    public bool IsPlain
    {
        get
        {
            if (_detailedCount > 0 || !Settings.IsPlain || Machines[0].State is var state && state.Ready.Time > Now.Time)
            {
                return false;
            }

            Update();
            return Machines[0].State.Family is null && !(Machines[0].Waiting.Root?.All.LatestRelease > Now.Time);
        }
    }

    public OrderNode<T> this[OrderKey key] => Find(key) ?? throw OrderChecks.Unknown(key);

    public OrderNode<T>? Find(OrderKey key) => _nodes.GetValueOrDefault(key);

    public IReadOnlyList<OrderKey> SuccessorsOf(OrderKey key) =>
        _successors.GetValueOrDefault(key) ?? (IReadOnlyList<OrderKey>)[];

    public OrderNode<T>[] PredecessorsOf(OrderNode<T> node) => node.Predecessors ??= NodesOf(node.Key, node.Order.Predecessors);

    /// <summary>The machine with an id. Without an id it is the only one.</summary>
    public MachinePlan<T> MachineOf(string? id) =>
        id is null && Machines.Length == 1 ? Machines[0]
        : id is not null && Shop.FindMachine(id) is >= 0 and int index ? Machines[index]
        : throw OrderChecks.NoSuchMachine(id, Array.ConvertAll(Machines, machine => machine.State.Id));

    /// <summary>
    /// Adds, replaces or moves an order. Unless it is started, it waits behind <paramref name="previous"/>, or first.
    /// </summary>
    public void Put(in BookedOrder<T> order, MachinePlan<T> machine, OrderNode<T>? previous)
    {
        (T time, T deadline) = (machine.TimeOf(T.Max(T.Zero, order.Duration - order.Done)), order.Due - Settings.Margin);
        BookedOrder<T> stored = order.IsStarted
            ? order with { Context = machine.Context, Completion = T.Zero }
            : order with { Context = machine.Context, Completion = T.Zero, Start = T.Zero, PlannedSetup = T.Zero };
        if (Find(order.Key) is { } node)
        {
            Detach(node);
        }
        else
        {
            _nodes.Add(order.Key, node = _spare.TryPop(out OrderNode<T>? spare) ? spare : new());
        }

        (node.Order, node.Machine, node.Family) = (stored, machine, Family.Of(stored.Family, Shop));
        (node.Time, node.Head, node.Deadline, node.Predecessors) = (time, stored.Release, deadline, null);
        if (stored.IsStarted)
        {
            machine.Running = node;
        }
        else
        {
            machine.Waiting.Link(node, previous);
        }

        Index(stored, isAdded: true);
    }

    /// <summary>Takes an order out. Those that wait for it must be replaced or removed before times are asked for.</summary>
    public void Remove(OrderNode<T> node)
    {
        Detach(node);
        _nodes.Remove(node.Key);
        (node.Order, node.Predecessors) = (default, null);
        _spare.Push(node);
    }

    public void SetState(MachinePlan<T> machine, in MachineState<T> state) => (machine.State, _isCurrent) = (state, false);

    /// <summary>Brings the machines and their trees up to date.</summary>
    /// <exception cref="DueDateException">The times overflow, or the sequences contradict the arcs.</exception>
    public void Update()
    {
        if (_isCurrent)
        {
            return;
        }

        foreach (MachinePlan<T> machine in Machines)
        {
            machine.SetClock(Now.Time);
        }

        // Once more after the last arc has gone, to lift what it imposed.
        _hadRoutings |= HasRoutings;
        if (_hadRoutings)
        {
            _timetable.Compute();
            _timetable.ComputeDeadlines();
        }

        foreach (MachinePlan<T> machine in Machines)
        {
            machine.Waiting.Update(machine.FreeAt, machine.Family);
            OrderChecks.Horizon(machine.End);
        }

        (_isCurrent, _isTimed, _hadRoutings) = (true, false, HasRoutings);
    }

    private OrderNode<T>[] NodesOf(OrderKey order, OrderKey[] predecessors)
    {
        OrderNode<T>[] nodes = predecessors.Length == 0 ? [] : new OrderNode<T>[predecessors.Length];
        for (int index = 0; index < nodes.Length; index++)
        {
            nodes[index] = Find(predecessors[index]) ?? throw OrderChecks.UnknownPredecessor(order, predecessors[index]);
        }

        return nodes;
    }

    private void Detach(OrderNode<T> node)
    {
        if (!node.Order.IsStarted)
        {
            node.Machine.Waiting.Unlink(node);
        }
        else if (node.Machine.Running == node)
        {
            node.Machine.Running = null;
        }

        Index(node.Order, isAdded: false);
    }

    private void Index(in BookedOrder<T> order, bool isAdded)
    {
        _isCurrent = false;
        if (order.IsPlain)
        {
            return;
        }

        _detailedCount += isAdded ? 1 : -1;
        _ownSetupCount += order.Setup is null ? 0 : isAdded ? 1 : -1;
        _ = order.HeldUntil is not null && (isAdded ? _holds.Add(order.Key) : _holds.Remove(order.Key));
        foreach (OrderKey before in order.Predecessors)
        {
            if (isAdded)
            {
                (_successors.TryGetValue(before, out List<OrderKey>? known) ? known : _successors[before] = []).Add(order.Key);
            }
            else if (_successors[before].Remove(order.Key) && _successors[before].Count == 0)
            {
                _successors.Remove(before);
            }
        }
    }
}
