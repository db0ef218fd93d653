namespace DueDateKernel;

/// <summary>The set-up time from one family to another, both by index.</summary>
internal readonly record struct SetupEntry<T>(int From, int To, T Time)
    where T : struct, INumber<T>;

/// <summary>The entries of a table of set-ups, as compressed rows, so that memory grows with the entries given.</summary>
internal sealed class SetupTable<T>
    where T : struct, INumber<T>
{
    private readonly SetupEntry<T>[] _entries;
    private readonly int[] _offsets;

    /// <param name="entries">The entries, in any order. The array is sorted and kept.</param>
    public SetupTable(SetupEntry<T>[] entries)
    {
        Array.Sort(Array.ConvertAll(entries, entry => ((long)entry.From << 32) + entry.To), entries);
        _entries = entries;
        _offsets = new int[entries.Length == 0 ? 1 : entries[^1].From + 2];
        foreach (SetupEntry<T> entry in entries)
        {
            _offsets[entry.From + 1]++;
        }

        for (int family = 1; family < _offsets.Length; family++)
        {
            _offsets[family] += _offsets[family - 1];
        }
    }

    /// <summary>All entries, by their first family and then by their second.</summary>
    public ReadOnlySpan<SetupEntry<T>> Entries => _entries;

    /// <summary>The entries from a family, by their second one. An index that the table does not know has none.</summary>
    public ReadOnlySpan<SetupEntry<T>> From(int family) =>
        family >= 0 && family < _offsets.Length - 1 ? _entries.AsSpan(_offsets[family].._offsets[family + 1]) : [];

    /// <summary>The entry for two families, if there is one, in O(log families).</summary>
    public T? Find(int from, int to)
    {
        ReadOnlySpan<SetupEntry<T>> row = From(from);
        (int low, int high) = (0, row.Length);
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = row[middle].To < to ? (middle + 1, high) : (low, middle);
        }

        return low < row.Length && row[low].To == to ? row[low].Time : null;
    }

    public SetupTable<TOther> ConvertTo<TOther>(Converter<T, TOther> convert)
        where TOther : struct, INumber<TOther> =>
        new(Array.ConvertAll(_entries, entry => new SetupEntry<TOther>(entry.From, entry.To, convert(entry.Time))));
}
