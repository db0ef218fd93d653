namespace DueDateKernel;

/// <summary>Numbers the families of a shop in the order in which they are first named.</summary>
internal sealed class Families
{
    /// <summary>The index that stands for no family.</summary>
    public const int None = -1;

    private readonly Dictionary<string, int> _indexOf = new(StringComparer.Ordinal);
    private readonly List<string> _names = [];

    public int Count => _names.Count;

    public string? NameOf(int family) => family == None ? null : _names[family];

    /// <summary>The index of a family, or <see cref="None"/> for no name or an unknown one.</summary>
    public int Find(string? name) => name is null ? None : _indexOf.GetValueOrDefault(name, None);

    /// <summary>The index of a family, which is new if the name is.</summary>
    public int Add(string? name)
    {
        if (name is not null && _indexOf.TryAdd(name, Count))
        {
            _names.Add(name);
        }

        return Find(name);
    }
}
