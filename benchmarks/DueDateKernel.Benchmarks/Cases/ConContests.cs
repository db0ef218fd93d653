namespace DueDateKernel.Benchmarks;

/// <summary>The whole common due date solve, with α = 11, β = 18 and γ = 5, and the slack rule with the same costs.</summary>
internal static class ConContests
{
    public static readonly int[] Sizes = [128, 1_000, 100_000, 1_000_000];

    private static readonly int[] Small = [4, 8, 16, 17, 24, 32, 48, 64];
    private static readonly int[] EveryKind = [16, 64, .. Sizes];

    public static IEnumerable<Contest> All =>
    [
        .. AgainstTextbook("con-double-uniform", [.. Small, 128, 1_000, 1_025, 3_000, 10_000, 100_000, 1_000_000], Uniform),
        .. AgainstTextbook("con-long-1-to-100", EveryKind, (random, n) => Inputs.Of(n, _ => random.NextInt64(1, 101))),
        .. AgainstTextbook("con-double-1-to-100", EveryKind, (random, n) => Inputs.Of(n, _ => (double)random.Next(1, 101))),
        .. AgainstTextbook(
            "con-double-log-normal", EveryKind, (random, n) => Inputs.Of(n, _ => Math.Exp(2 * Inputs.Normal(random)))),
        .. AgainstTextbook(
            "con-double-outlier", EveryKind, (random, n) => Inputs.Of(n, job => job == n / 3 ? 1e200 : 1 + random.NextDouble())),
        .. AgainstTextbook(
            "con-double-last-bits", EveryKind, (random, n) => Inputs.Of(n, _ => 1 + Math.ScaleB(random.Next(1 << 16), -52))),
        .. AgainstTextbook("con-double-sorted", [.. Small[1..], .. Sizes], Sorted),
        .. AgainstTextbook("con-double-reversed", [.. Small[1..], .. Sizes], Reversed),
        .. AgainstTextbook("con-double-all-equal", EveryKind, (_, n) => Inputs.Of(n, _ => 0.7)),
        .. Small.Concat(Sizes).Select(Slack),
    ];

    /// <summary>Every size, the largest first, so that the runtime does not tune both sides for a single job.</summary>
    public static IEnumerable<Contest> Sweep(string name, Func<Random, int, double[]> make) =>
        AgainstTextbook(name, [.. Enumerable.Range(1, 130).Reverse()], make).Select(contest => contest with { IsBrief = true });

    /// <summary>At 256 bits, and at 128.</summary>
    public static IEnumerable<Contest> WithoutAvx512 =>
    [
        .. AgainstTextbook("con-double-uniform-no-avx512", [16, 32, 64, .. Sizes], Uniform)
            .Select(contest => contest with { SwitchOff = "DOTNET_EnableAVX512" }),
        .. AgainstTextbook("con-double-uniform-no-avx2", [4, 8, 16, 32, 64, 1_000], Uniform)
            .Select(contest => contest with { SwitchOff = "DOTNET_EnableAVX2" }),
    ];

    /// <summary>Our whole solve against the sort alone, whose pairs are laid out for it outside the timing.</summary>
    public static IEnumerable<Contest> AgainstVqsort => Sizes[1..].Where(_ => Vqsort.IsBuilt).Select(
        size => new Contest("con-double-uniform", size, "vqsort", () =>
        {
            FlatInputs<double> inputs = Random(size);
            Vqsort vqsort = new(size);
            return new(inputs.Count, _ => vqsort.Sort(), Ours(inputs), SameAnswer: false, input => vqsort.Fill(inputs[input]));
        }));

    public static double[] Uniform(Random random, int size) => Inputs.Uniform(random, size);

    public static double[] Sorted(Random random, int size) => [.. Uniform(random, size).Order()];

    public static double[] Reversed(Random random, int size) => [.. Uniform(random, size).OrderDescending()];

    public static FlatInputs<double> Random(int size) => new(size, random => Uniform(random, size));

    public static Func<int, double> Ours<T>(FlatInputs<T> inputs)
        where T : struct, INumber<T>
    {
        (Schedule<T> schedule, Workspace<T> workspace) = (new(inputs.Size), new());
        (T alpha, T beta, T gamma) = Costs<T>();
        return input =>
            double.CreateTruncating(ConSolver.Solve(inputs[input], alpha, beta, gamma, schedule, workspace).Objective);
    }

    public static Func<int, double> Textbook<T>(FlatInputs<T> inputs)
        where T : struct, INumber<T>
    {
        TextbookCon<T> textbook = new(inputs.Size, T.CreateChecked);
        (T alpha, T beta, T gamma) = Costs<T>();
        return input => double.CreateTruncating(textbook.Solve(inputs[input], alpha, beta, gamma));
    }

    public static (T Alpha, T Beta, T Gamma) Costs<T>()
        where T : struct, INumber<T> => (T.CreateChecked(11), T.CreateChecked(18), T.CreateChecked(5));

    private static IEnumerable<Contest> AgainstTextbook<T>(string name, int[] sizes, Func<Random, int, T[]> make)
        where T : struct, INumber<T> => sizes.Select(size => new Contest(name, size, "textbook", () =>
        {
            FlatInputs<T> inputs = new(size, random => make(random, size));
            return new(inputs.Count, Textbook(inputs), Ours(inputs));
        }));

    private static Contest Slack(int size) => new("slk-et-double-uniform", size, "textbook", () =>
    {
        FlatInputs<double> inputs = Random(size);
        (TextbookCon<double> textbook, Schedule<double> schedule, Workspace<double> workspace) =
            (new(size, whole => whole), new(size), new());
        (double alpha, double beta, double qCost) = Costs<double>();
        return new(
            inputs.Count,
            input => textbook.SolveSlack(inputs[input], alpha, beta, qCost),
            input => SlkEarlinessTardinessSolver.Solve(inputs[input], alpha, beta, qCost, schedule, workspace).Objective);
    });
}
