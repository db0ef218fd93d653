namespace DueDateKernel;

/// <summary>A job in real time, for <see cref="Problem{T}.InDates"/>.</summary>
/// <param name="Duration">The machine time that it needs.</param>
/// <typeparam name="T">The number type of the problem.</typeparam>
public readonly record struct DatedJob<T>(TimeSpan Duration)
    where T : struct, INumber<T>
{
    /// <inheritdoc cref="Job{T}.Id"/>
    public string? Id { get; init; }

    /// <summary>When it may start. A date alone is the beginning of that day.</summary>
    public When? Release { get; init; }

    /// <inheritdoc cref="Job{T}.After"/>
    public IReadOnlyList<string>? After { get; init; }

    /// <summary>Its agreed due date. A date alone is the end of that day.</summary>
    public When? Due { get; init; }

    /// <inheritdoc cref="Job{T}.Requested"/>
    public When? Requested { get; init; }

    /// <summary>Its own α, for a unit of working time.</summary>
    public T? EarlinessCost { get; init; }

    /// <summary>Its own β, for a unit of working time.</summary>
    public T? TardinessCost { get; init; }

    /// <inheritdoc cref="Job{T}.TardyJobCost"/>
    public T? TardyJobCost { get; init; }

    /// <summary>The beginning of its agreed window. A date alone is the beginning of that day.</summary>
    public When? DueFrom { get; init; }

    /// <inheritdoc cref="Job{T}.Machines"/>
    public IReadOnlyList<string>? Machines { get; init; }

    /// <inheritdoc cref="Job{T}.Family"/>
    public string? Family { get; init; }

    /// <inheritdoc cref="Job{T}.Setup"/>
    public TimeSpan? Setup { get; init; }

    /// <inheritdoc cref="Job{T}.Order"/>
    public string? Order { get; init; }

    /// <summary>Appends the job in working time.</summary>
    internal void AddTo(JobTable<T> jobs, WorkingCalendar calendar)
    {
        int index = jobs.Count;
        try
        {
            jobs.Add(new(calendar.FromDuration<T>(Duration))
            {
                Id = Id,
                After = After,
                Release = Release is { } release ? calendar.FromRelease<T>(release) : T.Zero,
                Requested = Requested is { } requested ? calendar.FromDue<T>(requested) : null,
                EarlinessCost = EarlinessCost,
                TardinessCost = TardinessCost,
                TardyJobCost = TardyJobCost,
                Machines = Machines,
                Family = Family,
                Setup = Setup is { } setup ? calendar.FromDuration<T>(setup) : null,
                Order = Order,
            });
            if (Due is { } due)
            {
                jobs.Set(index, JobField.Due, calendar.FromDue<T>(due), due);
            }

            if (DueFrom is { } dueFrom)
            {
                jobs.Set(index, JobField.DueFrom, calendar.FromRelease<T>(dueFrom), dueFrom);
            }
        }
        catch (DueDateException error)
        {
            string id = Id ?? JobFields.DefaultId(index);
            throw error.OfJob(index).WithIds(_ => id);
        }
    }
}
