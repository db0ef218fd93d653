using DueDateKernel.Files.Reading.Text;

namespace DueDateKernel.Files.Reading.Shops;

/// <summary>
/// The names of machines or of families, each as it is first spelt. Case, spacing, a full stop and the Unicode form make no
/// difference, or a slip of the pen would add a machine to the shop.
/// </summary>
internal sealed class Names
{
    private readonly OrderedDictionary<string, string> _byKey = [];
    private readonly Dictionary<string, string> _bySpelling = [];

    public Names(params IEnumerable<string> known)
    {
        foreach (string name in known)
        {
            _ = this[name];
        }
    }

    public IEnumerable<string> All => _byKey.Values;

    /// <summary>A name as it was first spelt. A new one is added.</summary>
    public string this[ReadOnlySpan<char> name]
    {
        get
        {
            if (!_bySpelling.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(name, out string? first))
            {
                string spelling = name.ToString();
                _byKey.TryAdd(KeyOf(spelling), spelling);
                _bySpelling.Add(spelling, first = _byKey[KeyOf(spelling)]);
            }

            return first;
        }
    }

    public bool Contains(string name) => _byKey.ContainsKey(KeyOf(name));

    private static string KeyOf(string name) => PlainSpelling.Of(name).TrimEnd('.');
}
