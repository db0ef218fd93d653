namespace DueDateKernel.Formats;

/// <summary>A setting as a file or an option states it. A list is stated once for each of its items.</summary>
/// <param name="Id">The setting.</param>
/// <param name="Text">Its value.</param>
/// <param name="Place">Where a file states it; <see langword="null"/> for an option.</param>
internal sealed record StatedSetting(Setting Id, string Text, Place? Place = null)
{
    /// <summary>Whether it describes working time or is measured in it, and so is for <see cref="CalendarSettings"/>.</summary>
    public bool IsOfTime => Id.Info() is { IsOfCalendar: true } or { Kind: ValueKind.Duration };

    /// <summary>Reads the value, and says in an error which setting it is and where.</summary>
    public TValue Read<TValue>(Func<string, TValue> parse)
    {
        try
        {
            return parse(Text);
        }
        catch (InputException error) when (error.Place is null)
        {
            throw Blame(error);
        }
    }

    public InputException Blame(InputException error) => error.At(Place, Place is null ? Id.Info().OptionName : Id.Info().Name);

    /// <summary>The problem with this setting. Those of time are left to <see cref="TimeScale.Finish"/>.</summary>
    public Problem<T> ApplyTo<T>(Problem<T> problem)
        where T : struct, INumber<T> => Id.Info() switch
        {
            _ when IsOfTime => problem,
            { Id: Setting.Rule } => problem with { Rule = Read(Spelling.Parse<Rule>) },
            { Id: Setting.Objective } => problem with { Objective = Read(Spelling.Parse<Objective>) },
            { Kind: ValueKind.Switch } => problem.Turn(Id, Read(ParseSwitch)),
            { Kind: ValueKind.Number } =>
                problem.With(Id, Read(text => NumberText.NotNegative(NumberText.Parse<T>(text), text))),
            var other => throw new InvalidOperationException($"Nothing reads the setting {other.Name}."),
        };

    private static bool ParseSwitch(string text) => bool.TryParse(text, out bool on)
        ? on
        : throw new InputException(Fault.InvalidValue, $"{InputException.Quote(text)} is not true or false.");
}
