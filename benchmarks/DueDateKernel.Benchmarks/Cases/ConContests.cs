namespace DueDateKernel.Benchmarks;

/// <summary>The whole common due date solve, with α = 11, β = 18 and γ = 5.</summary>
internal static class ConContests
{
    public static readonly int[] Sizes = [128, 1_000, 100_000, 1_000_000];

    public static IEnumerable<Contest> All =>
    [
        .. AgainstTextbook("con-double-uniform", Sizes, (random, n) => Inputs.Uniform(random, n)),
        .. AgainstTextbook("con-long-1-to-100", Sizes[1..], (random, n) => Inputs.Of(n, _ => random.NextInt64(1, 101))),
        .. AgainstTextbook("con-double-1-to-100", Sizes[1..], (random, n) => Inputs.Of(n, _ => (double)random.Next(1, 101))),
        .. AgainstTextbook("con-double-log-normal", Sizes, (random, n) => Inputs.Of(n, _ => Math.Exp(2 * Inputs.Normal(random)))),
        .. AgainstTextbook(
            "con-double-outlier", Sizes, (random, n) => Inputs.Of(n, job => job == n / 3 ? 1e200 : 1 + random.NextDouble())),
        .. AgainstTextbook(
            "con-double-last-bits", Sizes, (random, n) => Inputs.Of(n, _ => 1 + Math.ScaleB(random.Next(1 << 16), -52))),
        .. AgainstTextbook<double>("con-double-sorted", Sizes, (random, n) => [.. Inputs.Uniform(random, n).Order()]),
        .. AgainstTextbook<double>("con-double-reversed", Sizes, (random, n) => [.. Inputs.Uniform(random, n).OrderDescending()]),
        .. AgainstTextbook<double>("con-double-all-equal", Sizes, (random, n) => [.. Enumerable.Repeat(random.NextDouble(), n)]),

        // The worst cases: the textbook's insertion sort has little to do, and every branch of it is predicted.
        .. AgainstTextbook<double>("few-sorted", [4], (random, n) => [.. Inputs.Uniform(random, n).Order()]),
        .. AgainstTextbook<double>("few-reversed", [17], (random, n) => [.. Inputs.Uniform(random, n).OrderDescending()]),
    ];

    public static IEnumerable<Contest> WithoutAvx512 =>
        AgainstTextbook("con-double-uniform-no-avx512", Sizes, (random, n) => Inputs.Uniform(random, n))
            .Select(contest => contest with { SwitchOff = "DOTNET_EnableAVX512" });

    /// <summary>Our whole solve against the sort alone, whose pairs are laid out for it outside the timing.</summary>
    public static IEnumerable<Contest> AgainstVqsort => Sizes[1..].Where(_ => Vqsort.IsBuilt).Select(
        size => new Contest("con-double-uniform", size, "vqsort", () =>
        {
            double[][] inputs = Inputs.Rotation(size, random => Inputs.Uniform(random, size));
            Vqsort vqsort = new(size);
            return new(inputs.Length, _ => vqsort.Sort(), Ours(inputs), SameAnswer: false, input => vqsort.Fill(inputs[input]));
        }));

    public static Func<int, double> Ours<T>(T[][] inputs)
        where T : struct, INumber<T>
    {
        (Schedule<T> schedule, Workspace<T> workspace) = (new(inputs[0].Length), new());
        (T alpha, T beta, T gamma) = Costs<T>();
        return input =>
            double.CreateTruncating(ConSolver.Solve(inputs[input], alpha, beta, gamma, schedule, workspace).Objective);
    }

    public static Func<int, double> Textbook<T>(T[][] inputs)
        where T : struct, INumber<T>
    {
        TextbookCon<T> textbook = new(inputs[0].Length, T.CreateChecked);
        (T alpha, T beta, T gamma) = Costs<T>();
        return input => double.CreateTruncating(textbook.Solve(inputs[input], alpha, beta, gamma));
    }

    public static (T Alpha, T Beta, T Gamma) Costs<T>()
        where T : struct, INumber<T> => (T.CreateChecked(11), T.CreateChecked(18), T.CreateChecked(5));

    private static IEnumerable<Contest> AgainstTextbook<T>(string name, int[] sizes, Func<Random, int, T[]> make)
        where T : struct, INumber<T> => sizes.Select(size => new Contest(name, size, "textbook", () =>
        {
            T[][] inputs = Inputs.Rotation(size, random => make(random, size));
            return new(inputs.Length, Textbook(inputs), Ours(inputs));
        }));
}
