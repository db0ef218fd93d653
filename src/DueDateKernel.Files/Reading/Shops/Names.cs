namespace DueDateKernel.Files.Reading.Shops;

/// <summary>The names of machines or of families. Their case makes no difference, and the first spelling counts.</summary>
internal sealed class Names(params IEnumerable<string> known) : IEnumerable<string>
{
    private readonly HashSet<string> _names = new(known, StringComparer.OrdinalIgnoreCase);

    /// <summary>A name as it was first spelt. A new one is added.</summary>
    public string this[ReadOnlySpan<char> name]
    {
        get
        {
            if (!_names.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(name, out string? first))
            {
                _names.Add(first = name.ToString());
            }

            return first;
        }
    }

    public bool Contains(string name) => _names.Contains(name);

    public IEnumerator<string> GetEnumerator() => _names.GetEnumerator();

    System.Collections.IEnumerator System.Collections.IEnumerable.GetEnumerator() => GetEnumerator();
}
