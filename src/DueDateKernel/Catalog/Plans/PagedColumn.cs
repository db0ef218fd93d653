namespace DueDateKernel.Catalog;

/// <summary>
/// A copy of a column, in arrays that stay off the large object heap. Only a full collection frees that heap, and most of it then
/// goes back to the system. A large plan there would fault in all its memory anew, which can take longer than the solve.
/// </summary>
internal readonly struct PagedColumn<TItem>
{
    // That heap begins at 85,000 bytes, so an item may have 40.
    private const int PageLength = 2048;

    // The first stands alone, so that a short column is one object.
    private readonly TItem[] _first;
    private readonly TItem[][] _rest;

    public PagedColumn(ReadOnlySpan<TItem> items)
    {
        _first = Page(items, 0);
        _rest = items.Length > PageLength ? new TItem[(items.Length - 1) / PageLength][] : [];
        for (int page = 0; page < _rest.Length; page++)
        {
            _rest[page] = Page(items, page + 1);
        }
    }

    public TItem this[int index] => index < PageLength ? _first[index] : _rest[(index / PageLength) - 1][index % PageLength];

    public TItem[] ToArray()
    {
        TItem[] items = new TItem[_first.Length + _rest.Sum(page => page.Length)];
        _first.CopyTo(items, 0);
        for (int page = 0; page < _rest.Length; page++)
        {
            _rest[page].CopyTo(items, (page + 1) * PageLength);
        }

        return items;
    }

    private static TItem[] Page(ReadOnlySpan<TItem> items, int page)
    {
        items = items[(page * PageLength)..];
        TItem[] copy = GC.AllocateUninitializedArray<TItem>(Math.Min(items.Length, PageLength));
        items[..copy.Length].CopyTo(copy);
        return copy;
    }
}
