namespace DueDateKernel.Files.Reading.Tables;

/// <summary>One cell of a header row.</summary>
/// <param name="Header">Its text.</param>
/// <param name="Index">Its place in the row, from 0.</param>
/// <param name="Field">The field that it names, if any.</param>
/// <param name="Rank">How surely it names that field: the lowest rank wins.</param>
/// <param name="Unit">The unit of time that it mentions.</param>
internal sealed record Column(string Header, int Index, JobField? Field = null, int Rank = 0, TimeUnit? Unit = null)
{
    /// <summary>The rank of a column that an option names.</summary>
    public const int Chosen = -1;
}
