using System.CommandLine;
using DueDateKernel.Files.Reading;
using DueDateKernel.Files.Reading.Text;

namespace DueDateKernel.Cli.Commands;

/// <summary>The options that override a request's settings, and those that say how its file is to be read.</summary>
internal sealed class RequestFlags
{
    private readonly (Setting Setting, Option Option)[] _settings =
        [.. Setting.All.Select(setting => (setting, OptionFor(setting)))];
    private readonly Option<string> _format =
        Flags.Choice<InputFormat>("--input-format", "The kind of file, if it is not recognised.");
    private readonly Option<string> _encoding = Flags.Text("--encoding", "name", "The file's encoding, such as windows-1251.");
    private readonly Option<string> _decimal =
        Flags.Choice<DecimalMark>("--decimal", "A table's decimal mark, which settles 1,234.");
    private readonly Option<string> _unit =
        Flags.Text("--unit", "unit", $"The unit of times: {string.Join(", ", Spelling.All<TimeUnit>())}.");
    private readonly Option<string> _sheet = Flags.Text("--sheet", "name", "The sheet of a workbook that holds the jobs.");
    private readonly Option<string> _instance =
        Flags.Text("--instance", "number", "Take only this request of a file of several, from 1.");

    private readonly Option<string[]> _columns = new("--column")
    {
        HelpName = "field=header",
        Description = "Read a job field from this column, as in \"duration=Machine hours\". May be repeated.",
    };

    private readonly Option<string[]> _ignored =
        new("--ignore-column") { HelpName = "header", Description = "Leave this column out. May be repeated." };

    public IEnumerable<Option> SettingOptions => _settings.Select(entry => entry.Option);

    public IEnumerable<Option> FileOptions => [_instance, _sheet, _columns, _ignored, _unit, _decimal, _encoding, _format];

    public ReadOptions Read(ParseResult parsed, Shell shell) => new()
    {
        Notice = shell.Notice,
        Format = parsed.ReadChoice<InputFormat>(_format),
        Encoding = parsed.Read(_encoding, Encodings.Named),
        DecimalMark = parsed.ReadChoice<DecimalMark>(_decimal),
        Unit = parsed.Read<TimeUnit?>(_unit, text => TimeUnits.Named(text) ?? Spelling.Parse<TimeUnit>(text)),
        Sheet = parsed.GetValue(_sheet),
        Instance = parsed.Read<int?>(_instance, text => ParseInstance(text)),
        Columns =
        [
            .. (parsed.GetValue(_columns) ?? []).Select(ParseColumn),
            .. (parsed.GetValue(_ignored) ?? []).Select(header => (header, (JobField?)null)),
        ],
        Overrides =
        [
            .. _settings.Where(entry => parsed.GetResult(entry.Option) is { Implicit: false })
                .Select(entry => (entry.Setting, TextOf(parsed, entry.Option))),
        ],
    };

    private static Option OptionFor(Setting setting) => setting.Value is { } value
        ? Flags.Text(setting.OptionName, value, setting.Help)
        : new Option<bool>(setting.OptionName) { Description = setting.Help };

    private static string TextOf(ParseResult parsed, Option option) =>
        option is Option<bool> flag ? parsed.GetValue(flag).ToString() : parsed.GetRequiredValue((Option<string>)option);

    private static int ParseInstance(string text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out int number) && number > 0
            ? number
            : throw new InputException(Fault.InvalidOption, $"{InputException.Quote(text)} is not a whole number from 1 up.");

    private static (string Header, JobField? Field) ParseColumn(string text) =>
        text.Split('=', 2) is [string name, [_, ..] header] && Spelling.All<JobField>().Contains(Spelling.Kebab(name))
            ? (header, Spelling.Parse<JobField>(Spelling.Kebab(name)))
            : throw new InputException(
                Fault.InvalidOption,
                $"--column: {InputException.Quote(text)} is not FIELD=HEADER. "
                + $"The fields are {string.Join(", ", JobFields.All)}.");
}
