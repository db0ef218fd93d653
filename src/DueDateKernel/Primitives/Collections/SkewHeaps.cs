namespace DueDateKernel.Primitives;

/// <summary>A forest of heaps that merge in amortised O(log n). A heap is named by the index at its top.</summary>
internal readonly ref struct SkewHeaps<TOrder>(Span<int> left, Span<int> right, TOrder order)
    where TOrder : IIndexOrder, allows ref struct
{
    public const int Empty = -1;

    private readonly Span<int> _left = left;
    private readonly Span<int> _right = right;
    private readonly TOrder _order = order;

    /// <summary>Makes <paramref name="index"/> a heap of its own.</summary>
    public void Reset(int index) => _left[index] = _right[index] = Empty;

    /// <summary>Returns the heap that is left without its top.</summary>
    public int RemoveTop(int heap) => Merge(_left[heap], _right[heap]);

    public int Merge(int first, int second)
    {
        TOrder order = _order;
        int top = Empty;
        scoped ref int link = ref top;
        while (first != Empty && second != Empty)
        {
            (first, second) = order.Compare(first, second) <= 0 ? (first, second) : (second, first);
            link = first;
            link = ref _left[first];
            (first, _right[first]) = (_right[first], link);
        }

        link = first == Empty ? second : first;
        return top;
    }
}
