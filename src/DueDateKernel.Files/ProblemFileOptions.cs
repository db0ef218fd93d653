using DueDateKernel.Files.Reading;

namespace DueDateKernel.Files;

/// <summary>What a file does not say itself. Each is an option of <c>ddk</c> too, by which messages call it.</summary>
public sealed record ProblemFileOptions
{
    /// <summary>
    /// Settings that replace those of the file, by their names in JSON and as they are written in options, such as
    /// <c>["start"] = "2027-03-01"</c>. A table with dates needs those of its calendar here.
    /// </summary>
    public IReadOnlyDictionary<string, string> Settings { get; init; } = new Dictionary<string, string>();

    /// <summary>Headers, each with the name of the job field that it holds, or <see langword="null"/> to leave it out.</summary>
    public IReadOnlyDictionary<string, string?> Columns { get; init; } = new Dictionary<string, string?>();

    /// <summary>Whether the jobs are for <see cref="DueDates.Quote"/>, which reads requested dates and no costs.</summary>
    public bool ForQuote { get; init; }

    /// <summary>The sheet of a workbook that holds the jobs.</summary>
    public string? Sheet { get; init; }

    /// <summary>The header of a column by which each duration is multiplied.</summary>
    public string? Quantity { get; init; }

    /// <summary>The encoding of a text that has no byte-order mark.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>Settles a number such as <c>1,234</c>.</summary>
    public DecimalMark? DecimalMark { get; init; }

    /// <summary>Settles a date such as <c>3/4/2027</c>.</summary>
    public DateOrder? DateOrder { get; init; }

    internal ReadOptions For(Action<Place, string> notice) => new()
    {
        Notice = notice,
        Overrides = [.. Settings.Select(setting => new StatedSetting(Spelling.Parse<Setting>(setting.Key), setting.Value))],
        Columns = [.. Columns.Select(column => (column.Key, FieldNamed(column.Value)))],
        IsQuote = ForQuote,
        Sheet = Sheet,
        Encoding = Encoding,
        DecimalMark = DecimalMark,
        DateOrder = DateOrder,
        Quantity = Quantity,
    };

    private static JobField? FieldNamed(string? name) => name is null ? null : Spelling.Parse<JobField>(name);
}
