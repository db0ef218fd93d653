using DueDateKernel.Primitives;

namespace DueDateKernel.Sequencing;

/// <summary>For a warm-up: takes every path of the sort, the matching and the scans that a kind of values can reach.</summary>
/// <remarks>A solver's own trials miss those that need a long list, or that only odd weights lead to.</remarks>
internal static class PrimitivePaths
{
    /// <summary>Enough values for a radix pass, and for a second one within a cluster.</summary>
    public const int ValueCount = 5000;

    // One for each size of the short kernel, which are also those of the general sort's insertion and of its networks.
    private static readonly int[] Counts = [3, 7, 13, 100, 200, ValueCount];

    /// <param name="values"><see cref="ValueCount"/> values that are not negative.</param>
    public static void Run<T>(ReadOnlySpan<T> values)
        where T : struct, INumber<T>
    {
        (Schedule<T> schedule, Workspace<T> workspace) = (new(ValueCount), new());
        foreach (int count in Counts)
        {
            ReadOnlySpan<T> some = values[..count];
            IndexSort.Ascending(some, schedule.Order, workspace);
            IndexSort.Descending(some, schedule.Order, workspace);
            try
            {
                Match(some, Require.Outputs<T>(schedule, some), workspace);
                ArgMin.LastOfWeightedLateness(T.Zero, some, some);
            }
            catch (Exception error) when (error is DueDateException or OverflowException)
            {
                // Values that are too large for the type have taken the path that they can.
            }
        }
    }

    private static void Match<T>(ReadOnlySpan<T> durations, in ScheduleSpans<T> schedule, Workspace<T> workspace)
        where T : struct, INumber<T>
    {
        PositionalWeights<T> plain = new(T.One, T.One, T.One, LastSteps: 0);
        PositionalWeights<T> none = new(T.Zero, T.Zero, T.Zero, LastSteps: 1);
        WeightMatching.Solve(durations, none, schedule, workspace);
        WeightMatching.ShortestFirst(durations, none, schedule, workspace);
        WeightMatching.Solve(durations, plain, schedule, workspace);
        WeightMatching.SolveAnySize(durations, plain, schedule, workspace);
    }
}
