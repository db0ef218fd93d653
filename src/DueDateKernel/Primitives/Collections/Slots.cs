namespace DueDateKernel.Primitives;

/// <summary>List operations on the first <c>size</c> items of a span.</summary>
internal static class Slots
{
    public static void Insert<TItem>(Span<TItem> items, int slot, int size, TItem item)
    {
        items[slot..size].CopyTo(items[(slot + 1)..]);
        items[slot] = item;
    }

    public static void Remove<TItem>(Span<TItem> items, int slot, int size) => items[(slot + 1)..size].CopyTo(items[slot..]);
}
