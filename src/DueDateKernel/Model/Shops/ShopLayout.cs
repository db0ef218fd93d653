namespace DueDateKernel;

/// <summary>The indices of a shop's machines and families, which its copies in other number types share.</summary>
internal sealed class ShopLayout
{
    /// <summary>The index of each machine by its id.</summary>
    public required Dictionary<string, int> MachineIndices { get; init; }

    public required EligibleMachines EligibleMachines { get; init; }

    public required int[] ByFallingSpeed { get; init; }

    public required Families Families { get; init; }

    /// <summary>Empty if no job has a family.</summary>
    public required int[] JobFamilies { get; init; }

    public required int[] FirstFamilies { get; init; }

    public required int UsedFamilyCount { get; init; }

    public required bool NamesMachines { get; init; }

    public required int? JobCount { get; init; }

    public required ProblemFeatures Features { get; init; }
}
