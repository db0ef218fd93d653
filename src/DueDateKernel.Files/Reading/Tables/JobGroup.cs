namespace DueDateKernel.Files.Reading.Tables;

/// <summary>The jobs of one request while a table is read: all its rows, or those with one value of <c>--group-by</c>.</summary>
internal sealed class JobGroup<T>(string? name, Place table, int capacity)
    where T : struct, INumber<T>
{
    public string? Name => name;

    public Place Place => table;

    public JobTable<T> Jobs { get; } = new(capacity);

    /// <summary>The line of each job.</summary>
    public List<int> Lines { get; } = new(capacity);

    public Ignored Ignored { get; } = new();

    /// <summary>Appends a job for the current row, and gives its index.</summary>
    public int Add(Grid grid)
    {
        Lines.Add((int)grid.Place.Line);
        return Jobs.Add();
    }

    public string IdOf(int job) => Jobs.IdOf(job) ?? JobFields.DefaultId(job);

    public Place PlaceOf(int job) => table with { Line = Lines[job] };
}
