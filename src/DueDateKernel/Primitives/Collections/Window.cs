namespace DueDateKernel.Primitives;

/// <summary>
/// The part of some parallel spans that a list occupies. Removal moves the shorter side, which halves the copying.
/// </summary>
/// <remarks>Only an insertion moves the end up, so the spans need one slot for each item that is ever inserted.</remarks>
internal readonly record struct Window(int First, int End)
{
    /// <summary>Returns the window as it is afterwards.</summary>
    public Window Insert<TItem>(Span<TItem> items, int slot, TItem item)
    {
        items[slot..End].CopyTo(items[(slot + 1)..]);
        items[slot] = item;
        return new(First, End + 1);
    }

    /// <inheritdoc cref="Insert"/>
    public Window Remove<TItem>(Span<TItem> items, int slot)
    {
        if (slot - First < End - slot)
        {
            items[First..slot].CopyTo(items[(First + 1)..]);
            return new(First + 1, End);
        }

        items[(slot + 1)..End].CopyTo(items[slot..]);
        return new(First, End - 1);
    }
}
