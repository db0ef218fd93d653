namespace DueDateKernel.Search;

/// <summary>The cases in which one sequence is optimal for all parameters that matter, so that nothing is searched.</summary>
internal static class KnownSequence
{
    public static int[]? Find<T>(GeneralInput<T> input, SearchProblem<T> problem)
        where T : struct, INumber<T>
    {
        if (problem.Count == 0 || (problem.Machines.Count == 1 && (input.KeepsOrder || problem.Count == 1)))
        {
            return Sequences.Unplaced(Sequences.Identity(problem.Count), problem.Machines.Count);
        }

        if (!problem.Machines.IsPlain || input.AgreedDates.Any(date => date is not null))
        {
            return null;
        }

        bool isPlain = problem.Graph.ArcCount == 0 && !problem.HasReleases;
        return (input.Rule, input.Objective) switch
        {
            // Only the last completion counts, and the order of releases makes it least.
            (Rule.Con, Objective.MaxTardiness) when input.TardinessCosts.All(cost => cost == input.TardinessCosts[0]) =>
                Sequences.AlongArcs(Sequences.Ascending<T>(problem.Releases), problem.Graph),

            // All jobs end by d, so backwards in time this is Smith's rule.
            (Rule.Con, Objective.Earliness) when isPlain => ByRisingRatio(input.EarlinessCosts, input.Durations),

            // d lies between the first completion and the last, and q between the first start and the last.
            (Rule.Con, Objective.MaxDeviation) => WithLongestAtOneEnd(problem, isFirst: true),
            (Rule.Slk, Objective.MaxDeviation) => WithLongestAtOneEnd(problem, isFirst: false),

            // With k ≥ 1, shortest first is the order of due dates and of slacks, so it is best on both sides.
            (Rule.Twk, Objective.MaxDeviation) when isPlain => Sequences.Ascending<T>(problem.Durations),

            // A k that costs more than it could save is zero. Every job is then tardy, which is Smith's rule.
            (Rule.Twk, Objective.EarlinessTardiness) when isPlain && problem.Range.IsPoint =>
                [.. Enumerable.Reverse(ByRisingRatio(input.TardinessCosts, input.Durations))],
            _ => null,
        };
    }

    private static int[] ByRisingRatio<T>(T[] weights, T[] durations)
        where T : struct, INumber<T>
    {
        int[] all = Sequences.Identity(weights.Length);
        int[] timed = Array.FindAll(all, job => durations[job] > T.Zero);
        int[] ranked = Sequences.Ascending<T>([.. timed.Select(job => weights[job] / durations[job])]);
        return [.. ranked.Select(rank => timed[rank]), .. all.Where(job => T.IsZero(durations[job]))];
    }

    private static int[] WithLongestAtOneEnd<T>(SearchProblem<T> problem, bool isFirst)
        where T : struct, INumber<T>
    {
        PrecedenceGraph graph = problem.Graph;
        int[] sequence = graph.TopologicalOrder.ToArray();
        int longest = sequence.Where(job => (isFirst ? graph.Predecessors(job) : graph.Successors(job)).IsEmpty)
            .MaxBy(job => problem.Durations[job]);
        Sequences.Move(sequence, sequence.IndexOf(longest), isFirst ? 0 : sequence.Length - 1);
        return sequence;
    }
}
