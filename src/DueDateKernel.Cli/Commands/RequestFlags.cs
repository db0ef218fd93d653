using System.CommandLine;
using DueDateKernel.Files;
using DueDateKernel.Files.Reading;
using DueDateKernel.Files.Reading.Options;

namespace DueDateKernel.Cli.Commands;

/// <summary>The options that override a request's settings, and those that say how its file is to be read.</summary>
/// <param name="isQuote">Whether it is for a quote or for a plan; <see langword="null"/> takes the settings of both.</param>
internal sealed class RequestFlags(bool? isQuote = false)
{
    private readonly (ReadingOption Meaning, Option Flag)[] _flags =
    [
        .. ReadingOptions.All.Where(option => isQuote is null || option.IsFor(isQuote.Value))
            .Select(option => (option, FlagFor(option))),
    ];

    private readonly Option<string> _profile =
        Flags.Text("--profile", "file", "Options that 'ddk inspect --save' wrote. Those on the command line win.");
    private readonly Option<bool> _strict = new("--strict") { Description = "Make a warning about the input an error." };
    private readonly Option<string> _instance =
        Flags.Text("--instance", "number", "Take only this request of a file of several, from 1.");

    public IEnumerable<Option> SettingOptions =>
        _flags.Where(entry => entry.Meaning.Setting is not null).Select(entry => entry.Flag);

    public IEnumerable<Option> FileOptions =>
        [_profile, _strict, _instance, .. _flags.Select(entry => entry.Flag).Except(SettingOptions)];

    /// <summary>The profile's file, if one is named.</summary>
    public string[] ProfileFile(ParseResult parsed) => parsed.GetValue(_profile) is { } name ? [name] : [];

    /// <summary>The options of the command line, over those of the profile.</summary>
    public ReadingProfile Stated(ParseResult parsed, Shell shell)
    {
        ReadingProfile given = new(
            from entry in _flags
            where parsed.GetResult(entry.Flag) is { Implicit: false }
            from text in TextsOf(parsed, entry.Flag)
            select new StatedOption(entry.Meaning, text));
        return given.Over(parsed.GetValue(_profile) is { } name ? Load(name, shell) : null);
    }

    public ReadOptions Read(ParseResult parsed, Shell shell) => Stated(parsed, shell).ApplyTo(Unsaved(parsed, shell));

    /// <summary>The options that belong to one run, and that no profile keeps.</summary>
    public ReadOptions Unsaved(ParseResult parsed, Shell shell) => new()
    {
        Notice = shell.Notice,
        OpenFile = shell.OpenInput,
        IsQuote = isQuote == true,
        IsStrict = parsed.GetValue(_strict),
        Instance = parsed.Read<int?>(_instance, text => ParseInstance(text)),
    };

    // A profile names its files from its own folder, so that it works from any other.
    private static ReadingProfile Load(string name, Shell shell)
    {
        using Stream stream = shell.OpenInput(name);
        return ReadingProfile.Read(stream, Shell.NameOf(name))
            .WithFiles(file => Path.Combine(Path.GetDirectoryName(name) ?? "", file));
    }

    private static Option FlagFor(ReadingOption option) =>
        option.Value is null ? new Option<bool>(option.Flag) { Description = option.Help }
        : option.IsRepeated ? Flags.Repeated(option.Flag, option.Value, option.Help)
        : Flags.Text(option.Flag, option.Value, option.Help);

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
}
