using System.Collections;
using System.Runtime.CompilerServices;

namespace DueDateKernel;

/// <summary>
/// Jobs as one array for each field, which is how the solvers take them. A field that no job has takes no room. Readers fill
/// one, and the dispatch uses its columns without a copy.
/// </summary>
/// <param name="capacity">The expected number of jobs. The table grows beyond it.</param>
internal sealed class JobTable<T>(int capacity) : IReadOnlyList<Job<T>>
    where T : struct, INumber<T>
{
    private NumberColumns _numbers;
    private InlineArray3<string?[]?> _texts;
    private InlineArray2<IReadOnlyList<string>?[]?> _lists;
    private When[]? _dueDates;
    private When[]? _dueFromDates;
    private int _capacity = capacity;

    public int Count { get; private set; }

    /// <summary>Empty if no job has an id.</summary>
    public ReadOnlyMemory<string?> Ids => _texts[0] is { } ids ? ids.AsMemory(0, Count) : default;

    /// <summary>Empty if no job has a list of predecessors.</summary>
    public ReadOnlySpan<IReadOnlyList<string>?> After => Lists(JobField.After);

    public Job<T> this[int index]
    {
        get
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(unchecked((uint)index), (uint)Count, nameof(index));
            Job<T> job = new()
            {
                Id = IdOf(index),
                Family = TextColumn(JobField.Family)?[index],
                Order = TextColumn(JobField.Order)?[index],
                After = ListColumn(JobField.After)?[index],
                Machines = ListColumn(JobField.Machines)?[index],
            };
            for (int column = 0; column <= JobFields.OptionalNumbers; column++)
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
        Set(index, JobField.Duration, job.Duration);
        for (JobField field = 0; field < (job.HasRareFields ? JobField.Duration : JobField.Requested); field++)
        {
            if (job.Number(field) is { } value)
            {
                Set(index, field, value);
            }
        }

        if (job.HasRareFields)
        {
            SetText(index, JobField.Family, job.Family);
            SetText(index, JobField.Order, job.Order);
            SetList(index, JobField.Machines, job.Machines);
        }
    }

    public void Set(int job, JobField field, T value)
    {
        ref (T[]? Values, bool[]? IsGiven) column = ref _numbers[(int)field];
        (column.Values ??= new T[_capacity])[job] = value;
        (column.IsGiven ??= new bool[_capacity])[job] = true;
    }

    /// <summary>
    /// Sets a time that may have been written as a date. The ends of a window keep it, to be shown as they were agreed.
    /// </summary>
    public void Set(int job, JobField field, T value, When? date)
    {
        Set(job, field, value);
        if (field is JobField.Due or JobField.DueFrom && date is { } written)
        {
            ref When[]? dates = ref field == JobField.Due ? ref _dueDates : ref _dueFromDates;
            (dates ??= new When[_capacity])[job] = written;
        }
    }

    /// <summary>The date as which a field was written, if it was and the field keeps it.</summary>
    public When? DateOf(int job, JobField field) =>
        (field == JobField.Due ? _dueDates : field == JobField.DueFrom ? _dueFromDates : null)?[job] is { } date
        && date != default ? date : null;

    public When? DueDateOf(int job) => DateOf(job, JobField.Due);

    public void SetText(int job, JobField field, string? text) => Put(ref TextColumn(field), job, text);

    public void SetList(int job, JobField field, IReadOnlyList<string>? ids) => Put(ref ListColumn(field), job, ids);

    public void SetId(int job, string? id) => SetText(job, JobField.Id, id);

    public void SetAfter(int job, IReadOnlyList<string>? ids) => SetList(job, JobField.After, ids);

    public string? IdOf(int job) => TextColumn(JobField.Id)?[job];

    /// <summary>A text of each job; empty if no job has it.</summary>
    public ReadOnlySpan<string?> Texts(JobField field) => Used(TextColumn(field));

    /// <summary>A list of each job; empty if no job has it.</summary>
    public ReadOnlySpan<IReadOnlyList<string>?> Lists(JobField field) => Used(ListColumn(field));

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

    private ref string?[]? TextColumn(JobField field) => ref _texts[field - JobField.Id];

    private ref IReadOnlyList<string>?[]? ListColumn(JobField field) => ref _lists[field - JobField.After];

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
        Resize(ref _dueDates);
        Resize(ref _dueFromDates);
        foreach (ref string?[]? texts in _texts)
        {
            Resize(ref texts);
        }

        foreach (ref IReadOnlyList<string>?[]? lists in _lists)
        {
            Resize(ref lists);
        }

        foreach (ref (T[]? Values, bool[]? IsGiven) column in _numbers)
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

    [InlineArray(JobFields.OptionalNumbers + 1)]
    private struct NumberColumns
    {
        private (T[]? Values, bool[]? IsGiven) _first;
    }
}
