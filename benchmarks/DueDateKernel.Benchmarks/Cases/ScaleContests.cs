namespace DueDateKernel.Benchmarks;

/// <summary>Every polynomial class at the largest size that it is meant for.</summary>
internal static class ScaleContests
{
    private const int Million = 1_000_000;

    private static readonly Shop<double> Identical = new(Machine<double>.Identical(10));

    private static readonly Shop<double> WithSpeeds =
        new([.. Machine<double>.Identical(10).Select((machine, index) => machine with { Speed = 1 + (index / 10.0) })]);

    private delegate Solution<double> Solver(ReleasedJobs jobs, Schedule<double> schedule, Workspace<double> workspace);

    public static IEnumerable<Contest> All =>
    [
        AgainstSort("con", (j, s, w) => ConSolver.Solve(j.Durations, 11.0, 18, 5, s, w)),
        AgainstSort("con-fixed-order", (j, s, w) => ConFixedOrderSolver.Solve(j.Durations, j.Releases, 11.0, 18, 5, s, w)),
        AgainstSort(
            "con-equal-durations",
            (j, s, w) => ConEqualDurationsSolver.Solve(j.Durations, j.Releases, 11.0, 18, 5, s, w),
            _ => 1),
        AgainstSort("con-release-heuristic", (j, s, w) => ConReleaseHeuristic.Solve(j.Durations, j.Releases, 11.0, 18, 5, s, w)),
        AgainstSort("slk-et", (j, s, w) => SlkEarlinessTardinessSolver.Solve(j.Durations, 11.0, 18, 5, s, w)),
        AgainstSort("slk-earliness", (j, s, w) => SlkEarlinessSolver.Solve(j.Durations, null, j.Weights, 5.0, s, w)),
        AgainstSort(
            "slk-earliness-exp", (j, s, w) => SlkExponentialEarlinessSolver.Solve(j.Durations, null, j.Weights, 5.0, 1e-5, s, w)),
        AgainstSort("slk-tmax", (j, s, w) => SlkMaxTardinessSolver.Solve(j.Durations, j.Releases, j.Graph, 2.0, 1.0, s, w)),
        AgainstSort(
            "given-one-cost", (j, s, w) => GivenMaxCostSolver.Solve(j.Durations, j.Releases, j.DueDates, j.Graph, 2.0, s, w)),
        AgainstSort(
            "twk-et",
            (j, s, w) => TwkEarlinessTardinessSolver.Solve<double>(j.Durations, j.Weights, j.Weights, s, w),
            p => Math.Ceiling(50 * p)),
        AgainstSort("twk-tmax", (j, s, w) => TwkMaxTardinessSolver.Solve(j.Durations, j.Releases, j.Graph, 2.0, 1.0, s, w)),
        AgainstSort(
            "twk-power-tmax",
            (j, s, w) => TwkPowerMaxTardinessSolver.Solve(j.Durations, j.Releases, j.Graph, 2.0, 1.0, 1e5, 4.0, s, w),
            p => 1 + p),
        AgainstSort(
            "twk-power-tmax-no-releases",
            (j, s, w) => TwkPowerMaxTardinessSolver.Solve(j.Durations, [], null, 2.0, 4.0, 1e5, 4.0, s, w),
            p => 1 + p),
        AgainstSort(
            "ppw-tmax", (j, s, w) => PpwMaxTardinessSolver.Solve(j.Durations, j.Releases, j.Graph, 2.0, new(1, 1e-3), 1.0, s, w)),
        AgainstSort("ppw-deviation", (j, s, w) => PpwDeviationSolver.Solve(j.Durations, false, s, w)),
        AgainstSort("con-machines", (j, s, w) => ConMachinesSolver.Solve(j.Durations, Identical, 11.0, 18, s, w)),
        AgainstSort("con-machines-speeds", (j, s, w) => ConMachinesSolver.Solve(j.Durations, WithSpeeds, 11.0, 18, s, w)),
        AgainstSort("con-window", (j, s, w) => ConWindowSolver.Solve(j.Durations, 11.0, 18, 2, 5, s, w)),
        AgainstSort("slk-window", (j, s, w) => SlkWindowSolver.Solve(j.Durations, 11.0, 18, 5, 5, s, w)),
        AgainstSort("dif", (j, s, w) => DifSolver.Solve(j.Durations, 18.0, 5, 1e4, s, w)),
        AgainstSort("con-tardy", (j, s, w) => ConTardyJobsSolver.Solve(j.Durations, j.Weights, 2.0 / Million, s, w)),
        AgainstSort("slk-tardy", (j, s, w) => SlkTardyJobsSolver.Solve(j.Durations, j.Weights, 2.0, s, w)),
        AgainstSort("given-tardy", (j, s, w) => GivenTardyJobsSolver.Solve(j.Durations, j.Releases, 1.0, s, w)),
        AgainstHalf(
            "slk-earliness-arcs", 2_000,
            (j, s, w) => SlkEarlinessSolver.Solve(j.Durations, j.Graph, j.Weights, 5.0, s, w),
            arcsPerJob: 1),
        AgainstHalf(
            "slk-earliness-exp-arcs", 2_000,
            (j, s, w) => SlkExponentialEarlinessSolver.Solve(j.Durations, j.Graph, j.Weights, 5.0, 1e-2, s, w),
            arcsPerJob: 1),
        AgainstHalf(
            "twk-et-one-unrelated-group", 2_000,
            (j, s, w) => TwkEarlinessTardinessSolver.Solve<double>(j.Durations, j.DueDates, j.Releases, s, w),
            duration: _ => 1),
        AgainstHalf(
            "given-max-cost", 20_000,
            (j, s, w) => GivenMaxCostSolver.Solve(j.Durations, j.Releases, j.DueDates, null, j.Weights, s, w)),
    ];

    private static Contest AgainstSort(string name, Solver solve, Func<double, double>? duration = null) =>
        new(name, Million, "array-sort", () =>
    {
        double[][] unsorted = Inputs.Rotation(Million, random => Inputs.Uniform(random, Million));
        double[] keys = new double[Million];
        double Sort(int input)
        {
            unsorted[input].CopyTo(keys, 0);
            Array.Sort(keys);
            return keys[0];
        }

        return new(2, Sort, Prepare(Million, solve, arcsPerJob: 2, duration), SameAnswer: false);
    });

    // A ratio near 1/4 is quadratic growth. One arc a job makes a random tree, which is series-parallel.
    private static Contest AgainstHalf(
        string name, int size, Solver solve, int arcsPerJob = 0, Func<double, double>? duration = null)
    {
        Func<int, double> At(int jobs) => Prepare(jobs, solve, arcsPerJob, duration);
        return new(name, size, "itself-at-half-the-size", () => new(2, At(size / 2), At(size), SameAnswer: false));
    }

    private static Func<int, double> Prepare(int size, Solver solve, int arcsPerJob, Func<double, double>? duration)
    {
        ReleasedJobs[] inputs = Inputs.Of(2, seed => new ReleasedJobs(new(seed), size, spread: 0.5, arcsPerJob));
        foreach (ReleasedJobs jobs in inputs)
        {
            Inputs.Of(size, job => duration?.Invoke(jobs.Durations[job]) ?? jobs.Durations[job]).CopyTo(jobs.Durations, 0);
        }

        (Schedule<double> schedule, Workspace<double> workspace) = (new(size, preemptive: true), new());
        return input => solve(inputs[input], schedule, workspace).Objective;
    }
}
