using System.Runtime.CompilerServices;

namespace DueDateKernel.Primitives;

/// <summary>Stable index sorts: shortest first (SPT) and longest first (LPT).</summary>
/// <remarks>
/// The order is exact for every number type and the same at every vector width. The worst case is O(n log n). Negative values
/// and infinities are allowed, the two zeros are equal, and NaN is refused.
/// </remarks>
public static class IndexSort
{
    /// <summary>The scratch memory that a sort of <paramref name="count"/> values needs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WorkspaceSize WorkspaceFor(int count) => new(unchecked(((5L * count) + 1) >> 1), 0);

    /// <summary>
    /// Writes the indices of <paramref name="values"/> from the least value to the greatest (SPT), ties by index.
    /// </summary>
    /// <exception cref="DueDateException">
    /// A value is NaN, or <paramref name="order"/> is too short or overlaps the values.
    /// </exception>
    public static void Ascending<T>(ReadOnlySpan<T> values, Span<int> order, Scratch<T> workspace)
        where T : struct, INumber<T> => CheckAndSort(values, order, descending: false, workspace);

    /// <summary>
    /// Writes the indices of <paramref name="values"/> from the greatest value to the least (LPT), ties by index.
    /// </summary>
    /// <exception cref="DueDateException">
    /// A value is NaN, or <paramref name="order"/> is too short or overlaps the values.
    /// </exception>
    public static void Descending<T>(ReadOnlySpan<T> values, Span<int> order, Scratch<T> workspace)
        where T : struct, INumber<T> => CheckAndSort(values, order, descending: true, workspace);

    /// <summary>
    /// <see cref="Ascending"/> for a solver, which has checked its inputs and holds the workspace. It also writes the sorted
    /// values, unless <paramref name="sorted"/> is empty.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static void Rising<T>(ReadOnlySpan<T> values, Span<int> order, Span<T> sorted, in Scratch<T> scratch)
        where T : struct, INumber<T>
    {
        if (!ShortSort<T>.Serves(values.Length) || !new ShortSort<T>(values, descending: false, order, sorted).Run())
        {
            CheckAndSort(values, order, descending: false, scratch);
            Elementwise.Gather(values, order[..sorted.Length], sorted);
        }
    }

    /// <summary>Sorts values that are known to be numbers, and leaves their <see cref="SortKeys"/> in order too.</summary>
    internal static void Sort<T>(ReadOnlySpan<T> values, bool descending, in Records sorted, in Records spare)
        where T : struct, INumber<T>
    {
        KeySort.Sort(values, descending, sorted, spare);
        if (!Simd.Serves<T>())
        {
            SettleExactly(new ByValue<T>(values, descending), sorted);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void CheckAndSort<T>(ReadOnlySpan<T> values, Span<int> order, bool descending, Scratch<T> workspace)
        where T : struct, INumber<T>
    {
        if (order.Length < values.Length)
        {
            throw new DueDateException(
                ErrorCode.BufferTooShort, $"order has room for {order.Length} values, but needs {values.Length}.", nameof(order));
        }

        if (Memory.Overlap(values, order[..values.Length]))
        {
            throw new DueDateException(
                ErrorCode.BufferOverlap, "order shares memory with values. Give each its own.", nameof(order));
        }

        workspace.Reserve(WorkspaceFor(values.Length));
        if (ShortSort<T>.Serves(values.Length) && new ShortSort<T>(values, descending, order, []).Run())
        {
            return;
        }

        if (ValueChecks.IndexOfNaN(values) is int index and >= 0)
        {
            throw new DueDateException(
                ErrorCode.InvalidValue, $"values[{index}] is NaN, which has no place in an order.", nameof(values));
        }

        using WorkspaceClaim claim = workspace.Claim(WorkspaceFor(values.Length));
        Records sorted = new(workspace.TakeWords(values.Length), order[..values.Length]);
        Sort(values, descending, sorted, new(workspace.TakeWords(values.Length), workspace.TakeInts(values.Length)));
    }

    // Approximate keys leave only runs of equal keys to be put right, as long as the conversion to double never reverses two
    // values. That holds for Rational, and is checked for other types.
    private static void SettleExactly<T>(ByValue<T> order, in Records sorted)
        where T : struct, INumber<T>
    {
        Span<int> indices = sorted.Indices;
        for (int start = 0, end; start < indices.Length; start = end)
        {
            bool inOrder = true;
            for (end = start + 1; end < indices.Length && sorted.Keys[end] == sorted.Keys[start]; end++)
            {
                inOrder = inOrder && order.Compare(indices[end - 1], indices[end]) <= 0;
            }

            if (!inOrder)
            {
                ComparisonSort.Sort(indices[start..end], order);
            }

            if (typeof(T) != typeof(Rational) && start > 0 && order.Compare(indices[start - 1], indices[start]) >= 0)
            {
                ComparisonSort.Sort(indices, order);
                return;
            }
        }
    }

    private readonly ref struct ByValue<T>(ReadOnlySpan<T> values, bool descending) : IIndexOrder
        where T : struct, INumber<T>
    {
        private readonly ReadOnlySpan<T> _values = values;

        public int Compare(int left, int right) => descending
            ? _values[right].CompareTo(_values[left])
            : _values[left].CompareTo(_values[right]);
    }
}
