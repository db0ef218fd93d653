namespace DueDateKernel.Files.Reading.Tables;

/// <summary>Notices that may apply to any number of rows: each kind is given once, at its first place, with a count.</summary>
internal sealed class Tally
{
    private readonly OrderedDictionary<string, (Place Place, string Text, int More)> _kinds = [];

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
