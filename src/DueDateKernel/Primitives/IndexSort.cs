namespace DueDateKernel.Primitives;

/// <summary>Stable index sorts.</summary>
public static class IndexSort
{
    /// <summary>The scratch memory that a sort of <paramref name="count"/> values needs.</summary>
    public static WorkspaceSize WorkspaceFor(int count) => WorkspaceSize.OfNumbers(count);

    /// <summary>Writes the indices of <paramref name="values"/> in ascending order (SPT), ties by index.</summary>
    public static void Ascending<T>(ReadOnlySpan<T> values, Span<int> order, Scratch<T> workspace)
        where T : struct, INumber<T> => Sort(values, order, 1, workspace);

    /// <summary>Writes the indices of <paramref name="values"/> in descending order (LPT), ties by index.</summary>
    public static void Descending<T>(ReadOnlySpan<T> values, Span<int> order, Scratch<T> workspace)
        where T : struct, INumber<T> => Sort(values, order, -1, workspace);

    private static void Sort<T>(ReadOnlySpan<T> values, Span<int> order, int direction, Scratch<T> workspace)
        where T : struct, INumber<T>
    {
        order = order[..values.Length];
        for (int i = 0; i < order.Length; i++)
        {
            order[i] = i;
        }

        workspace.Reserve(WorkspaceFor(values.Length));
        ComparisonSort.Sort(order, new ByValue<T>(values, direction));
    }

    private readonly ref struct ByValue<T>(ReadOnlySpan<T> values, int direction) : IIndexOrder
        where T : struct, INumber<T>
    {
        private readonly ReadOnlySpan<T> _values = values;

        public int Compare(int left, int right) => direction * _values[left].CompareTo(_values[right]);
    }
}
