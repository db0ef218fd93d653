using System.CommandLine;
using DueDateKernel.Files;
using DueDateKernel.Files.Reading;
using DueDateKernel.Files.Reading.Text;

namespace DueDateKernel.Cli.Commands;

/// <summary>The options that override a request's settings, and those that say how its file is to be read.</summary>
/// <param name="isQuote">Whether the settings of a quote are offered too.</param>
internal sealed class RequestFlags(bool isQuote = false)
{
    private readonly (SettingInfo Setting, Option Option)[] _settings =
        [.. Settings.All.Where(setting => isQuote || !setting.IsForQuotes).Select(setting => (setting, OptionFor(setting)))];
    private readonly Option<string> _format =
        Flags.Choice<InputFormat>("--input-format", "The kind of file, if it is not recognised.");
    private readonly Option<string> _encoding = Flags.Text("--encoding", "name", "The file's encoding, such as windows-1251.");
    private readonly Option<string> _decimal =
        Flags.Choice<DecimalMark>("--decimal", "A table's decimal mark, which settles 1,234.");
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

    public IEnumerable<Option> FileOptions => [_instance, _sheet, _columns, _ignored, _decimal, _encoding, _format];

    public ReadOptions Read(ParseResult parsed, Shell shell) => new()
    {
        Notice = shell.Notice,
        Format = parsed.ReadChoice<InputFormat>(_format),
        Encoding = parsed.Read(_encoding, Encodings.Named),
        DecimalMark = parsed.ReadChoice<DecimalMark>(_decimal),
        IsQuote = isQuote,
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
                .SelectMany(entry => TextsOf(parsed, entry.Option), (entry, text) => new StatedSetting(entry.Setting.Id, text)),
        ],
    };

    private static Option OptionFor(SettingInfo setting) => setting.Kind switch
    {
        ValueKind.Switch => new Option<bool>(setting.OptionName) { Description = setting.Description },
        ValueKind.List =>
            new Option<string[]>(setting.OptionName) { HelpName = "list", Description = $"{setting.Description} May be repeated." },
        ValueKind.Choice or ValueKind.Text => Flags.Text(setting.OptionName, Casing.Kebab(setting.Name), setting.Description),
        ValueKind.Number or ValueKind.Duration or ValueKind.Beginning or ValueKind.Deadline =>
            Flags.Text(setting.OptionName, "number", setting.Description),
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
        text.Split('=', 2) is [string name, [_, ..] header] && Spelling.All<JobField>().Contains(Spelling.Kebab(name))
            ? (header, Spelling.Parse<JobField>(Spelling.Kebab(name)))
            : throw new InputException(
                Fault.InvalidOption,
                $"--column: {InputException.Quote(text)} is not FIELD=HEADER. "
                + $"The fields are {string.Join(", ", JobFields.Names)}.");
}
