using System.Runtime.CompilerServices;

namespace DueDateKernel.Tests.Search.Grid;

/// <summary>Seeded problems in whole numbers, and their optima by a table over every set of jobs and every time.</summary>
internal static class SumInstances
{
    /// <summary>Mixes releases, arcs, deadlines and free earliness. Small rates and short durations make many ties.</summary>
    public static SumProblem Draw(int seed, int jobCount, double datedShare = 0, int shortest = 1)
    {
        Random random = new(seed);
        double[] Values(int least, int most) =>
            [.. Enumerable.Range(0, jobCount).Select(_ => (double)random.Next(least, most + 1))];
        bool OneIn(int count) => random.Next(count) == 0;

        double[] durations = Values(shortest, OneIn(3) ? 2 : 7);
        (int work, int dearest, bool hasDeadlines, bool hasArcs) = ((int)durations.Sum(), OneIn(2) ? 2 : 9, OneIn(5), OneIn(3));
        double[] rates = [.. durations.Select(_ => random.NextDouble() < datedShare ? 1.0 : 0)];
        (double[] releases, bool isSlack) = (Values(0, OneIn(2) ? 0 : work / 2), seed % 2 == 1);
        double[] dues = Values(hasDeadlines ? work / 2 : 1, OneIn(2) && !hasDeadlines ? work / 2 : 3 * work / 2);
        int[] ranks = [.. Enumerable.Range(0, jobCount).OrderBy(_ => random.Next())];
        Arc[] arcs = [.. ranks.SelectMany((job, rank) => ranks[..rank].Select(before => new Arc(before, job)))];
        return new()
        {
            Durations = durations,
            Releases = releases,
            Dues = [.. dues.Select((due, job) => rates[job] == 0 ? due : isSlack ? releases[job] + durations[job] : 0)],
            Rates = rates,
            EarlinessCosts = Values(0, OneIn(4) ? 0 : dearest),
            TardinessCosts = [.. Values(0, dearest).Select(cost => hasDeadlines ? double.PositiveInfinity : cost)],
            ParameterCost = random.Next(3) * rates.Sum(),
            Graph = new(jobCount, [.. arcs.Where(_ => hasArcs && OneIn(6))]),
            IsSlack = isSlack,
        };
    }

    /// <summary>The least cost over all whole parameters, of one order or of any. Infinite if a deadline is missed.</summary>
    public static double Optimum(SumProblem problem, int[]? order = null)
    {
        (double least, int count) = (double.PositiveInfinity, problem.Rates.Max() > 0 ? Horizon(problem, 0) + 5 : 1);
        for (int parameter = 0; parameter < count && problem.ParameterCost * parameter < least; parameter++)
        {
            least = Math.Min(least, Optimum(problem, parameter, order));
        }

        return least;
    }

    public static double Optimum(SumProblem problem, int parameter, int[]? order)
    {
        int[] jobs = order ?? [.. Enumerable.Range(0, problem.Durations.Length)];
        int horizon = Horizon(problem, parameter);
        int[] predecessors = [.. jobs.Select((_, job) => problem.Graph.Predecessors(job).ToArray().Sum(other => 1 << other))];
        Dictionary<int, double[]> level = new() { [0] = new double[horizon + 1] };
        for (int position = 0; position < jobs.Length; position++)
        {
            Dictionary<int, double[]> next = [];
            foreach ((int done, double[] before) in level)
            {
                foreach (int job in order is null ? jobs : [order[position]])
                {
                    if ((done & (predecessors[job] | (1 << job))) == predecessors[job])
                    {
                        double[]? after = next.GetValueOrDefault(done | (1 << job));
                        after ??= next[done | (1 << job)] = [.. Enumerable.Repeat(double.PositiveInfinity, horizon + 1)];
                        Append(problem, job, parameter, before, after);
                    }
                }
            }

            level = next;
        }

        return level.Values.Single()[horizon];
    }

    private static int Horizon(SumProblem problem, int parameter) => (int)(
        problem.Releases.Max() + problem.Dues.Max(Math.Abs) + (problem.Rates.Max() * parameter) + problem.Durations.Sum());

    // Each table holds the least cost of its jobs when they have ended by each time. The first job pays for the parameter.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Append(SumProblem problem, int job, int parameter, double[] before, double[] after)
    {
        (int duration, double due) = ((int)problem.Durations[job], problem.Dues[job] + (problem.Rates[job] * parameter));
        (double early, double tardy) = (problem.EarlinessCosts[job], problem.TardinessCosts[job]);
        (double least, double fee) = (double.PositiveInfinity, job == 0 ? problem.ParameterCost * parameter : 0);
        for (int end = (int)problem.Releases[job] + duration; end < after.Length; end++)
        {
            double cost = before[end - duration] + (end > due ? tardy * (end - due) : early * (due - end)) + fee;
            least = double.MinNative(least, cost);
            after[end] = double.MinNative(after[end], least);
        }
    }
}

/// <summary>
/// A sum with at most one parameter x: job j is due at Dues[j] + Rates[j]·x. An infinite β makes that a deadline.
/// </summary>
internal sealed record SumProblem
{
    public double[] Durations { get; init; }

    public double[] Releases { get; init; }

    public double[] Dues { get; init; }

    public double[] Rates { get; init; }

    public double[] EarlinessCosts { get; init; }

    public double[] TardinessCosts { get; init; }

    public double ParameterCost { get; init; }

    public PrecedenceGraph Graph { get; init; }

    public bool IsSlack { get; init; }

    public Problem<double> ToProblem()
    {
        bool hasDeadlines = double.IsInfinity(TardinessCosts[0]);
        Rule rule = Rates.Sum() == 0 ? Rule.Given : IsSlack ? Rule.Slk : Rule.Con;
        return new()
        {
            Rule = rule,
            Objective = hasDeadlines ? Objective.Earliness : Objective.EarlinessTardiness,
            DueDateCost = rule == Rule.Con ? ParameterCost / Rates.Sum() : 0,
            QCost = rule == Rule.Slk ? ParameterCost : 0,
            Jobs = [.. Durations.Select((duration, job) => new Job<double>(duration)
            {
                Release = Releases[job],
                Due = Rates[job] == 0 ? Dues[job] : null,
                EarlinessCost = EarlinessCosts[job],
                TardinessCost = hasDeadlines ? null : TardinessCosts[job],
                After = [.. Graph.Predecessors(job).ToArray().Select(before => $"{before + 1}")],
            })],
        };
    }
}
