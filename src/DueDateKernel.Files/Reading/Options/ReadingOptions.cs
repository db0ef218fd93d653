using DueDateKernel.Files.Reading.Dates;
using DueDateKernel.Files.Reading.Shops;
using DueDateKernel.Files.Reading.Tables;
using DueDateKernel.Files.Reading.Text;

namespace DueDateKernel.Files.Reading.Options;

/// <summary>
/// The one description of each option that says how a file is read. The command line, a profile, its schema and
/// <see cref="ProblemFileOptions"/> all run on it.
/// </summary>
internal static class ReadingOptions
{
    public static readonly ReadingOption Sheet = new("sheet", "name", "The sheet of a workbook that holds the jobs.")
    {
        Apply = (options, stated) => options with { Sheet = stated.Text },
    };

    public static readonly ReadingOption Column = new(
        "column",
        "field=header",
        "Read a job field from a column or a formula, as in \"duration=Machine hours\" or \"duration=[Setup]+[Qty]*[Run]\".")
    {
        IsRepeated = true,
        Apply = AddChoice,
    };

    public static readonly ReadingOption IgnoreColumn =
        new("ignoreColumn", "header", "Leave this column out, with no note or warning.") { IsRepeated = true, Apply = AddChoice };

    public static readonly ReadingOption Quantity = new("quantity", "header", "Multiply each duration by this column.")
    {
        Apply = (options, stated) => options with { Quantity = stated.Text },
    };

    public static readonly ReadingOption Where =
        new("where", "header=values", "Take only these rows, as in \"Status=Open,Released\" or \"Status!=Closed\".")
        {
            IsRepeated = true,
            Apply = (options, stated) => options with { Conditions = [.. options.Conditions, stated.Read(RowCondition.Parse)] },
        };

    public static readonly ReadingOption SkipStruckOut = new("skipStruckOut", null, "Leave out a workbook's struck-out rows.")
    {
        Apply = (options, stated) => options with { SkipsStruckOut = bool.Parse(stated.Text) },
    };

    public static readonly ReadingOption DateOrder = Choice<DateOrder>(
        "dateOrder",
        "The order of day, month and year in a table, which settles 03/04/2027.",
        (options, order) => options with { DateOrder = order });

    public static readonly ReadingOption Decimal = Choice<DecimalMark>(
        "decimal", "A table's decimal mark, which settles 1,234.", (options, mark) => options with { DecimalMark = mark });

    public static readonly ReadingOption Encoding = new("encoding", "name", "The file's encoding, such as windows-1251.")
    {
        Apply = (options, stated) => options with { Encoding = options.Encoding ?? stated.Read(Encodings.Named) },
    };

    public static readonly ReadingOption Accept =
        new("accept", "code", "Give no warning with this code: the input is meant as it is read.")
        {
            IsRepeated = true,
            Apply = (options, stated) =>
                options with { Accepted = [.. options.Accepted, stated.Read(Spelling.Parse<WarningCode>)] },
        };

    private static readonly ReadingOption HolidayList =
        new("holidays", "file", "More closed days, from a list of dates or an iCalendar file.")
        {
            IsRepeated = true,
            NamesFile = _ => true,
            Apply = (options, stated) => options with
            {
                Overrides =
                    [.. options.Overrides, .. options.ReadFile(stated.Text, file => Holidays.Settings(file, options).ToList())],
            },
        };

    /// <summary>The options, in the order in which they are shown and applied. Files come last, to be read by the rest.</summary>
    public static IReadOnlyList<ReadingOption> All { get; } =
    [
        .. Settings.All.Select(Describe),
        Sheet,
        Column,
        IgnoreColumn,
        Quantity,
        Where,
        SkipStruckOut,
        new("groupBy", "header", "Make each value of this column, such as a plant, a request of its own.")
        {
            Apply = (options, stated) => options with { GroupBy = stated.Text },
        },
        DateOrder,
        Decimal,
        Encoding,
        Choice<InputFormat>(
            "inputFormat", "The kind of file, if it is not recognised.", (options, format) => options with { Format = format }),
        Accept,
        HolidayList,
        new("machines", "count|file", "How many equal machines, or a table of their names, speeds, ready times and families.")
        {
            NamesFile = text => !MachineList.IsCount(text),
            Apply = (options, stated) => options with
            {
                Machines = MachineList.IsCount(stated.Text)
                    ? stated.Read(MachineList.OfCount)
                    : options.ReadFile(stated.Text, file => new MachineTable(new(file, options), options).Read()),
            },
        },
        new("setups", "file", "A matrix of set-up times, from the family of each row to that of each column.")
        {
            NamesFile = _ => true,
            Apply = (options, stated) =>
                options with { Setups = options.ReadFile(stated.Text, file => new SetupMatrix(new(file, options), options)) },
        },
    ];

    /// <summary>The option for a setting, or for one of the files that complete a request, by its name in any case.</summary>
    public static ReadingOption OfSetting(string name) =>
        All.FirstOrDefault(option => option.NamesFile(name) && option.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? Of(Spelling.Parse<Setting>(name));

    public static ReadingOption Of(Setting setting) => All.First(option => option.Setting?.Id == setting);

    /// <summary>Whether a value takes the place of an earlier one. Other values of a repeated option add up.</summary>
    public static bool Replaces(this StatedOption later, StatedOption earlier) =>
        ChoiceIn(later) is { } choice && ChoiceIn(earlier) is { } other ? choice.Rivals(other)
        : later.Option != earlier.Option ? false
        : later.Option == Where
            ? ColumnNames.AreSame(later.Read(RowCondition.Parse).Header, earlier.Read(RowCondition.Parse).Header)
        : !later.Option.IsRepeated;

    private static ColumnChoice? ChoiceIn(StatedOption stated) =>
        stated.Option == Column ? stated.Read(ColumnChoice.Parse)
        : stated.Option == IgnoreColumn ? new(stated.Text) { IsOptional = stated.Place is not null }
        : null;

    private static ReadOptions AddChoice(ReadOptions options, StatedOption stated) =>
        options with { Columns = [.. options.Columns, ChoiceIn(stated)!] };

    private static ReadingOption Choice<TEnum>(string name, string help, Func<ReadOptions, TEnum, ReadOptions> apply)
        where TEnum : struct, Enum => new(name, string.Join('|', Spelling.All<TEnum>()), help)
        {
            Apply = (options, stated) => apply(options, stated.Read(Spelling.Parse<TEnum>)),
        };

    private static ReadingOption Describe(SettingInfo setting)
    {
        string? value = setting.Kind switch
        {
            ValueKind.Switch => null,
            ValueKind.List => "list",
            ValueKind.Number => "number",
            _ => setting.Kind.IsTime() ? "time" : Casing.Kebab(setting.Name),
        };
        return new(setting.Name, value, setting.Description) { Setting = setting, IsRepeated = setting.Kind == ValueKind.List };
    }
}
