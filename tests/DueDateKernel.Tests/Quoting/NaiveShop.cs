namespace DueDateKernel.Tests.Quoting;

/// <summary>
/// A shop from first principles, in doubles that hold halves exactly. It times sequences, and tries all of them.
/// </summary>
internal sealed class NaiveShop
{
    public required Station[] Stations { get; init; }

    public required Dictionary<(string, string), double> Setups { get; init; }

    public required double Setup { get; init; }

    public Dictionary<OrderKey, Item> Orders { get; } = [];

    public double Now { get; set; }

    public double SetupBefore(Item order, string family) => order.Family is not null && order.Family == family ? 0
        : Setups.TryGetValue((family, order.Family), out double entry) ? entry
        : order.Setup ?? Setup;

    /// <summary>Lets the started orders work until a time.</summary>
    public void Advance(double now)
    {
        foreach (Station station in Stations.Where(station => station.Running is not null))
        {
            double worked = Math.Max(0, now - Math.Max(Now, station.Ready));
            double settingUp = Math.Min(worked, station.SetupLeft);
            (station.SetupLeft, station.Worked) = (station.SetupLeft - settingUp, station.Worked + worked - settingUp);
        }

        Now = now;
    }

    public void Remove(OrderKey key)
    {
        Orders.Remove(key, out Item gone);
        Orders.Values.ToList().ForEach(order => order.After.Remove(key));
        Array.ForEach(Stations, station => station.Running = station.Running == gone ? null : station.Running);
    }

    /// <summary>The completions if the machines take these orders in turn, or null if one comes before its predecessor.</summary>
    public Dictionary<OrderKey, double> Time(IEnumerable<(Item Order, int Machine)> steps)
    {
        (double Free, string Family)[] states = [.. Stations.Select(station => (FreeAt(station), station.Family))];
        Dictionary<OrderKey, double> ends =
            Stations.Where(station => station.Running is not null).ToDictionary(station => station.Running.Key, FreeAt);
        foreach ((Item order, int machine) in steps)
        {
            if (!order.After.All(ends.ContainsKey))
            {
                return null;
            }

            double ready = states[machine].Free + SetupBefore(order, states[machine].Family);
            double start = order.After.Select(key => ends[key]).Append(order.Release).Append(ready).Max();
            ends[order.Key] = start + (Math.Max(0, order.Duration - order.Done) * Stations[machine].Slowness);
            states[machine] = (ends[order.Key], order.Family);
        }

        return ends;
    }

    /// <summary>
    /// The least last completion of the subjects over all schedules that begin so, or infinity if none meets the deadlines.
    /// </summary>
    public double Earliest(List<(Item Order, int Machine)> steps, Item[] rest, Func<Item, double> deadline, Item[] subjects)
    {
        Dictionary<OrderKey, double> ends = Time(steps);
        if (ends is null || steps.Exists(step => ends[step.Order.Key] > deadline(step.Order)))
        {
            return double.PositiveInfinity;
        }

        IEnumerable<double> branches =
            from order in rest
            from machine in Enumerable.Range(0, Stations.Length)
            where order.Machines?.Contains(Stations[machine].Id) != false
            select Earliest([.. steps, (order, machine)], [.. rest.Except([order])], deadline, subjects);
        return rest is [] ? subjects.Select(order => ends[order.Key]).DefaultIfEmpty().Max() : branches.Min();
    }

    private double FreeAt(Station station) => Math.Max(Now, station.Ready) + (station.Running is { } order
        ? Math.Max(0, station.SetupLeft + (order.Duration * station.Slowness) - station.Worked)
        : 0);

    public sealed class Station
    {
        public string Id, Family;
        public double Slowness, Ready, SetupLeft, Worked;
        public Item Running;
    }

    public sealed class Item
    {
        public OrderKey Key;
        public double Duration, Release, Due, Done;
        public double? Setup, HeldUntil;
        public string Family;
        public string[] Machines;
        public List<OrderKey> After;
    }
}
