namespace DueDateKernel.Vocabulary;

/// <summary>One row of <see cref="Settings"/>.</summary>
/// <param name="Id">The setting.</param>
/// <param name="Kind">What it holds.</param>
/// <param name="Help">What it means, without a full stop.</param>
internal sealed record SettingInfo(Setting Id, ValueKind Kind, string Help)
{
    /// <summary>Its name in JSON, in messages and as a solver's parameter.</summary>
    public string Name { get; } = Casing.Camel(Id.ToString());

    public string OptionName => "--" + Casing.Kebab(Name);

    /// <summary>The value of a number that is not set, if it has one.</summary>
    public int? Default { get; init; } = 0;

    /// <summary>The least value of a number, where it is used.</summary>
    public int Least { get; init; }

    /// <summary>Whether a number must be above zero, where it is used.</summary>
    public bool IsPositive { get; init; }

    /// <summary>The words of a choice, with what each means. The first is the default.</summary>
    public IReadOnlyList<(string Name, string Help)> Choices { get; init; } = [];

    /// <summary>Whether it is part of a rule or an objective.</summary>
    public Func<Rule, Objective, bool> IsUsedBy { get; init; } = (_, _) => true;

    /// <summary>Whether only a quote against promises uses it.</summary>
    public bool IsForQuotes { get; init; }

    /// <summary>Whether it describes working time, which no solver sees.</summary>
    public bool IsOfCalendar { get; init; }

    /// <summary>Whether it describes set-ups. A solver gets it with the shop.</summary>
    public bool IsOfShop { get; init; }

    /// <summary>What a problem has when this is set.</summary>
    public ProblemFeatures Feature { get; init; }

    /// <summary>The help, with the choices and the default.</summary>
    public string Description => Choices.Count > 0
        ? $"{Help}: {string.Join(", ", Choices.Select(choice => $"{choice.Name} ({choice.Help})"))}. Default: {Choices[0].Name}."
        : Kind.IsNumber() && Default is { } value ? $"{Help}. Default: {value}."
        : $"{Help}.";
}
