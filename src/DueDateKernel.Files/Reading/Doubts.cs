namespace DueDateKernel.Files.Reading;

/// <summary>
/// What the readers of one input could not be sure of, though it could change a date. Each doubt becomes a warning of the
/// requests that are read from it.
/// </summary>
internal sealed class Doubts
{
    private readonly List<(WarningCode Code, Place? Place, string Text)> _raised = [];

    /// <param name="code">Its kind.</param>
    /// <param name="place">Where it stands, unless it is about an option or the whole input.</param>
    /// <param name="text">Whole sentences: what was seen, how it is read, and the exact option that settles it.</param>
    public void Raise(WarningCode code, Place? place, string text) => _raised.Add((code, place, text));

    /// <summary>Hands over those raised since the last call, worded for a message that names <paramref name="file"/>.</summary>
    public PlanWarning[] Take(Place file)
    {
        PlanWarning[] warnings = [.. _raised.Select(doubt => new PlanWarning(doubt.Code, Where(doubt.Place, file) + doubt.Text))];
        _raised.Clear();
        return warnings;
    }

    private static string Where(Place? place, Place file) => place switch
    {
        { } other when other.File != file.File => $"{other}: ",
        { Line: > 0 and long line, Sheet: var sheet } => $"{(sheet is null ? "Line" : "Row")} {line}: ",
        _ => "",
    };
}
