using System.Runtime.CompilerServices;

namespace DueDateKernel.Primitives;

/// <summary>Sends the longest job to the lightest position, the next longest to the next lightest, and so on.</summary>
/// <remarks>Of equal jobs, the one with the higher index counts as longer.</remarks>
internal static class Placement
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WorkspaceSize WorkspaceFor(int count) => IndexSort.WorkspaceFor(count);

    /// <summary>
    /// Writes the job and its duration at each position, and returns how many positions take the front weight, or −1 for a
    /// double or long that is negative or not finite. <paramref name="spare"/> is overwritten: using memory that is needed
    /// anyway keeps more of a large sort in cache.
    /// </summary>
    public static int Write<T>(
        ReadOnlySpan<T> durations,
        in PositionalWeights<T> weights,
        Span<int> order,
        Span<T> placed,
        Span<T> spare,
        Scratch<T> scratch)
        where T : struct, INumber<T>
    {
        int count = durations.Length;
        Records unsorted = new(Simd.Serves<T>() ? Simd.Cast<T, long>(placed) : scratch.TakeWords(count), order);
        Records sorted = new(Simd.Serves<T>() ? Simd.Cast<T, long>(spare) : scratch.TakeWords(count), scratch.TakeInts(count));
        IndexSort.Sort(durations, descending: false, sorted, unsorted);
        if (Simd.Serves<T>() && count > 0 && (sorted.Keys[0] < 0 || !T.IsFinite(spare[count - 1])))
        {
            return -1;
        }

        return new EndsMerge<T>(durations, sorted, weights, order, placed).Run();
    }

    /// <summary>Writes the jobs and their durations from the shortest to the longest.</summary>
    public static void WriteRising<T>(ReadOnlySpan<T> durations, Span<int> order, Span<T> placed, Scratch<T> scratch)
        where T : struct, INumber<T>
    {
        Records sorted = new(Simd.Serves<T>() ? Simd.Cast<T, long>(placed) : scratch.TakeWords(order.Length), order);
        IndexSort.Sort(
            durations, descending: false, sorted, new(scratch.TakeWords(order.Length), scratch.TakeInts(order.Length)));
        if (!Simd.Serves<T>())
        {
            Elementwise.Gather(durations, order, placed);
        }
    }
}
