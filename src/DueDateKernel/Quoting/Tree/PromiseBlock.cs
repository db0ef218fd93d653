using System.Runtime.CompilerServices;

namespace DueDateKernel.Quoting;

/// <summary>Orders that run back to back: one order in a leaf of the tree, or a whole subtree above the leaves.</summary>
/// <param name="Promise">The promise of the first, by which the tree is ordered.</param>
/// <param name="Work">Their total duration.</param>
/// <param name="LatestStart">The latest start of the first at which all keep their promises.</param>
/// <param name="Link">The id of the order, or the node of the subtree.</param>
internal readonly record struct PromiseBlock<T>(T Promise, T Work, T LatestStart, long Link)
    where T : struct, INumber<T>
{
    public int Child => unchecked((int)Link);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PromiseBlock<T> OfOrder(long id, T duration, T promise) =>
        new(promise, duration, Tolerance.After(promise) - duration, id);

    /// <summary>Always computed afresh from the parts and never adjusted, so that rounding errors cannot pile up.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PromiseBlock<T> Join(ReadOnlySpan<PromiseBlock<T>> parts, int node)
    {
        (T work, T latestStart) = (T.Zero, parts[0].LatestStart);
        foreach (ref readonly PromiseBlock<T> part in parts)
        {
            latestStart = T.MinNative(latestStart, part.LatestStart - work);
            work += part.Work;
        }

        return new(parts[0].Promise, work, latestStart, node);
    }
}
