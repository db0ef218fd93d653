namespace DueDateKernel.Files.Reading.Tables;

/// <summary>Notices that may apply to any number of rows: each kind is given once, at its first place, with a count.</summary>
internal sealed class RowNotices
{
    private readonly OrderedDictionary<string, (Place Place, string Text, int More)> _kinds = [];

    /// <summary>How many there were, of all kinds.</summary>
    public int Count => _kinds.Values.Sum(kind => kind.More + 1);

    /// <summary>Counts one more of a kind that has come up before. It spares making a text that is not needed.</summary>
    public bool Counted(string kind)
    {
        bool isKnown = _kinds.ContainsKey(kind);
        if (isKnown)
        {
            Add(kind, default, "");
        }

        return isKnown;
    }

    public void Add(string text, Place place) => Add(text, place, text);

    public void Add(string kind, Place place, string text) =>
        _kinds[kind] = _kinds.TryGetValue(kind, out (Place Place, string Text, int More) seen)
            ? seen with { More = seen.More + 1 }
            : (place, text, 0);

    public void Report(ReadOptions options)
    {
        foreach ((Place place, string text, int more) in _kinds.Values)
        {
            options.Notice(place, more == 0 ? $"{text}." : $"{text} (and {more} more like it).");
        }
    }
}
