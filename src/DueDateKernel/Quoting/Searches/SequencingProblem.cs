using DueDateKernel.Numerics;

namespace DueDateKernel.Quoting;

/// <summary>One step of a schedule: an order, by its index, is the next that a machine takes.</summary>
internal readonly record struct Assignment(int Order, int Machine);

/// <summary>
/// The orders of a plan that a search may move, by index, each behind its predecessors. What is started or frozen has become
/// part of the machines' first states and of the releases. It holds while the plan stays as it is.
/// </summary>
internal sealed class SequencingProblem<T>
    where T : struct, INumber<T>
{
    private readonly ShopPlan<T> _plan;

    public SequencingProblem(ShopPlan<T> plan)
    {
        _plan = plan;
        ReadOnlySpan<OrderNode<T>> waiting = plan.Timed();
        int[] frozen = Array.ConvertAll(plan.Machines, plan.Frozen.CountOn);
        Free = Array.ConvertAll(plan.Machines, machine => machine.FreeAt);
        FirstFamilies = Array.ConvertAll(plan.Machines, machine => machine.Family);
        (int[] indexOf, List<OrderNode<T>> movable) = (new int[waiting.Length], new(waiting.Length));
        foreach (OrderNode<T> node in waiting)
        {
            int machine = node.Machine.Index;
            indexOf[node.Position] = frozen[machine]-- > 0 ? -1 : movable.Count;
            if (indexOf[node.Position] < 0)
            {
                (Free[machine], FirstFamilies[machine]) = (node.Completion, node.Family);
            }
            else
            {
                movable.Add(node);
            }
        }

        bool IsFixed(OrderNode<T> node) => node.Order.IsStarted || indexOf[node.Position] < 0;
        Nodes = [.. movable];
        Predecessors = Array.ConvertAll(Nodes, node => node.Predecessors is []
            ? []
            : node.Predecessors!.Where(before => !IsFixed(before)).Select(before => indexOf[before.Position]).ToArray());
        Releases = Array.ConvertAll(Nodes, node => node.Predecessors is []
            ? node.Order.Release
            : node.Predecessors!.Where(IsFixed).Aggregate(node.Order.Release, (head, before) => T.Max(head, before.Completion)));
        HasSetups = !T.IsZero(plan.LongestSetup) || Array.Exists(Nodes, node => node.Order.Setup > T.Zero);
        T slowest = plan.Shop.Speed(plan.Shop.ByFallingSpeed[^1]);
        Horizon = Tolerance.After(Nodes.Aggregate(
            Releases.Concat(Free).Max(),
            (end, node) => end + (node.Remaining / slowest) + T.Max(plan.LongestSetup, node.Order.Setup.GetValueOrDefault())));
    }

    public OrderNode<T>[] Nodes { get; }

    public int Count => Nodes.Length;

    public int MachineCount => Free.Length;

    /// <summary>When each machine is free, and the family that it then has.</summary>
    public T[] Free { get; }

    public Family[] FirstFamilies { get; }

    public T[] Releases { get; }

    public int[][] Predecessors { get; }

    public bool HasSetups { get; }

    /// <summary>No schedule without needless idle time ends later.</summary>
    public T Horizon { get; }

    public T Speed(int machine) => _plan.Shop.Speed(machine);

    public int IndexOf(string? machine) => _plan.MachineOf(machine).Index;

    public bool MayRun(int order, int machine) => _plan.Machines[machine].IsAmong(Nodes[order].Order.Machines);

    public T TimeOf(int order, int machine) => _plan.Shop.TimeOn(machine, Nodes[order].Remaining);

    public T SetupBefore(int order, Family previous) =>
        previous.SetupTo(Nodes[order].Family, Nodes[order].Order.Setup, _plan.Shop);

    /// <summary>The completion of each order in a schedule that has each behind its predecessors.</summary>
    public T[] Completions(Assignment[] schedule)
    {
        (T[] ends, T[] free, Family[] families) = (new T[Count], [.. Free], [.. FirstFamilies]);
        foreach ((int order, int machine) in schedule)
        {
            T start = T.Max(Releases[order], free[machine] + SetupBefore(order, families[machine]));
            foreach (int before in Predecessors[order])
            {
                start = T.Max(start, ends[before]);
            }

            (free[machine], families[machine]) = (ends[order] = start + TimeOf(order, machine), Nodes[order].Family);
        }

        return ends;
    }

    /// <summary>Whether a schedule has each order behind its predecessors, and by its deadline.</summary>
    public bool Meets(Assignment[] schedule, T[] deadlines)
    {
        (T[] ends, bool[] isDone) = (Completions(schedule), new bool[Count]);
        return Array.TrueForAll(schedule, step => isDone[step.Order] =
            ends[step.Order] <= Tolerance.After(deadlines[step.Order])
            && Array.TrueForAll(Predecessors[step.Order], before => isDone[before]));
    }

    /// <summary>The least by which two completions, less any of the offsets, can differ other than by rounding.</summary>
    public T LeastStep(T[] offsets)
    {
        if (NumberType<T>.IsInteger || !NumberType<T>.IsExact)
        {
            return NumberType<T>.IsInteger ? T.One : T.CreateChecked(4) * Tolerance.Of(Horizon);
        }

        IEnumerable<T> times = offsets.Concat(Free).Concat(Releases).Append(_plan.Settings.Setup)
            .Concat((_plan.Settings.Setups ?? []).Select(entry => entry.Duration))
            .Concat(Nodes.SelectMany(node => _plan.Machines.Select(machine => machine.TimeOf(node.Remaining))))
            .Concat(Nodes.Select(node => node.Order.Setup.GetValueOrDefault()));
        BigInteger common = times.Select(time => Rational.CreateChecked(time).Denominator).Aggregate(
            BigInteger.One, (multiple, next) => multiple * (next / BigInteger.GreatestCommonDivisor(multiple, next)));
        return T.One / T.CreateChecked(common);
    }

    /// <summary>The least worst tardiness against the given dates, as a problem for <see cref="DueDates"/>.</summary>
    public Problem<T> ToProblem(T[] dueDates)
    {
        BookSettings<T> settings = _plan.Settings;
        bool listsMachines = settings.Machines is not null || HasSetups;
        return new()
        {
            Rule = Rule.Given,
            Objective = Objective.MaxTardiness,
            Setup = settings.Setup,
            Setups = settings.Setups,
            Machines = !listsMachines ? null :
            [
                .. _plan.Shop.Machines.ToArray().Select(
                    (machine, index) => machine with { Ready = Free[index], Family = FirstFamilies[index].Name }),
            ],
            Jobs =
            [
                .. Nodes.Select((node, index) => new Job<T>(node.Remaining)
                {
                    Id = node.Key.ToString(),
                    Due = dueDates[index],
                    Release = listsMachines ? Releases[index] : T.Max(Releases[index], Free[0]),
                    After = Predecessors[index] is []
                        ? null
                        : [.. Predecessors[index].Select(before => Nodes[before].Key.ToString())],
                    Family = HasSetups ? node.Order.Family : null,
                    Setup = HasSetups ? node.Order.Setup : null,
                    Machines = listsMachines ? node.Order.Machines : null,
                }),
            ],
        };
    }
}
