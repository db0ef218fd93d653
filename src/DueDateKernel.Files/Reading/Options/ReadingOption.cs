namespace DueDateKernel.Files.Reading.Options;

/// <summary>One row of <see cref="ReadingOptions"/>.</summary>
/// <param name="Name">Its name in a profile.</param>
/// <param name="Value">What the help calls its value; <see langword="null"/> for a switch.</param>
/// <param name="Help">What it does, in whole sentences.</param>
internal sealed record ReadingOption(string Name, string? Value, string Help)
{
    public string Flag => "--" + Casing.Kebab(Name);

    /// <summary>Adds one value to the options. A setting has no need of it.</summary>
    public Func<ReadOptions, StatedOption, ReadOptions> Apply { get; init; } = (options, _) => options;

    /// <summary>The setting of a request that it stands for, if any.</summary>
    public SettingInfo? Setting { get; init; }

    public bool IsRepeated { get; init; }

    /// <summary>Whether a value is the name of a file.</summary>
    public Func<string, bool> NamesFile { get; init; } = _ => false;

    /// <summary>Whether a command takes it. A quote has settings of its own, and no costs.</summary>
    public bool IsFor(bool isQuote) =>
        Setting is null or { IsOfCalendar: true } or { Id: Vocabulary.Setting.Setup } || Setting.IsForQuotes == isQuote;
}

/// <summary>An option with one value.</summary>
/// <param name="Option">The option.</param>
/// <param name="Text">Its value.</param>
/// <param name="Place">Where a profile states it; <see langword="null"/> on the command line.</param>
internal sealed record StatedOption(ReadingOption Option, string Text, Place? Place = null)
{
    /// <summary>Reads the value, and says in an error which option it is and where.</summary>
    public TValue Read<TValue>(Func<string, TValue> parse)
    {
        try
        {
            return parse(Text);
        }
        catch (InputException error) when (error.Place is null)
        {
            throw error.At(Place, Place is null ? Option.Flag : Option.Name);
        }
    }
}
