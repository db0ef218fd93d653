namespace DueDateKernel.Benchmarks;

/// <summary>Code that the generator specialises, against the call of the span solver that it would otherwise write.</summary>
internal static partial class SpecialisedContests
{
    private const string Con = "1 | d_j := d | sum(11 E_j + 18 T_j + 5 d)";

    private delegate Func<int, double> Generated(FlatInputs<double> inputs, Schedule<double> schedule);

    public static IEnumerable<Contest> All =>
    [
        Against("specialised-con-fixed", 8, (p, schedule) => input => Eight.Solve(p[input], schedule).Objective),
        Against("specialised-con-fixed", 16, (p, schedule) => input => Sixteen.Solve(p[input], schedule).Objective),
        .. ((int[])[4, 8, 12, 16]).Select(UpTo),
        .. ((int[])[8, 16, 1000]).Select(Independent),
    ];

    private static Contest UpTo(int size) =>
        Against("specialised-con-up-to", size, (p, schedule) => input => UpToSixteen.Solve(p[input], schedule).Objective);

    private static Contest Against(string name, int size, Generated generated) => new(name, size, "span-solver", () =>
    {
        FlatInputs<double> p = ConContests.Random(size);
        return new(p.Count, ConContests.Ours(p), generated(p, new(size)));
    });

    private static Contest Independent(int size) => new("specialised-twk-tmax", size, "span-solver", () =>
    {
        FlatInputs<double> p = ConContests.Random(size);
        (Schedule<double> schedule, Workspace<double> workspace) = (new(size), new());
        return new(
            p.Count,
            input => TwkMaxTardinessSolver.Solve(p[input], [], null, 9, new(70, 0), schedule, workspace).Objective,
            input => Factor.Solve(p[input], schedule, workspace).Objective);
    });

    [DueDateProblem<double>(Con, JobCount = 8)]
    private static partial class Eight;

    [DueDateProblem<double>(Con, JobCount = 16)]
    private static partial class Sixteen;

    [DueDateProblem<double>(Con, MaxJobs = 16)]
    private static partial class UpToSixteen;

    [DueDateProblem<double>("1 | d_j := k p_j | 70 k + 9 Tmax")]
    private static partial class Factor;
}
