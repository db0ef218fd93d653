using System.Collections;

namespace DueDateKernel;

/// <summary>
/// Jobs as one array for each field, which is how the solvers take them. A field that no job has takes no room. Readers fill
/// one, and the dispatch uses its columns without a copy.
/// </summary>
/// <param name="capacity">The expected number of jobs. The table grows beyond it.</param>
internal sealed class JobTable<T>(int capacity) : IReadOnlyList<Job<T>>
    where T : struct, INumber<T>
{
    private readonly (T[]? Values, bool[]? IsGiven)[] _numbers = new (T[]?, bool[]?)[JobFields.Numbers.Count];
    private string?[]? _ids;
    private IReadOnlyList<string>?[]? _after;
    private When[]? _dueDates;
    private int _capacity = capacity;

    public int Count { get; private set; }

    /// <summary>Empty if no job has an id.</summary>
    public ReadOnlyMemory<string?> Ids => _ids is null ? default : _ids.AsMemory(0, Count);

    /// <summary>Empty if no job has a list of predecessors.</summary>
    public ReadOnlySpan<IReadOnlyList<string>?> After => Used(_after);

    public Job<T> this[int index]
    {
        get
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(unchecked((uint)index), (uint)Count, nameof(index));
            Job<T> job = new() { Id = _ids?[index], After = _after?[index] };
            for (int column = 0; column < _numbers.Length; column++)
            {
                if (_numbers[column] is ({ } values, { } isGiven) && isGiven[index])
                {
                    job = job.With((JobField)column, values[index]);
                }
            }

            return job;
        }
    }

    /// <summary>The jobs themselves if they are a table, and otherwise a copy.</summary>
    public static JobTable<T> Of(IReadOnlyList<Job<T>> jobs)
    {
        if (jobs is JobTable<T> ready)
        {
            return ready;
        }

        JobTable<T> table = new(jobs.Count);
        for (int index = 0; index < jobs.Count; index++)
        {
            table.Add(jobs[index]);
        }

        return table;
    }

    /// <summary>Appends a job with no fields, and gives its index.</summary>
    public int Add()
    {
        if (Count == _capacity)
        {
            Grow();
        }

        return Count++;
    }

    public void Add(in Job<T> job)
    {
        int index = Add();
        SetId(index, job.Id);
        SetAfter(index, job.After);
        for (int column = 0; column < _numbers.Length; column++)
        {
            if (job.Number((JobField)column) is { } value)
            {
                Set(index, (JobField)column, value);
            }
        }
    }

    public void Set(int job, JobField field, T value)
    {
        ref (T[]? Values, bool[]? IsGiven) column = ref _numbers[(int)field];
        (column.Values ??= new T[_capacity])[job] = value;
        (column.IsGiven ??= new bool[_capacity])[job] = true;
    }

    /// <summary>
    /// Sets a time that may have been written as a date. That of a due date is kept, to be shown as it was agreed.
    /// </summary>
    public void Set(int job, JobField field, T value, When? date)
    {
        Set(job, field, value);
        if (field == JobField.Due && date is { } written)
        {
            (_dueDates ??= new When[_capacity])[job] = written;
        }
    }

    public When? DueDateOf(int job) => _dueDates?[job] is { } date && date != default ? date : null;

    public void SetId(int job, string? id) => Put(ref _ids, job, id);

    public void SetAfter(int job, IReadOnlyList<string>? ids) => Put(ref _after, job, ids);

    public string? IdOf(int job) => _ids?[job];

    /// <summary>A field of each job, zero where it is not given; empty if no job has it.</summary>
    public ReadOnlyMemory<T> Column(JobField field) =>
        _numbers[(int)field].Values is { } values ? values.AsMemory(0, Count) : default;

    /// <summary>Whether each job has a field; empty if none has.</summary>
    public ReadOnlySpan<bool> IsGiven(JobField field) => Used(_numbers[(int)field].IsGiven);

    public IEnumerator<Job<T>> GetEnumerator()
    {
        for (int index = 0; index < Count; index++)
        {
            yield return this[index];
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private ReadOnlySpan<TItem> Used<TItem>(TItem[]? column) => column is null ? [] : new(column, 0, Count);

    private void Put<TItem>(ref TItem?[]? column, int job, TItem? item)
        where TItem : class
    {
        if (item is not null || column is not null)
        {
            (column ??= new TItem?[_capacity])[job] = item;
        }
    }

    private void Grow()
    {
        _capacity = Math.Max(16, 2 * _capacity);
        Resize(ref _ids);
        Resize(ref _after);
        Resize(ref _dueDates);
        foreach (ref (T[]? Values, bool[]? IsGiven) column in _numbers.AsSpan())
        {
            Resize(ref column.Values);
            Resize(ref column.IsGiven);
        }
    }

    private void Resize<TItem>(ref TItem[]? column)
    {
        if (column is not null)
        {
            Array.Resize(ref column, _capacity);
        }
    }
}
