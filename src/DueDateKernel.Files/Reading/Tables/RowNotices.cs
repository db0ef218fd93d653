namespace DueDateKernel.Files.Reading.Tables;

/// <summary>Notices that may apply to any number of rows: each kind is given once, at its first place, with a count.</summary>
internal sealed class RowNotices
{
    private const int MostLinesKept = 10;

    private readonly OrderedDictionary<string, Kind> _kinds = [];

    /// <summary>How many there were, of all kinds.</summary>
    public int Count => _kinds.Values.Sum(kind => kind.Count);

    public IEnumerable<RowsLeftOut> RowsLeftOut =>
        _kinds.Values.Where(kind => kind.LinesLeftOut.Count > 0)
            .Select(kind => new RowsLeftOut(kind.Text, kind.Count, kind.LinesLeftOut));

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

    public void Add(string kind, Place place, string text) => KindOf(kind, place, text).Count++;

    /// <summary>Says why a row is no job.</summary>
    public void LeaveOut(string text, Place row, string? kind = null)
    {
        Kind known = KindOf(kind ?? text, row, text);
        if (known.Count++ < MostLinesKept)
        {
            known.LinesLeftOut.Add(row.Line);
        }
    }

    public void Report(ReadOptions options)
    {
        // An inspection lists the rows that are left out by themselves.
        foreach (Kind kind in _kinds.Values.Where(kind => !options.IsInspection || kind.LinesLeftOut.Count == 0))
        {
            options.Notice(kind.Place, kind.Count == 1 ? $"{kind.Text}." : $"{kind.Text} (and {kind.Count - 1} more like it).");
        }
    }

    private Kind KindOf(string kind, Place place, string text) =>
        _kinds.TryGetValue(kind, out Kind? known) ? known : _kinds[kind] = new(place, text);

    private sealed record Kind(Place Place, string Text)
    {
        public int Count { get; set; }

        public List<long> LinesLeftOut { get; } = [];
    }
}
