namespace DueDateKernel.Files.Reading.Tables;

/// <summary>What the user has said about a table.</summary>
internal sealed record TableOptions;
