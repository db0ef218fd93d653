namespace DueDateKernel.Primitives;

/// <summary>An order on indices. It is a struct, so that it inlines, and may be a ref struct that holds spans.</summary>
internal interface IIndexOrder
{
    /// <summary>Negative when <paramref name="left"/> goes first, zero for a tie.</summary>
    int Compare(int left, int right);
}

/// <summary>Sorts indices by an order that has no numeric key, such as a ratio compared by cross-multiplying.</summary>
internal static class ComparisonSort
{
    /// <summary>
    /// Heap sort, ties by index: O(n log n) at worst, in place, and safe when rounding makes the order inconsistent.
    /// </summary>
    public static void Sort<TOrder>(Span<int> indices, TOrder order)
        where TOrder : IIndexOrder, allows ref struct
    {
        for (int root = (indices.Length / 2) - 1; root >= 0; root--)
        {
            SiftDown(indices, root, indices[root], order);
        }

        for (int end = indices.Length - 1; end > 0; end--)
        {
            int displaced = indices[end];
            indices[end] = indices[0];
            SiftDown(indices[..end], 0, displaced, order);
        }
    }

    private static void SiftDown<TOrder>(Span<int> heap, int hole, int index, TOrder order)
        where TOrder : IIndexOrder, allows ref struct
    {
        while (hole < heap.Length / 2)
        {
            int child = (2 * hole) + 1;
            if (child + 1 < heap.Length && Precedes(heap[child], heap[child + 1], order))
            {
                child++;
            }

            if (!Precedes(index, heap[child], order))
            {
                break;
            }

            heap[hole] = heap[child];
            hole = child;
        }

        heap[hole] = index;
    }

    private static bool Precedes<TOrder>(int left, int right, TOrder order)
        where TOrder : IIndexOrder, allows ref struct
    {
        int comparison = order.Compare(left, right);
        return comparison < 0 || (comparison == 0 && left < right);
    }
}
