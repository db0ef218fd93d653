namespace DueDateKernel.Vocabulary;

/// <summary>The one description of each objective.</summary>
internal static class Objectives
{
    public static ObjectiveInfo[] All { get; } =
    [
        new(Objective.EarlinessTardiness, "the costs of both, summed", PricesEarliness: true, PricesTardiness: true),
        new(Objective.Earliness, "no job may be late", PricesEarliness: true, PricesTardiness: false),
        new(Objective.MaxTardiness, "the costliest delay", PricesEarliness: false, PricesTardiness: true),
        new(Objective.MaxDeviation, "the widest miss, with no idle time", PricesEarliness: false, PricesTardiness: false),
        new(Objective.TardyJobs, "a cost for each late job", PricesEarliness: false, PricesTardiness: false),
    ];

    public static ObjectiveInfo Info(this Objective objective) => All[(int)objective];

    /// <summary>Whether only the dearest job counts, and not the sum over the jobs.</summary>
    public static bool IsMaximum(this Objective objective) => objective is Objective.MaxTardiness or Objective.MaxDeviation;

    public static bool IsKnown(this Objective objective) => objective >= 0 && (int)objective < All.Length;
}

/// <summary>One row of <see cref="Objectives"/>.</summary>
/// <param name="Id">The objective.</param>
/// <param name="Help">What it is, in a few words.</param>
/// <param name="PricesEarliness">Whether α is part of it.</param>
/// <param name="PricesTardiness">Whether β is part of it.</param>
internal sealed record ObjectiveInfo(Objective Id, string Help, bool PricesEarliness, bool PricesTardiness)
{
    public string Name { get; } = Casing.Kebab(Id.ToString());
}
