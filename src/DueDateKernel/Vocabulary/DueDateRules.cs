namespace DueDateKernel.Vocabulary;

/// <summary>The one description of each rule.</summary>
internal static class DueDateRules
{
    public static RuleInfo[] All { get; } =
    [
        new(Rule.Con, "one date d for all", [Parameter.D]),
        new(Rule.Slk, "r + p + q", [Parameter.Q]),
        new(Rule.Twk, "k*p", [Parameter.K]),
        new(Rule.TwkPower, "k*p^c", [Parameter.K, Parameter.C]),
        new(Rule.Ppw, "k*p + q", [Parameter.K, Parameter.Q]),
        new(Rule.Given, "its own", []),
        new(Rule.Dif, "any date, chosen for each job", []),
    ];

    public static RuleInfo Info(this Rule rule) => All[(int)rule];

    public static bool IsKnown(this Rule rule) => rule >= 0 && (int)rule < All.Length;

    public static bool Has(this Rule rule, Parameter parameter) => Array.IndexOf(rule.Info().Parameters, parameter) >= 0;
}

/// <summary>One row of <see cref="DueDateRules"/>.</summary>
/// <param name="Id">The rule.</param>
/// <param name="Help">The due date that it gives a job of duration p and release r.</param>
/// <param name="Parameters">What the solver chooses.</param>
internal sealed record RuleInfo(Rule Id, string Help, Parameter[] Parameters)
{
    public string Name { get; } = Casing.Kebab(Id.ToString());
}
