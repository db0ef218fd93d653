namespace DueDateKernel.Files.Reading;

/// <summary>What the user has said about a file, where the tool would otherwise have to find out or ask.</summary>
internal sealed record ReadOptions
{
    /// <summary>Receives what the user should know, but which does not stop the run.</summary>
    public required Action<Place, string> Notice { get; init; }

    /// <summary>Receives what could change a date, and is read on a guess or not at all. Copies of the options share it.</summary>
    public Doubts Doubts { get; } = new();

    public InputFormat? Format { get; init; }

    public Encoding? Encoding { get; init; }

    public DecimalMark? DecimalMark { get; init; }

    public DateOrder? DateOrder { get; init; }

    /// <summary>The header of a column, each of whose values makes a request of its own.</summary>
    public string? GroupBy { get; init; }

    /// <summary>The header of a column by which each duration is multiplied.</summary>
    public string? Quantity { get; init; }

    /// <summary>Whether the jobs are to be quoted, so that the fields of a quote are in use.</summary>
    public bool IsQuote { get; init; }

    /// <summary>The calendar of a file that holds no settings.</summary>
    public CalendarSettings Calendar { get; private init; } = CalendarSettings.None;

    public TimeUnit? Unit => Calendar.Unit;

    public string? Sheet { get; init; }

    /// <summary>The one request to take from a file of several, counted from 1.</summary>
    public int? Instance { get; init; }

    /// <summary>Headers with the field that they stand for, or with none if the column is to be left out.</summary>
    public IReadOnlyList<(string Header, JobField? Field)> Columns { get; init; } = [];

    /// <summary>Settings that replace those of the file.</summary>
    public IReadOnlyList<StatedSetting> Overrides { get; init => (field, Calendar) = (value, new(value)); } = [];
}

internal enum InputFormat
{
    Json,
    Jsonl,
    Csv,
    Xlsx,
    Sch,
}
