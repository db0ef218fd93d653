namespace DueDateKernel.Benchmarks;

/// <summary>The classes that reuse the matching, each against <c>con</c> on the same durations.</summary>
internal static class ModelContests
{
    private static readonly int[] Sizes = [16, 32, 64, 1_000, 100_000];

    public static IEnumerable<Contest> All => Sizes.SelectMany(size => new[]
    {
        AgainstCon("con-window", size, (p, s, w) => input => ConWindowSolver.Solve(p[input], 11.0, 18, 2, 5, s, w).Objective),
        AgainstCon("slk-window", size, (p, s, w) => input => SlkWindowSolver.Solve(p[input], 11.0, 18, 5, 5, s, w).Objective),
        AgainstCon("dif", size, (p, s, w) => input => DifSolver.Solve(p[input], 18.0, 5, size / 8.0, s, w).Objective),
    });

    private static Contest AgainstCon(
        string name, int size, Func<double[][], Schedule<double>, Workspace<double>, Func<int, double>> ours) =>
        new(name, size, "con", () =>
        {
            double[][] inputs = Inputs.Rotation(size, random => Inputs.Uniform(random, size));
            (Schedule<double> schedule, Workspace<double> workspace) = (new(size), new());
            return new(
                inputs.Length,
                input => ConSolver.Solve(inputs[input], 11.0, 18, 5, schedule, workspace).Objective,
                ours(inputs, schedule, workspace),
                SameAnswer: false);
        })
        { IsBrief = true };
}
