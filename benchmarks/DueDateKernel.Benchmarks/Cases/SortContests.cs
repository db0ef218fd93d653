namespace DueDateKernel.Benchmarks;

/// <summary>Whole solves of the classes that begin with a sort, against sorting their durations and indices alone.</summary>
internal static class SortContests
{
    private delegate Solution<double> Solver(ReleasedJobs jobs, Schedule<double> schedule, Workspace<double> workspace);

    public static IEnumerable<Contest> All => ((int[])[16, 1_000]).SelectMany(size => new[]
    {
        Against("slk-tmax", size, (j, s, w) => SlkMaxTardinessSolver.Solve(j.Durations, j.Releases, null, 2.0, 1.0, s, w)),
        Against("slk-earliness", size, (j, s, w) => SlkEarlinessSolver.Solve(j.Durations, null, j.Weights, 5.0, s, w)),
        Against("twk-et", size, (j, s, w) => TwkEarlinessTardinessSolver.Solve<double>(j.Durations, j.Weights, j.Weights, s, w)),
        Against("ppw-deviation", size, (j, s, w) => PpwDeviationSolver.Solve(j.Durations, false, s, w)),
    });

    private static Contest Against(string name, int size, Solver solve) => new($"sort-{name}", size, "array-sort-pairs", () =>
    {
        ReleasedJobs[] inputs = Inputs.Rotation(size, random => new ReleasedJobs(random, size, spread: 1, arcsPerJob: 0));
        (double[] keys, int[] indices, int[] identity) = (new double[size], new int[size], Inputs.Of(size, job => job));
        (Schedule<double> schedule, Workspace<double> workspace) = (new(size, preemptive: true), new());
        double Sort(int input)
        {
            inputs[input].Durations.CopyTo(keys, 0);
            identity.CopyTo(indices, 0);
            Array.Sort(keys, indices);
            return keys[0];
        }

        return new(inputs.Length, Sort, input => solve(inputs[input], schedule, workspace).Objective, SameAnswer: false);
    });
}
