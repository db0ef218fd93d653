using DueDateKernel.Files.Reading.Options;
using DueDateKernel.Files.Reading.Shops;
using DueDateKernel.Files.Reading.Text;

namespace DueDateKernel.Files.Reading;

/// <summary>What the user has said about a file, where the tool would otherwise have to find out or ask.</summary>
internal sealed record ReadOptions
{
    /// <summary>Receives what the user should know, but which does not stop the run.</summary>
    public required Action<Place, string> Notice { get; init; }

    /// <summary>Receives what could change a date, and is read on a guess or not at all. Copies share it.</summary>
    public Doubts Doubts { get; init; } = new();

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

    public IReadOnlyList<ColumnChoice> Columns { get; init; } = [];

    /// <summary>What a row must meet to be read.</summary>
    public IReadOnlyList<RowCondition> Conditions { get; init; } = [];

    public bool SkipsStruckOut { get; init; }

    public MachineList? Machines { get; init; }

    public SetupMatrix? Setups { get; init; }

    /// <summary>Whether the command asks for something that only one machine without set-ups has.</summary>
    public bool NeedsPlainMachine { get; init; }

    /// <summary>Whether a table's machines and set-ups can be planned.</summary>
    public bool TakesShop => !NeedsPlainMachine && Stated.TakesShop;

    /// <summary>A problem with the settings of <see cref="Overrides"/> and no jobs, which shows what fields are in use.</summary>
    public Problem<Rational> Stated =>
        Overrides.Aggregate(new Problem<Rational> { Jobs = [] }, (so, setting) => setting.ApplyTo(so));

    /// <summary>The same, without what is said about the columns of the jobs.</summary>
    public ReadOptions ForAnotherTable => this with { Columns = [] };

    /// <summary>The doubts that the user has settled in favour of how the input is read.</summary>
    public IReadOnlyList<WarningCode> Accepted { get; init; } = [];

    /// <summary>Whether any other doubt refuses the input.</summary>
    public bool IsStrict { get; init; }

    /// <summary>Whether the columns and rows that are not read get a report of their own, and so no notice.</summary>
    public bool IsInspection { get; init; }

    /// <summary>Whether a row is a header only if it names a duration. Otherwise the widest row of words will do.</summary>
    public bool NeedsDuration { get; init; } = true;

    /// <summary>Opens a file that an option names.</summary>
    public Func<string, Stream>? OpenFile { get; init; }

    /// <summary>Settings that replace those of the file.</summary>
    public IReadOnlyList<StatedSetting> Overrides { get; init => (field, Calendar) = (value, new(value)); } = [];

    /// <summary>Reads a file that an option names. Its encoding need not be that of the jobs.</summary>
    public TResult ReadFile<TResult>(string name, Func<InputFile, TResult> read)
    {
        using Stream stream = OpenFile?.Invoke(name) ?? throw new InputException(
            Fault.FileAccess, $"An option names this file, but {nameof(ProblemFileOptions.OpenFile)} is not set.", new(name));
        return read(new(name, stream, this with { Encoding = null }));
    }

    /// <summary>Those of some warnings about the input that are not accepted. If it is strict, they are an error.</summary>
    public PlanWarning[] Standing(IEnumerable<PlanWarning> warnings, Place place)
    {
        PlanWarning[] standing = [.. warnings.Where(warning => !Accepted.Contains(warning.Code)).Distinct()];
        return IsStrict && standing.Length > 0 ? throw new InputException(standing, place) : standing;
    }
}

internal enum InputFormat
{
    Json,
    Jsonl,
    Csv,
    Xlsx,
    Sch,
}
