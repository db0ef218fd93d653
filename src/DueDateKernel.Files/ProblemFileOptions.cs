using DueDateKernel.Files.Reading;
using DueDateKernel.Files.Reading.Options;

namespace DueDateKernel.Files;

/// <summary>What a file does not say itself. Each is an option of <c>ddk</c> too, by which messages call it.</summary>
public sealed record ProblemFileOptions
{
    /// <summary>
    /// Settings that replace those of the file, by their names in JSON and as they are written in options, such as
    /// <c>["start"] = "2027-03-01"</c>. A table with dates needs those of its calendar here. <c>machines</c>, <c>setups</c> and
    /// <c>holidays</c> may name files, which <see cref="OpenFile"/> opens.
    /// </summary>
    public IReadOnlyDictionary<string, string> Settings { get; init; } = new Dictionary<string, string>();

    /// <summary>
    /// Headers, each with the name of the job field that it holds, or <see langword="null"/> to leave it out. A formula such as
    /// <c>[Setup]+[Qty]*[Run]</c> may stand in place of a header.
    /// </summary>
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

    /// <summary>Conditions that a row must meet, such as <c>Status=Open,Released</c> or <c>Status!=Closed</c>.</summary>
    public IReadOnlyList<string> Where { get; init; } = [];

    /// <summary>Whether the struck-out rows of a workbook are left out.</summary>
    public bool SkipStruckOut { get; init; }

    /// <summary>The warnings that are not to be given, because the input is meant as it is read.</summary>
    public IReadOnlyList<WarningCode> Accept { get; init; } = [];

    /// <summary>Whether a warning about the input is an <see cref="InputException"/>, with the warning's code.</summary>
    public bool Strict { get; init; }

    /// <summary>Saved options. Those that are set here win.</summary>
    public ReadingProfile? Profile { get; init; }

    /// <summary>
    /// Opens a file that a setting or the profile names; the stream is closed after reading. Without it such a name is
    /// refused, so that an uploaded profile cannot read the server's files.
    /// </summary>
    public Func<string, Stream>? OpenFile { get; init; }

    /// <summary>The options that no profile keeps. The encoding may be one that has no name.</summary>
    internal ReadOptions Unsaved(Action<Place, string> notice) =>
        new() { Notice = notice, IsQuote = ForQuote, IsStrict = Strict, OpenFile = OpenFile, Encoding = Encoding };

    internal IEnumerable<StatedOption> Stated()
    {
        (ReadingOption Option, string? Text)[] values =
        [
            .. Settings.Select(setting => (ReadingOptions.OfSetting(setting.Key), setting.Value)),
            .. Columns.Select(column => column.Value is null
                ? (ReadingOptions.IgnoreColumn, column.Key)
                : (ReadingOptions.Column, $"{column.Value}={column.Key}")),
            .. Where.Select(condition => (ReadingOptions.Where, condition)),
            .. Accept.Select(code => (ReadingOptions.Accept, Spelling.Of(code))),
            (ReadingOptions.Sheet, Sheet),
            (ReadingOptions.Quantity, Quantity),
            (ReadingOptions.SkipStruckOut, SkipStruckOut ? bool.TrueString : null),
            (ReadingOptions.Encoding, Encoding?.WebName),
            (ReadingOptions.Decimal, DecimalMark is { } mark ? Spelling.Of(mark) : null),
            (ReadingOptions.DateOrder, DateOrder is { } order ? Spelling.Of(order) : null),
        ];
        return values.Where(value => value.Text is not null).Select(value => new StatedOption(value.Option, value.Text!));
    }
}
