namespace DueDateKernel.Files.Reading.Tables;

/// <summary>What the user has said that only a table can use.</summary>
internal sealed record TableOptions
{
    /// <summary>The header of a column, each of whose values makes a request of its own.</summary>
    public string? GroupBy { get; init; }

    /// <summary>The header of a column by which each duration is multiplied.</summary>
    public string? Quantity { get; init; }

    public DateOrder? DateOrder { get; init; }
}
