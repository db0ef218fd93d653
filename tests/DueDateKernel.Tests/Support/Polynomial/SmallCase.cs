namespace DueDateKernel.Tests.Support;

/// <summary>A seeded instance that is small enough to search exhaustively, and rich in zeros and ties.</summary>
internal sealed class SmallCase<T>
    where T : struct, INumber<T>
{
    private readonly int _seed;

    public SmallCase(int seed, int mostJobs)
    {
        _seed = seed;
        Random = new(seed);
        Count = seed % (mostJobs + 1);
        P = Random.Draw<T>(seed % 3 == 0 ? 3 : 9, Count);
        R = new Rational[Count];
        Schedule = new(Count, preemptive: true);
    }

    public Random Random { get; }

    public int Count { get; }

    public Rational[] P { get; set; }

    public Rational[] R { get; set; }

    public Arc[] Arcs { get; set; } = [];

    public Schedule<T> Schedule { get; }

    public T[] Durations => P.As<T>();

    public T[] Releases => R.All(Rational.IsZero) && _seed % 2 == 0 ? [] : R.As<T>();

    public PrecedenceGraph? Graph => Arcs.Length == 0 && _seed % 2 == 0 ? null : new(Count, Arcs);

    /// <summary>Every order that respects the arcs.</summary>
    public IEnumerable<int[]> Orders =>
        Permutations.Of(Count).Where(
            order => Arcs.All(arc => Array.IndexOf(order, arc.Before) < Array.IndexOf(order, arc.After)));

    public static IEnumerable<SmallCase<T>> Many(int count, int mostJobs) =>
        Enumerable.Range(0, count).Select(seed => new SmallCase<T>(seed, mostJobs));

    public Rational Cost(int most = 9) => Random.Draw<T>(most);

    public Rational[] Costs() => Random.Draw<T>(9, Count);

    public SmallCase<T> WithReleasesAndArcs()
    {
        R = Random.Next(4) == 0 ? R : Random.Draw<T>(15, Count);
        Arcs = Random.Next(3) == 0 ? [] : RandomOrders.Any(Random, Count, 0.3);
        return this;
    }

    /// <summary>The completions, by job, of an order that starts at 0 and never idles.</summary>
    public Rational[] BackToBack(int[] order)
    {
        Rational[] completions = new Rational[Count];
        Rational clock = 0;
        foreach (int job in order)
        {
            completions[job] = clock += P[job];
        }

        return completions;
    }

    /// <summary>The starts, by job, of such an order.</summary>
    public Rational[] Starts(int[] order) => [.. BackToBack(order).Zip(P, (end, duration) => end - duration)];

    /// <inheritdoc cref="ByPriority.Completions"/>
    public Rational[] FillingGaps(int[] priority) =>
        ByPriority.Completions(priority, P, R, job => Arcs.Where(arc => arc.After == job).Select(arc => arc.Before));

    public Problem<T> Problem(
        Rule rule, Objective objective, Rational[]? alphas = null, Rational[]? betas = null, Rational[]? dues = null) => new()
        {
            Rule = rule,
            Objective = objective,
            Preemption = objective == Objective.MaxTardiness && !R.All(Rational.IsZero),
            Jobs = [.. Enumerable.Range(0, Count).Select(job => new Job<T>(P[job].As<T>())
        {
            Release = R[job].As<T>(),
            EarlinessCost = alphas?[job].As<T>(),
            TardinessCost = betas?[job].As<T>(),
            Due = dues?[job].As<T>(),
            After = [.. Arcs.Where(arc => arc.After == job).Select(arc => $"{arc.Before + 1}")],
        })],
        };

    public void ExpectOptimal(Rational optimum, Problem<T> problem, Solution<T> solution) =>
        Expect.Optimal(optimum, problem, solution, Schedule, ToString());

    public override string ToString() =>
        $"Seed {_seed}: p = {string.Join(' ', P)}; r = {string.Join(' ', R)}; "
        + $"arcs = {string.Join(' ', Arcs.Select(arc => $"{arc.Before}<{arc.After}"))}.";
}
