using System.CommandLine;

namespace DueDateKernel.Cli.Commands;

/// <summary>Options are taken as text and parsed by the readers' own code, so that both accept and say the same.</summary>
internal static class Flags
{
    public static Option<string> Text(string name, string value, string help) =>
        new(name) { HelpName = value, Description = help };

    public static Option<string[]> Repeated(string name, string value, string help) =>
        new(name) { HelpName = value, Description = $"{help} May be repeated." };

    public static Option<string> Choice<TEnum>(string name, string help)
        where TEnum : struct, Enum => Text(name, string.Join('|', Spelling.All<TEnum>()), help);

    /// <summary>The parsed value of an option, or the default if it is not given.</summary>
    public static TValue? Read<TValue>(this ParseResult parsed, Option<string> option, Func<string, TValue> parse)
    {
        try
        {
            return parsed.GetValue(option) is { } text ? parse(text) : default;
        }
        catch (InputException error)
        {
            throw error.At(null, option.Name);
        }
    }

    public static TEnum? ReadChoice<TEnum>(this ParseResult parsed, Option<string> option)
        where TEnum : struct, Enum => parsed.Read<TEnum?>(option, text => Spelling.Parse<TEnum>(text));

    public static double? ReadPositive(this ParseResult parsed, Option<string> option) => parsed.Read<double?>(
        option,
        text => NumberText.Parse<double>(text) is > 0 and double value
            ? value
            : throw new InputException(Fault.InvalidOption, $"{InputException.Quote(text)} is not above 0."));

    public static void AddAll(this Command command, params IEnumerable<Option> options)
    {
        foreach (Option option in options)
        {
            command.Options.Add(option);
        }
    }
}

/// <summary>The formats of the commands that have no CSV.</summary>
internal enum PlainFormat
{
    Table,
    Json,
}
