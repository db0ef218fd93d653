namespace DueDateKernel.Benchmarks;

[DueDateProblem<double>(Rule.Con, Objective.EarlinessTardiness)]
internal static partial class Quote;

/// <summary>The other ways to call the common due date: the dispatch, a generated Solve and batches.</summary>
internal static class SmallContests
{
    private const int BatchJobs = 16;
    private const int Variants = 100;

    public static IEnumerable<Contest> All =>
    [
        .. ((int[])[16, 100, 1_000, 100_000, 1_000_000]).Select(
            size => Between("con-dispatch", Dispatched, size, "textbook", ConContests.Textbook)),
        Between("con-generated", Generated, 16, "textbook", ConContests.Textbook),
        Between("con-generated", Generated, 8, "run-time-dispatch", Dispatched),
        Between("con-generated", Generated, 16, "run-time-dispatch", Dispatched),
        Batch(100_000),
        .. ((int[])[4, 8, 16]).SelectMany(size => (Contest[])[Lanes("con-batch", size), Lanes("slk-et-batch", size)]),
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

    // Both sides write every schedule. The loop gets a Schedule for each problem, which is its quickest way to do so.
    private static Contest Lanes(string name, int size) => new(name, size, "single-solves", () =>
    {
        FlatInputs<double> inputs = ConContests.Random(Variants * size);
        Schedule<double> all = new(inputs.Size);
        Schedule<double>[] each = Inputs.Of(Variants, _ => new Schedule<double>(size));
        (double[] costs, double[] dates, Workspace<double> workspace) = (new double[Variants], new double[Variants], new());
        (double alpha, double beta, double gamma) = ConContests.Costs<double>();
        return name == "con-batch" ? new(inputs.Count, ConLoop, ConBatch) : new(inputs.Count, SlackLoop, SlackBatch);

        double ConLoop(int input)
        {
            for (int k = 0; k < Variants; k++)
            {
                Solution<double> solution =
                    ConSolver.Solve(inputs[input].Slice(k * size, size), alpha, beta, gamma, each[k], workspace);
                (costs[k], dates[k]) = (solution.Objective, solution.Parameters.D);
            }

            return costs[^1];
        }

        double SlackLoop(int input)
        {
            for (int k = 0; k < Variants; k++)
            {
                Solution<double> solution = SlkEarlinessTardinessSolver.Solve(
                    inputs[input].Slice(k * size, size), alpha, beta, gamma, each[k], workspace);
                (costs[k], dates[k]) = (solution.Objective, solution.Parameters.Q);
            }

            return costs[^1];
        }

        double ConBatch(int input)
        {
            ConSolver.SolveBatch(inputs[input], size, alpha, beta, gamma, all, costs, dates, workspace);
            return costs[^1];
        }

        double SlackBatch(int input)
        {
            SlkEarlinessTardinessSolver.SolveBatch(inputs[input], size, alpha, beta, gamma, all, costs, dates, workspace);
            return costs[^1];
        }
    });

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
