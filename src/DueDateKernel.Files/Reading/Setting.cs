namespace DueDateKernel.Files.Reading;

/// <summary>
/// A field of a request other than its jobs. The JSON reader and the options are both made from <see cref="All"/>.
/// </summary>
/// <param name="Name">The name in JSON. The option is the same in kebab case.</param>
/// <param name="Value">What kind of value it takes, for the help; <see langword="null"/> for true or false.</param>
/// <param name="Help">What it means.</param>
internal sealed record Setting(string Name, string? Value, string Help)
{
    private const string Number = "number";

    public static IReadOnlyList<Setting> All { get; } =
    [
        new("rule", "rule", "How a job of duration p and release r gets its due date: con (one date d for all; the default), "
            + "slk (r + p + q), twk (k*p), twk-power (k*p^c), ppw (k*p + q) or given (its own)."),
        new("objective", "objective", "What to minimise: earliness-tardiness (the default), earliness (no job may be late), "
            + "max-tardiness or max-deviation."),
        new("earlinessCost", Number, "The cost of a job ending one time unit early. Default: 1."),
        new("tardinessCost", Number, "The cost of a job ending one time unit late. Default: 1."),
        new("dueDateCost", Number, "The cost, for each job, of one time unit of the common due date d. Default: 0."),
        new("kCost", Number, "The cost of the factor k. Default: 0."),
        new("kSquaredCost", Number, "The cost of k squared, under max-tardiness. Default: 0."),
        new("qCost", Number, "The cost of the slack q. Default: 0."),
        new("qSquaredCost", Number, "The cost of q squared, under max-tardiness. Default: 0."),
        new("cCost", Number, "The cost of the exponent c. Default: 0."),
        new("cMax", Number, "The largest exponent c. Default: 4."),
        new("eta", Number, "Makes the earliness objective exponential, at this rate."),
        new("preemption", null, "Jobs may be interrupted and resumed."),
        new("keepOrder", null, "Jobs run in the order of the file."),
        new("fromRelease", null, "twk and ppw count a due date from the job's release."),
        new("nonNegativeQ", null, "Under max-deviation, q may not be negative."),
    ];

    public bool IsSwitch => Value is null;

    public string OptionName => "--" + Spelling.Kebab(Name);

    public Problem<T> Apply<T>(Problem<T> problem, string text)
        where T : struct, INumber<T>
    {
        T number = Value == Number ? NumberText.NotNegative(NumberText.Parse<T>(text), text) : T.Zero;
        bool on = IsSwitch && bool.Parse(text);
        return Name switch
        {
            "rule" => problem with { Rule = Spelling.Parse<Rule>(text) },
            "objective" => problem with { Objective = Spelling.Parse<Objective>(text) },
            "earlinessCost" => problem with { EarlinessCost = number },
            "tardinessCost" => problem with { TardinessCost = number },
            "dueDateCost" => problem with { DueDateCost = number },
            "kCost" => problem with { KCost = number },
            "kSquaredCost" => problem with { KSquaredCost = number },
            "qCost" => problem with { QCost = number },
            "qSquaredCost" => problem with { QSquaredCost = number },
            "cCost" => problem with { CCost = number },
            "cMax" => problem with { CMax = number },
            "eta" => problem with { Eta = number },
            "preemption" => problem with { Preemption = on },
            "keepOrder" => problem with { KeepOrder = on },
            "fromRelease" => problem with { FromRelease = on },
            "nonNegativeQ" => problem with { NonNegativeQ = on },
            _ => throw new InvalidOperationException($"The setting {Name} has no field."),
        };
    }
}
