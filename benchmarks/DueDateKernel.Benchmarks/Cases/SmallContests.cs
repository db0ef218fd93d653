namespace DueDateKernel.Benchmarks;

[DueDateProblem<double>(Rule.Con, Objective.EarlinessTardiness)]
internal static partial class Quote;

/// <summary>The other ways to call the common due date: the dispatch, a generated Solve and a batch.</summary>
internal static class SmallContests
{
    private const int BatchJobs = 16;

    public static IEnumerable<Contest> All =>
    [
        .. ((int[])[16, 100, 1_000, 100_000, 1_000_000]).Select(
            size => Between("con-dispatch", Dispatched, size, "textbook", ConContests.Textbook)),
        Between("con-generated", Generated, 16, "textbook", ConContests.Textbook),
        Between("con-generated", Generated, 8, "run-time-dispatch", Dispatched),
        Between("con-generated", Generated, 16, "run-time-dispatch", Dispatched),
        Batch(100_000),
    ];

    private static Contest Between(
        string name,
        Func<FlatInputs<double>, Func<int, double>> ours,
        int size,
        string baseline,
        Func<FlatInputs<double>, Func<int, double>> theirs) => new(name, size, baseline, () =>
        {
            FlatInputs<double> inputs = ConContests.Random(size);
            return new(inputs.Count, theirs(inputs), ours(inputs));
        });

    private static Func<int, double> Generated(FlatInputs<double> inputs)
    {
        (Schedule<double> schedule, Workspace<double> workspace) = (new(inputs.Size), new());
        (double alpha, double beta, double gamma) = ConContests.Costs<double>();
        return input => Quote.Solve(inputs[input], alpha, beta, gamma, schedule, workspace).Objective;
    }

    private static Func<int, double> Dispatched(FlatInputs<double> inputs)
    {
        (double alpha, double beta, double gamma) = ConContests.Costs<double>();
        Problem<double>[] problems = Inputs.Of(inputs.Count, input => new Problem<double>
        {
            Jobs = Inputs.Of(inputs.Size, job => new Job<double>(inputs[input][job])),
            EarlinessCost = alpha,
            TardinessCost = beta,
            DueDateCost = gamma,
        });
        return input => DueDates.Solve(problems[input]).Objective;
    }

    private static Contest Batch(int problems) => new("batch-two-cores", problems, "one-core", () =>
    {
        double[][] inputs = Inputs.Rotation(problems * BatchJobs, random => Inputs.Uniform(random, problems * BatchJobs));
        Schedule<double> all = new(problems * BatchJobs);
        double[] costs = new double[problems];
        (double alpha, double beta, double gamma) = ConContests.Costs<double>();
        Action<int, Workspace<double>>[] solvers =
            Array.ConvertAll(inputs, Action<int, Workspace<double>> (durations) => (index, workspace) =>
        {
            Range own = (index * BatchJobs)..((index + 1) * BatchJobs);
            ScheduleSpans<double> schedule = new(all.Order[own], all.Starts[own], all.Completions[own], all.DueDates[own]);
            costs[index] = Quote.Solve(durations.AsSpan(own), alpha, beta, gamma, schedule, workspace).Objective;
        });
        Func<int, double> On(BatchRunner<double> runner) => input =>
        {
            runner.Run(problems, solvers[input]);
            return costs[^1];
        };
        return new(inputs.Length, On(new(1)), On(new(2)));
    });
}
