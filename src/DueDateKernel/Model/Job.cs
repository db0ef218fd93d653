namespace DueDateKernel;

/// <summary>One job of a <see cref="Problem{T}"/>.</summary>
/// <param name="Duration">The machine time that it needs, p.</param>
/// <typeparam name="T">The number type.</typeparam>
public readonly record struct Job<T>(T Duration)
    where T : struct, INumber<T>
{
    private readonly JobValues<T> _values;

    /// <summary>Its name. Without one it is called by its place in the list, counted from 1.</summary>
    public string? Id { get; init; }

    /// <summary>The earliest time at which it may start, r.</summary>
    public T Release { get => _values[JobField.Release] ?? T.Zero; init => _values[JobField.Release] = Stated(value); }

    /// <summary>The ids of the jobs that must end before it starts.</summary>
    public IReadOnlyList<string>? After { get; init; }

    /// <summary>Its agreed due date, which it keeps under any rule. <see cref="Rule.Given"/> needs one for every job.</summary>
    public T? Due { get => _values[JobField.Due]; init => _values[JobField.Due] = value; }

    /// <summary>The date that the customer asks for. A quote promises no earlier one.</summary>
    public T? Requested { get => _values[JobField.Requested]; init => _values[JobField.Requested] = value; }

    /// <summary>Its own α, in place of the problem's.</summary>
    public T? EarlinessCost { get => _values[JobField.EarlinessCost]; init => _values[JobField.EarlinessCost] = value; }

    /// <summary>Its own β, in place of the problem's.</summary>
    public T? TardinessCost { get => _values[JobField.TardinessCost]; init => _values[JobField.TardinessCost] = value; }

    /// <summary>Its own cost of being tardy under <see cref="Objective.TardyJobs"/>, in place of the problem's.</summary>
    public T? TardyJobCost { get => _values[JobField.TardyJobCost]; init => _values[JobField.TardyJobCost] = value; }

    /// <summary>The beginning of its agreed window. If it ends between this and <see cref="Due"/>, it is not early.</summary>
    public T? DueFrom { get => _values[JobField.DueFrom]; init => _values[JobField.DueFrom] = value; }

    /// <summary>The ids of the machines that may take it, or <see langword="null"/> for all.</summary>
    public IReadOnlyList<string>? Machines
    {
        get => (IReadOnlyList<string>?)_values.Reference(JobField.Machines);
        init => _values.SetReference(JobField.Machines, value);
    }

    /// <summary>Its family. It needs no set-up after another job of the same one.</summary>
    public string? Family
    {
        get => (string?)_values.Reference(JobField.Family);
        init => _values.SetReference(JobField.Family, value);
    }

    /// <summary>The set-up before it, in place of the problem's, where <see cref="Problem{T}.Setups"/> has no entry.</summary>
    public T? Setup { get => _values[JobField.Setup]; init => _values[JobField.Setup] = value; }

    /// <summary>The order of which it is a line. A quote gives the new lines of one order one date.</summary>
    public string? Order
    {
        get => (string?)_values.Reference(JobField.Order);
        init => _values.SetReference(JobField.Order, value);
    }

    /// <summary>Whether it has nothing but a duration.</summary>
    internal bool IsPlain => _values.IsEmpty && Id is null && After is null;

    /// <summary>Whether it has a field from <see cref="JobField.Requested"/> on, other than its id and predecessors.</summary>
    internal bool HasRareFields => _values.HasRareFields;

    private JobValues<T> Values { init => _values = value; }

    /// <summary>The number in a field, if the job has one.</summary>
    internal T? Number(JobField field) => field == JobField.Duration ? Duration : _values[field];

    internal string? Text(JobField field) => field == JobField.Id ? Id : (string?)_values.Reference(field);

    internal IReadOnlyList<string>? List(JobField field) => field == JobField.After ? After : Machines;

    internal Job<T> With(JobField field, T value)
    {
        if (field == JobField.Duration)
        {
            return this with { Duration = value };
        }

        JobValues<T> values = _values;
        values[field] = field == JobField.Release ? Stated(value) : value;
        return this with { Values = values };
    }

    // A release of 0 is no release, so that both jobs are equal.
    private static T? Stated(T release) => T.IsZero(release) ? null : release;
}
