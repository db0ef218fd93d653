using DueDateKernel.Engine;
using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Rules;

/// <summary>The cases in which one order is optimal for all parameters that matter, so that nothing is searched.</summary>
internal static class KnownOrder
{
    public static int[]? Find<T>(GeneralProblem<T> problem)
        where T : struct, INumber<T>
    {
        if (problem.Input.KeepsOrder || problem.Count <= 1)
        {
            return Orders.Identity(problem.Count);
        }

        if (problem.Input.AgreedDates.Any(date => date is not null))
        {
            return null;
        }

        bool isPlain = problem.Graph.ArcCount == 0 && !problem.HasReleases;
        return (problem.Input.Rule, problem.Objective) switch
        {
            // Only the last completion counts, and the order of releases makes it least.
            (Rule.Con, Objective.MaxTardiness) when problem.TardinessCosts.All(cost => cost == problem.TardinessCosts[0]) =>
                Orders.AlongArcs(Orders.Ascending<T>(problem.Releases), problem.Graph),

            // All jobs end by d, so backwards in time this is Smith's rule.
            (Rule.Con, Objective.Earliness) when isPlain => ByRisingRatio(problem),

            // d lies between the first completion and the last, and q between the first start and the last.
            (Rule.Con, Objective.MaxDeviation) => WithLongestAtOneEnd(problem, isFirst: true),
            (Rule.Slk, Objective.MaxDeviation) => WithLongestAtOneEnd(problem, isFirst: false),

            // With k ≥ 1, shortest first is the order of due dates and of slacks, so it is best on both sides.
            (Rule.Twk, Objective.MaxDeviation) when isPlain => Orders.Ascending<T>(problem.Durations),
            _ => null,
        };
    }

    private static int[] ByRisingRatio<T>(GeneralProblem<T> problem)
        where T : struct, INumber<T>
    {
        int[] timed = [.. Orders.Identity(problem.Count).Where(job => problem.Durations[job] > T.Zero)];
        int[] ranked = Orders.Ascending<T>([.. timed.Select(job => problem.EarlinessCosts[job] / problem.Durations[job])]);
        return [.. ranked.Select(rank => timed[rank]), .. Orders.Identity(problem.Count).Except(timed)];
    }

    private static int[] WithLongestAtOneEnd<T>(GeneralProblem<T> problem, bool isFirst)
        where T : struct, INumber<T>
    {
        PrecedenceGraph graph = problem.Graph;
        int[] order = graph.TopologicalOrder.ToArray();
        int longest = order.Where(job => (isFirst ? graph.Predecessors(job) : graph.Successors(job)).IsEmpty)
            .MaxBy(job => problem.Durations[job]);
        Orders.Move(order, order.IndexOf(longest), isFirst ? 0 : order.Length - 1);
        return order;
    }
}
