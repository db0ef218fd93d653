using System.Runtime.CompilerServices;

namespace DueDateKernel.Search;

/// <summary>The machines of a search, and the time that each job takes on them. One plain machine is a set too.</summary>
internal sealed class MachineSet<T>
    where T : struct, INumber<T>
{
    private const int MostTableCells = 1 << 18;

    // Only its set-up times, families and lists of machines are read.
    private readonly Shop<T>? _shop;
    private readonly T[] _durations;
    private readonly bool _roundsTimes;

    // By previous family and job, if that is small.
    private readonly T[]? _setups;
    private readonly (T Least, T Most)[] _setupRanges = [];

    private MachineSet(Shop<T>? shop, T[] durations, T[] speeds, T[] ready, T setupCost, bool roundsTimes)
    {
        (_shop, _durations, Speeds, Ready, SetupCost, _roundsTimes) = (shop, durations, speeds, ready, setupCost, roundsTimes);
        ClassOf = FindClasses();
        if (shop is { HasSetups: true })
        {
            (HasSetups, _setupRanges, int count) = (true, SetupRanges(shop, durations.Length), durations.Length);
            long cells = (shop.UsedFamilyCount + 1L) * count;
            _setups = cells > MostTableCells
                ? null
                : [.. Enumerable.Range(0, (int)cells).Select(cell => shop.SetupBefore(cell % count, (cell / count) - 1))];
        }
    }

    public int Count => Speeds.Length;

    public T[] Speeds { get; }

    /// <summary>When each machine is free. A first set-up may begin before time zero.</summary>
    public T[] Ready { get; }

    /// <summary>For each machine, the first one that is just like it.</summary>
    public int[] ClassOf { get; }

    public bool AreIdentical => !ClassOf.AsSpan().ContainsAnyExcept(0);

    /// <summary>Whether it is one machine of speed 1 without set-ups.</summary>
    public bool IsPlain => _shop is null;

    public bool HasSetups { get; }

    public T SetupCost { get; }

    public int FamilyCount => HasSetups ? _shop!.UsedFamilyCount : 0;

    /// <summary>Every length of time that a set-up can have.</summary>
    public IEnumerable<T> SetupTimes => _shop is { HasSetups: true } shop
        ? shop.Table.Entries.ToArray().Select(entry => entry.Time).Concat(_durations.Select((_, job) => shop.OwnSetup(job)))
        : [];

    /// <summary>The machines of a shop, or one plain machine, with times counted from <paramref name="origin"/>.</summary>
    public static MachineSet<T> Of(GeneralInput<T> input, T origin)
    {
        Shop<T>? shop = input.Shop;
        int[] machines = Sequences.Identity(shop?.MachineCount ?? 1);
        T[] speeds = Array.ConvertAll(machines, machine => shop?.Speed(machine) ?? T.One);
        MachineSet<T> set = new(
            shop,
            input.Durations,
            speeds,
            Array.ConvertAll(machines, machine => (shop?.Ready(machine) ?? T.Zero) - origin),
            input.PaysForSetups ? shop?.SetupCost ?? T.Zero : T.Zero,
            roundsTimes: false);

        // Being free any sooner gains nothing, and would bring a timestamp's magnitude back.
        T soonest = T.Zero - set._setupRanges.Aggregate(T.Zero, (most, range) => T.Max(most, range.Most));
        Array.ForEach(machines, machine => set.Ready[machine] = T.Max(set.Ready[machine], soonest));
        return set;
    }

    public MachineSet<double> ToDoubles(double[] durations, Converter<T, double> time, Converter<T, double> rate, bool isWhole) =>
        new(
            _shop?.ConvertTo(time),
            durations,
            Array.ConvertAll(Speeds, double.CreateSaturating),
            Array.ConvertAll(Ready, time),
            rate(SetupCost),
            isWhole);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T TimeOn(int job, int machine) => Speeds[machine] == T.One ? _durations[job] : AtSpeed(job, Speeds[machine]);

    public bool MayRun(int job, int machine) => _shop?.MayRun(job, machine) ?? true;

    /// <summary>The machines that may take a job, in rising order.</summary>
    public ReadOnlySpan<int> Eligible(int job) => _shop is null ? [0] : _shop.MachinesOf(job);

    public int FamilyOf(int job) => HasSetups ? _shop!.FamilyOf(job) : Families.None;

    public int FirstFamily(int machine) => HasSetups ? _shop!.FirstFamily(machine) : Families.None;

    /// <summary>The set-up before a job, after one of <paramref name="family"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Setup(int family, int job) => _setups is { } table
        ? table[unchecked(((family + 1) * _durations.Length) + job)]
        : HasSetups ? _shop!.SetupBefore(job, family) : T.Zero;

    /// <summary>No set-up before the job is shorter, whatever it follows.</summary>
    public T LeastSetup(int job) => HasSetups ? _setupRanges[job].Least : T.Zero;

    public T MostSetup(int job) => HasSetups ? _setupRanges[job].Most : T.Zero;

    /// <summary>The job's time on its fastest and its slowest machine, and when the first of its machines is free.</summary>
    public (T Shortest, T Longest, T Ready) Extremes(int job)
    {
        ReadOnlySpan<int> eligible = AreIdentical ? [0] : Eligible(job);
        (int fastest, int slowest, T ready) = (eligible[0], eligible[0], Ready[eligible[0]]);
        foreach (int machine in eligible[1..])
        {
            fastest = Speeds[machine] > Speeds[fastest] ? machine : fastest;
            slowest = Speeds[machine] < Speeds[slowest] ? machine : slowest;
            ready = T.Min(ready, Ready[machine]);
        }

        return (TimeOn(job, fastest), TimeOn(job, slowest), ready);
    }

    private static (T Least, T Most)[] SetupRanges(Shop<T> shop, int jobCount)
    {
        (T? Least, T Most, int Members)[] families = new (T?, T, int)[shop.UsedFamilyCount];
        foreach ((int from, int to, T time) in shop.Table.Entries)
        {
            if (from < families.Length && to < families.Length)
            {
                families[to] = (T.Min(time, families[to].Least ?? time), T.Max(time, families[to].Most), 0);
            }
        }

        IEnumerable<int> ofMachines = Enumerable.Range(0, shop.MachineCount).Select(shop.FirstFamily);
        foreach (int family in Enumerable.Range(0, jobCount).Select(shop.FamilyOf).Concat(ofMachines).Where(each => each >= 0))
        {
            families[family].Members++;
        }

        return [.. Enumerable.Range(0, jobCount).Select(job =>
        {
            (T? least, T most, int members) = shop.FamilyOf(job) is >= 0 and var family ? families[family] : default;
            T own = shop.OwnSetup(job);
            return (members > 1 ? T.Zero : T.Min(own, least ?? own), T.Max(own, most));
        })];
    }

    private T AtSpeed(int job, T speed) => _roundsTimes
        ? T.CreateChecked(Math.Round(double.CreateChecked(_durations[job] / speed)))
        : _durations[job] / speed;

    // Partition refinement: each job that only some machines may take parts those from the others.
    private int[] FindClasses()
    {
        long[] labels = new long[Count];
        Dictionary<long, long> parted = [];
        long next = 1;
        for (int job = 0; job < _durations.Length && Count > 1; job++)
        {
            parted.Clear();
            foreach (int machine in Eligible(job).Length < Count ? Eligible(job) : [])
            {
                parted.TryAdd(labels[machine], next++);
                labels[machine] = parted[labels[machine]];
            }
        }

        (long, T, T, int)[] keys = [.. labels.Select((label, machine) =>
            (label, Speeds[machine], Ready[machine], _shop is { HasSetups: true } ? _shop.FirstFamily(machine) : 0))];
        return Array.ConvertAll(keys, key => Array.IndexOf(keys, key));
    }
}
