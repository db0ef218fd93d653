namespace DueDateKernel.Benchmarks;

/// <summary>Whole solves of the classes that begin with a sort, against sorting their durations and indices alone.</summary>
internal static class SortContests
{
    private delegate Solution<double> Solver(
        ReadOnlySpan<double> durations, ReadOnlySpan<double> others, Schedule<double> schedule, Workspace<double> workspace);

    // The other input is the releases, spread over the total work, or else the costs.
    public static IEnumerable<Contest> All => ((int[])[16, 1_000]).SelectMany(size => new[]
    {
        Against("slk-tmax", size, (p, releases, s, w) => SlkMaxTardinessSolver.Solve(p, releases, null, 2.0, 1.0, s, w)),
        Against("slk-earliness", size, (p, costs, s, w) => SlkEarlinessSolver.Solve(p, null, costs, 5.0, s, w)),
        Against("twk-et", size, (p, costs, s, w) => TwkEarlinessTardinessSolver.Solve(p, costs, costs, s, w)),
        Against("ppw-deviation", size, (p, _, s, w) => PpwDeviationSolver.Solve(p, false, s, w)),
    });

    private static Contest Against(string name, int size, Solver solve) => new($"sort-{name}", size, "array-sort-pairs", () =>
    {
        Random second = new(1);
        FlatInputs<double> durations = new(size, random => Inputs.Uniform(random, size, 2));
        FlatInputs<double> others = new(size, _ => Inputs.Uniform(second, size, size));
        (double[] keys, int[] indices, int[] identity) = (new double[size], new int[size], Inputs.Of(size, job => job));
        (Schedule<double> schedule, Workspace<double> workspace) = (new(size, preemptive: true), new());
        double Sort(int input)
        {
            durations[input].CopyTo(keys);
            identity.CopyTo(indices, 0);
            Array.Sort(keys, indices);
            return keys[0];
        }

        return new(
            durations.Count,
            Sort,
            input => solve(durations[input], others[input], schedule, workspace).Objective,
            SameAnswer: false);
    });
}
