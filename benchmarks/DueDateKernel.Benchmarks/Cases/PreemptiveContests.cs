namespace DueDateKernel.Benchmarks;

internal static class PreemptiveContests
{
    public static IEnumerable<Contest> All =>
        [OneBusyBlock(2_000), OneBusyBlock(20_000), SlackTardiness(1_000), SlackTardiness(100_000)];

    // Work arrives twice as fast as it is done, so the machine never rests.
    private static Contest OneBusyBlock(int size) => new("gt-bllr-weighted-tardiness", size, "scalar-gt-bllr", () =>
    {
        ReleasedJobs[] inputs = Inputs.Rotation(size, random => new ReleasedJobs(random, size, spread: 0.5, arcsPerJob: 0));
        (PlainGtBllr plain, Schedule<double> schedule, Workspace<double> workspace) =
            (new(size), new(size, preemptive: true), new());
        return new(inputs.Length, input => plain.Solve(inputs[input]), input =>
        {
            ReleasedJobs jobs = inputs[input];
            return GivenMaxCostSolver.Solve(jobs.Durations, jobs.Releases, jobs.DueDates, null, jobs.Weights, schedule, workspace)
                .Objective;
        });
    });

    private static Contest SlackTardiness(int size) => new("slk-tmax", size, "array-sort-priority-queue", () =>
    {
        ReleasedJobs[] inputs = Inputs.Rotation(size, random => new ReleasedJobs(random, size, spread: 1, arcsPerJob: 2));
        (PlainSlackTardiness plain, Schedule<double> schedule, Workspace<double> workspace) =
            (new(size), new(size, preemptive: true), new());
        return new(inputs.Length, input => plain.Solve(inputs[input]), input =>
        {
            ReleasedJobs jobs = inputs[input];
            return SlkMaxTardinessSolver.Solve(jobs.Durations, jobs.Releases, jobs.Graph, 2.0, 1.0, schedule, workspace)
                .Objective;
        });
    });
}
