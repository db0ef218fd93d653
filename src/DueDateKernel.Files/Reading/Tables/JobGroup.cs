namespace DueDateKernel.Files.Reading.Tables;

/// <summary>The jobs of one request while a table is read: all its rows, or those with one value of <c>--group-by</c>.</summary>
internal sealed class JobGroup<T>(string? name, Place table, int capacity)
    where T : struct, INumber<T>
{
    // Most jobs stand in the line below the last, so only the beginnings of such runs are kept.
    private readonly List<int> _firstJobs = [];
    private readonly List<long> _firstLines = [];

    public string? Name => name;

    public Place Place => table;

    public JobTable<T> Jobs { get; } = new(capacity);

    /// <summary>What <see cref="Shops.MachineColumn"/> has read for each job.</summary>
    public List<int> MachineCells => field ??= new(capacity);

    /// <summary>Appends a job for the current row, and gives its index.</summary>
    public int Add(Grid grid)
    {
        (int job, long line) = (Jobs.Add(), grid.Place.Line);
        if (job == 0 || line - _firstLines[^1] != job - _firstJobs[^1])
        {
            _firstJobs.Add(job);
            _firstLines.Add(line);
        }

        return job;
    }

    public string IdOf(int job) => Jobs.IdOf(job) ?? JobFields.DefaultId(job);

    public Place PlaceOf(int job)
    {
        int run = _firstJobs.BinarySearch(job) is var found && found >= 0 ? found : ~found - 1;
        return table with { Line = _firstLines[run] + job - _firstJobs[run] };
    }
}
