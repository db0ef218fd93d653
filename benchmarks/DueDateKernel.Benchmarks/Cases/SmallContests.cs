using QuoteService;

namespace DueDateKernel.Benchmarks;

/// <summary>Problems of a few jobs, through a generated Solve: one at a time, and in a batch.</summary>
internal static class SmallContests
{
    private const int BatchJobs = 16;

    public static IEnumerable<Contest> All =>
    [
        Generated(16, "textbook", ConContests.Textbook),
        Generated(8, "run-time-dispatch", Dispatched),
        Generated(16, "run-time-dispatch", Dispatched),
        Batch(100_000),
    ];

    private static Contest Generated(int size, string baseline, Func<double[][], Func<int, double>> against) =>
        new("con-generated", size, baseline, () =>
    {
        double[][] inputs = Inputs.Rotation(size, random => Inputs.Uniform(random, size));
        (Schedule<double> schedule, Workspace<double> workspace) = (new(size), new());
        (double alpha, double beta, double gamma) = ConContests.Costs<double>();
        return new(inputs.Length, against(inputs), input =>
            Quote.Solve(inputs[input], alpha, beta, gamma, schedule, workspace).Objective);
    });

    private static Func<int, double> Dispatched(double[][] inputs)
    {
        (double alpha, double beta, double gamma) = ConContests.Costs<double>();
        Problem<double>[] problems = Array.ConvertAll(inputs, durations => new Problem<double>
        {
            Jobs = Array.ConvertAll(durations, duration => new Job<double>(duration)),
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
