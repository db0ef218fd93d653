namespace DueDateKernel;

/// <summary>
/// The machines and the set-ups of a problem, checked and packed once, as the span solvers take them. It is immutable, so any
/// number of solves and threads may share it.
/// </summary>
/// <remarks>
/// Machines and jobs go by their indices. If no job has a family, a set-up or a list of machines, the shop serves any jobs;
/// otherwise it serves as many as its problem has.
/// </remarks>
/// <typeparam name="T">The number type.</typeparam>
public sealed class Shop<T>
    where T : struct, INumber<T>
{
    private readonly ShopLayout _layout;
    private readonly Machine<T>[] _machines;
    private readonly T[] _jobSetups;

    /// <summary>Machines without set-ups, each of which may take any job.</summary>
    /// <exception cref="DueDateException">There is no machine or too many, or one is out of range.</exception>
    public Shop(params IReadOnlyList<Machine<T>> machines)
        : this(new Problem<T> { Jobs = [], Machines = machines ?? throw new ArgumentNullException(nameof(machines)) })
    {
    }

    /// <summary>The machines and set-ups of a problem, with the family, the set-up and the machines of each job.</summary>
    /// <exception cref="DueDateException">One of those is out of range or beyond a limit, or a machine is unknown.</exception>
    public Shop(Problem<T> problem)
        : this(ShopPacker.Pack(problem ?? throw new ArgumentNullException(nameof(problem)), JobTable<T>.Of(problem.Jobs ?? [])))
    {
    }

    private Shop(ShopParts<T> parts) => (_layout, _machines, _jobSetups, Table, DefaultSetup, SetupCost) = parts;

    /// <summary>The number of machines.</summary>
    public int MachineCount => _machines.Length;

    /// <summary>The machines as they were given.</summary>
    internal ReadOnlySpan<Machine<T>> Machines => _machines;

    /// <summary>The machines from the fastest to the slowest. Equal ones keep their order.</summary>
    internal ReadOnlySpan<int> ByFallingSpeed => _layout.ByFallingSpeed;

    /// <summary>Whether the problem lists its machines, so that an answer names them.</summary>
    internal bool NamesMachines => _layout.NamesMachines;

    /// <summary>The number of jobs, unless it serves any.</summary>
    internal int? JobCount => _layout.JobCount;

    /// <summary>What it has of <see cref="ShopFeatures.Any"/>. Set-ups that no job can need do not count.</summary>
    internal ProblemFeatures Features => _layout.Features;

    /// <summary>Whether it is one machine of speed 1, free from time 0, without set-ups.</summary>
    internal bool IsPlain => Features == ProblemFeatures.None;

    internal bool HasSetups => (Features & ProblemFeatures.Setups) != 0;

    /// <summary>The names of the families: first those of jobs, then those of machines, then the rest of the table's.</summary>
    internal Families Families => _layout.Families;

    /// <summary>How many families some job or machine has. They have the lowest indices.</summary>
    internal int UsedFamilyCount => _layout.UsedFamilyCount;

    /// <summary>The table of set-ups, without its diagonal.</summary>
    internal SetupTable<T> Table { get; }

    /// <summary>The set-up of a job that has none of its own.</summary>
    internal T DefaultSetup { get; }

    /// <summary>The cost of a unit of set-up time.</summary>
    internal T SetupCost { get; }

    /// <summary>The shop of a problem, or <see langword="null"/> if it says nothing of machines or set-ups.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="jobs">Its jobs, unless they have nothing but durations.</param>
    internal static Shop<T>? Of(Problem<T> problem, JobTable<T>? jobs) =>
        problem.Machines is not null || problem.Setups is not null || problem.IsSet(Setting.Setup)
        || (jobs is not null && !(jobs.Lists(JobField.Machines).IsEmpty && jobs.IsGiven(JobField.Setup).IsEmpty))
            ? new(ShopPacker.Pack(problem, jobs ?? new(0)))
            : null;

    /// <summary>The same shop in another number type. Nothing is checked again.</summary>
    internal Shop<TOther> ConvertTo<TOther>(Converter<T, TOther> convert)
        where TOther : struct, INumber<TOther> => new(new ShopParts<TOther>(
            _layout,
            Array.ConvertAll(_machines, machine => new Machine<TOther>(machine.Id)
            {
                Speed = convert(machine.Speed),
                Ready = convert(machine.Ready),
                Family = machine.Family,
            }),
            Array.ConvertAll(_jobSetups, convert),
            Table.ConvertTo(convert),
            convert(DefaultSetup),
            convert(SetupCost)));

    /// <summary>The index of a machine, or −1.</summary>
    internal int FindMachine(string id) => _layout.MachineIndices.GetValueOrDefault(id, -1);

    internal T Speed(int machine) => _machines[machine].Speed;

    internal T Ready(int machine) => _machines[machine].Ready;

    /// <summary>How long a duration takes on a machine.</summary>
    internal T TimeOn(int machine, T duration) => Speed(machine) == T.One ? duration : duration / Speed(machine);

    /// <summary>The family that a machine is set up for at first, or −1.</summary>
    internal int FirstFamily(int machine) => _layout.FirstFamilies[machine];

    /// <summary>The family of a job, or −1. The job leaves its machine with it.</summary>
    internal int FamilyOf(int job) => _layout.JobFamilies.Length == 0 ? Families.None : _layout.JobFamilies[job];

    /// <summary>The machines that may take a job, in rising order. There is at least one.</summary>
    internal ReadOnlySpan<int> MachinesOf(int job) => _layout.EligibleMachines[job];

    internal bool MayRun(int job, int machine) =>
        MachinesOf(job) is var allowed && (allowed.Length == MachineCount || allowed.BinarySearch(machine) >= 0);

    /// <summary>The set-up before a job after another family for which the table has no entry.</summary>
    internal T OwnSetup(int job) => _jobSetups.Length == 0 ? DefaultSetup : _jobSetups[job];

    /// <summary>The set-up before a job, on a machine whose last family is <paramref name="previousFamily"/> or −1.</summary>
    internal T SetupBefore(int job, int previousFamily) => SetupBetween(previousFamily, FamilyOf(job), OwnSetup(job));

    /// <summary>The same for any job, given its family and its own set-up. A family may lie beyond those of the shop.</summary>
    internal T SetupBetween(int from, int to, T ownSetup) =>
        to != Families.None && from == to ? T.Zero : Table.Find(from, to) ?? ownSetup;
}
