using System.CommandLine;
using DueDateKernel.Files;
using DueDateKernel.Files.Reading;
using DueDateKernel.Files.Reading.Dates;
using DueDateKernel.Files.Reading.Text;

namespace DueDateKernel.Cli.Commands;

/// <summary>The options that override a request's settings, and those that say how its file is to be read.</summary>
/// <param name="isQuote">Whether it is for a quote, which has settings of its own and no costs.</param>
internal sealed class RequestFlags(bool isQuote = false)
{
    private readonly (SettingInfo Setting, Option Option)[] _settings =
    [
        .. Settings.All.Where(setting => setting.IsOfCalendar || setting.IsForQuotes == isQuote)
            .Select(setting => (setting, OptionFor(setting))),
    ];

    private readonly Option<string> _format =
        Flags.Choice<InputFormat>("--input-format", "The kind of file, if it is not recognised.");
    private readonly Option<string> _encoding = Flags.Text("--encoding", "name", "The file's encoding, such as windows-1251.");
    private readonly Option<string> _decimal =
        Flags.Choice<DecimalMark>("--decimal", "A table's decimal mark, which settles 1,234.");
    private readonly Option<string> _sheet = Flags.Text("--sheet", "name", "The sheet of a workbook that holds the jobs.");
    private readonly Option<string> _instance =
        Flags.Text("--instance", "number", "Take only this request of a file of several, from 1.");

    private readonly Option<string[]> _columns =
        Flags.Repeated("--column", "field=header", "Read a job field from this column, as in \"duration=Machine hours\".");
    private readonly Option<string[]> _ignored = Flags.Repeated("--ignore-column", "header", "Leave this column out.");
    private readonly Option<string[]> _holidays =
        Flags.Repeated("--holidays", "file", "More closed days, from a list of dates or an iCalendar file.");
    private readonly Option<string> _groupBy =
        Flags.Text("--group-by", "header", "Make each value of this column, such as a machine, a request of its own.");
    private readonly Option<string> _quantity = Flags.Text("--quantity", "header", "Multiply each duration by this column.");
    private readonly Option<string> _dateOrder =
        Flags.Choice<DateOrder>("--date-order", "The order of day, month and year in a table, which settles 03/04/2027.");

    public IEnumerable<Option> SettingOptions => _settings.Select(entry => entry.Option).Append(_holidays);

    public IEnumerable<Option> FileOptions =>
        [_instance, _sheet, _groupBy, _columns, _ignored, _quantity, _dateOrder, _decimal, _encoding, _format];

    /// <summary>The files that these options name.</summary>
    public string[] FilesRead(ParseResult parsed) => parsed.GetValue(_holidays) ?? [];

    public ReadOptions Read(ParseResult parsed, Shell shell)
    {
        ReadOptions options = new()
        {
            Notice = shell.Notice,
            IsQuote = isQuote,
            Format = parsed.ReadChoice<InputFormat>(_format),
            Encoding = parsed.Read(_encoding, Encodings.Named),
            DecimalMark = parsed.ReadChoice<DecimalMark>(_decimal),
            Sheet = parsed.GetValue(_sheet),
            Instance = parsed.Read<int?>(_instance, text => ParseInstance(text)),
            GroupBy = parsed.GetValue(_groupBy),
            Quantity = parsed.GetValue(_quantity),
            DateOrder = parsed.ReadChoice<DateOrder>(_dateOrder),
            Columns =
            [
                .. (parsed.GetValue(_columns) ?? []).Select(ParseColumn),
                .. (parsed.GetValue(_ignored) ?? []).Select(header => (header, (JobField?)null)),
            ],
            Overrides =
            [
                .. from entry in _settings
                   where parsed.GetResult(entry.Option) is { Implicit: false }
                   from text in TextsOf(parsed, entry.Option)
                   select new StatedSetting(entry.Setting.Id, text),
            ],
        };
        return options with
        {
            Overrides = [.. options.Overrides, .. FilesRead(parsed).Select(file => ReadHolidays(file, options, shell))],
        };
    }

    private static StatedSetting ReadHolidays(string name, ReadOptions options, Shell shell)
    {
        using Stream stream = shell.OpenInput(name);
        InputFile file = new(Shell.NameOf(name), stream, options with { Encoding = null });
        return new(Setting.Closed, string.Join(',', Holidays.Read(file, options)), file.Place);
    }

    private static Option OptionFor(SettingInfo setting) => setting.Kind switch
    {
        ValueKind.Switch => new Option<bool>(setting.OptionName) { Description = setting.Description },
        ValueKind.List => Flags.Repeated(setting.OptionName, "list", setting.Description),
        ValueKind.Number => Flags.Text(setting.OptionName, "number", setting.Description),
        ValueKind.Duration or ValueKind.Beginning or ValueKind.Deadline =>
            Flags.Text(setting.OptionName, "time", setting.Description),
        _ => Flags.Text(setting.OptionName, Casing.Kebab(setting.Name), setting.Description),
    };

    private static string[] TextsOf(ParseResult parsed, Option option) => option switch
    {
        Option<bool> flag => [parsed.GetValue(flag).ToString()],
        Option<string[]> list => parsed.GetRequiredValue(list),
        _ => [parsed.GetRequiredValue((Option<string>)option)],
    };

    private static int ParseInstance(string text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out int number) && number > 0
            ? number
            : throw new InputException(Fault.InvalidOption, $"{InputException.Quote(text)} is not a whole number from 1 up.");

    private static (string Header, JobField? Field) ParseColumn(string text) =>
        text.Split('=', 2) is [string name, [_, ..] header] && Spelling.All<JobField>().Contains(Casing.Kebab(name))
            ? (header, Spelling.Parse<JobField>(Casing.Kebab(name)))
            : throw new InputException(
                Fault.InvalidOption,
                $"--column: {InputException.Quote(text)} is not FIELD=HEADER. "
                + $"The fields are {string.Join(", ", JobFields.Names)}.");
}
