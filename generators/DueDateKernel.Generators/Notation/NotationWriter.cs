namespace DueDateKernel.Generators.Notation;

/// <summary>Writes a class in the ASCII notation, so that generated code never has to quote the user's own text.</summary>
internal static class NotationWriter
{
    private static readonly (ProblemFeatures Feature, string Item)[] Items =
    [
        (ProblemFeatures.Preemption, "pmtn"),
        (ProblemFeatures.Precedence, "prec"),
        (ProblemFeatures.SeriesParallel, "sp-prec"),
        (ProblemFeatures.Releases, "r_j"),
        (ProblemFeatures.EqualDurations, "p_j = p"),
        (ProblemFeatures.FixedOrder, "fixed-order"),
        (ProblemFeatures.AgreedDates, "agreed"),
        (ProblemFeatures.NonNegativeQ, "q >= 0"),
        (ProblemFeatures.ChosenWindow, "window"),
    ];

    public static string Write(Shape shape)
    {
        IEnumerable<string> items = Items.Where(row => shape.Has(row.Feature)).Select(row => row.Item);
        string constraint = shape.Objective switch
        {
            Objective.Earliness => "C_j <= ",
            Objective.MaxDeviation => "no-idle, ",
            Objective.EarlinessTardiness or Objective.MaxTardiness or Objective.TardyJobs => "",
        };
        return ShopFeatures.AddTo(
            $"1 | {string.Join(", ", items.Append(constraint + DueDate(shape)))} | {ObjectiveOf(shape)}", shape.Features);
    }

    private static string DueDate(Shape shape)
    {
        bool addsRelease = shape.Has(ProblemFeatures.Releases)
            && (shape.Rule == Rule.Slk || shape.Has(ProblemFeatures.FromRelease));
        return shape.Rule == Rule.Given ? "d_j" : "d_j := " + (addsRelease ? "r_j + " : "") + shape.Rule switch
        {
            Rule.Con => "d",
            Rule.Slk => "p_j + q",
            Rule.Twk => "k p_j",
            Rule.TwkPower => "k p_j^c",
            Rule.Ppw => "k p_j + q",
            Rule.Dif => "dif",
            Rule.Given => "",
        };
    }

    private static string ObjectiveOf(Shape shape)
    {
        string? Term(Setting setting, string symbol, string quantity) => shape[setting] switch
        {
            null or { IsZero: true, IsDefault: true } => null,
            { Kind: CostKind.PerJob } => $"{symbol}_j {quantity}",
            { Kind: CostKind.Input } => $"{symbol} {quantity}",
            { Value.Value: 1 } => quantity,
            { Value: var value } => $"{value} {quantity}",
        };

        // Φ stands for a parameter whose costs are all open.
        (Setting Linear, Setting Squared, string Name)[] parameters =
        [
            (Setting.KCost, Setting.KSquaredCost, "k"),
            (Setting.QCost, Setting.QSquaredCost, "q"),
            (Setting.CCost, Setting.CCost, "c"),
        ];
        string[] open = [.. parameters
            .Where(row => shape[row.Linear]?.Kind == CostKind.Input && shape[row.Squared]?.Kind == CostKind.Input)
            .Select(row => row.Name)];
        string? phi = open.Length > 0 ? $"Phi({string.Join(", ", open)})" : null;
        string?[] parameterTerms = [phi, .. parameters.Where(row => !open.Contains(row.Name)).SelectMany(row => new[]
        {
            Term(row.Linear, "gamma", row.Name), row.Name == "c" ? null : Term(row.Squared, "delta", row.Name + "^2"),
        })];

        string earliness = Term(Setting.Eta, "eta", "E_j") is { } exponent ? $"exp({exponent})" : "E_j";
        string? dueDate = Term(Setting.DueDateCost, "gamma", shape.Rule == Rule.Dif ? LeadTime(shape) : "d");
        string? tardiness = Term(Setting.TardinessCost, "beta", "T_j");
        string? largest = shape.Objective == Objective.MaxDeviation ? "max |C_j - d_j|"
            : shape.Objective != Objective.MaxTardiness ? null
            : shape.Has(ProblemFeatures.JobCosts) ? $"max({tardiness})"
            : Term(Setting.TardinessCost, "beta", "Tmax");
        string?[] ofEachJob =
        [
            Term(Setting.EarlinessCost, "alpha", earliness),
            tardiness,
            Term(Setting.TardyJobCost, "w", "U_j"),
            dueDate,
            Term(Setting.WindowCost, "delta", "w"),
        ];
        return largest is null
            ? Sum([$"sum({Sum(ofEachJob)})", .. parameterTerms])
            : Sum([dueDate is null ? null : $"n {dueDate}", .. parameterTerms, largest]);
    }

    private static string LeadTime(Shape shape)
    {
        string free = shape[Setting.FreeLeadTime] is { Kind: CostKind.Constant, Value: var value } ? $"{value}" : "A";
        return $"max(0, d_j{(shape.Has(ProblemFeatures.Releases) ? " - r_j" : "")}{(free == "0" ? "" : $" - {free}")})";
    }

    private static string Sum(string?[] terms) => string.Join(" + ", terms.OfType<string>());
}
