namespace DueDateKernel.Quoting;

/// <summary>
/// Puts orders at the ends of the sequences, in a given turn, and chooses the machines of those that have none. A beam search
/// keeps the least tardy choices so far, since promises that were made to fit one plan fit few others.
/// </summary>
internal static class ListScheduling<T>
    where T : struct, INumber<T>
{
    private const int MostKept = 64;

    // The beam narrows with the size, so that it takes about so many steps.
    private const double Steps = 2e6;

    /// <param name="plan">The plan, which has their other predecessors.</param>
    /// <param name="orders">The orders, each behind those that it waits for.</param>
    public static void Append(ShopPlan<T> plan, BookedOrder<T>[] orders)
    {
        Array.ForEach(orders, order => plan.CheckMachines(order.Key, order.Machines));
        MachinePlan<T>[][] choices = Array.ConvertAll(orders, order => order.Machine is null && plan.Machines.Length > 1
            ? Array.FindAll(plan.Machines, machine => machine.IsAmong(order.Machines))
            : [plan.MachineOf(order)]);
        MachinePlan<T>[] chosen = Array.TrueForAll(choices, machines => machines.Length == 1)
            ? Array.ConvertAll(choices, machines => machines[0])
            : Choose(plan, orders, choices);
        for (int index = 0; index < orders.Length; index++)
        {
            plan.Put(orders[index], chosen[index], chosen[index].Waiting.Last);
        }
    }

    private static MachinePlan<T>[] Choose(ShopPlan<T> plan, BookedOrder<T>[] orders, MachinePlan<T>[][] choices)
    {
        Dictionary<OrderKey, T> booked = plan.List().ToDictionary(order => order.Key, order => order.Completion);
        int width = (int)Math.Clamp(Steps / orders.Length / plan.Machines.Length / plan.Machines.Length, 1, MostKept);
        (T, Family)[] first = [.. plan.Machines.Select(machine => (machine.End, machine.Waiting.Last?.Family ?? machine.Family))];
        Partial[] beam = [new(null, T.Zero, first)];
        foreach ((BookedOrder<T> order, MachinePlan<T>[] machines) in orders.Zip(choices))
        {
            (OrderKey[] predecessors, Family family) = (order.Predecessors, Family.Of(order.Family, plan.Shop));
            Partial Extended(Partial partial, MachinePlan<T> machine)
            {
                (T Free, Family Family)[] states = [.. partial.Machines];
                T ready = states[machine.Index].Free + states[machine.Index].Family.SetupTo(family, order.Setup, plan.Shop);
                T EndOf(OrderKey key) => booked.TryGetValue(key, out T end) ? end : partial.EndOf(key);
                T start = predecessors.Aggregate(T.Max(ready, order.Release), (head, key) => T.Max(head, EndOf(key)));
                T completion = start + machine.TimeOf(T.Max(T.Zero, order.Duration - order.Done));
                states[machine.Index] = (completion, family);
                T tardiness = T.Max(T.Zero, Tolerance.Snap(completion, order.Due) - order.Due);
                return new(new(partial.Last, order.Key, machine, completion), partial.Tardiness + tardiness, states);
            }

            // Choices with the same figures mostly differ in the machines' names alone.
            beam =
            [
                .. beam.SelectMany(_ => machines, Extended).OrderBy(partial => (partial.Tardiness, partial.Load))
                    .DistinctBy(partial => (partial.Tardiness, partial.Load, partial.Last!.End)).Take(width),
            ];
        }

        var chosen = new MachinePlan<T>[orders.Length];
        for ((Step? step, int index) = (beam[0].Last, orders.Length); step is not null; step = step.Before)
        {
            chosen[--index] = step.Machine;
        }

        return chosen;
    }

    private sealed class Step(Step? before, OrderKey key, MachinePlan<T> machine, T end)
    {
        public Step? Before => before;

        public OrderKey Key => key;

        public MachinePlan<T> Machine => machine;

        public T End => end;
    }

    private sealed class Partial(Step? last, T tardiness, (T Free, Family Family)[] machines)
    {
        public Step? Last => last;

        public T Tardiness => tardiness;

        public (T Free, Family Family)[] Machines => machines;

        /// <summary>The time that is used up, in which the busiest machine counts twice.</summary>
        public T Load { get; } = machines.Aggregate(machines.Max(machine => machine.Free), (sum, machine) => sum + machine.Free);

        public T EndOf(OrderKey key)
        {
            Step step = last!;
            while (step.Key != key)
            {
                step = step.Before!;
            }

            return step.End;
        }
    }
}
