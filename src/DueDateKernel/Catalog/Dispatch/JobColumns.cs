namespace DueDateKernel.Catalog;

/// <summary>
/// The jobs of a problem, checked and turned into one array for each field. A field that no job has takes no room.
/// </summary>
internal sealed class JobColumns<T>
    where T : struct, INumber<T>
{
    public JobColumns(Problem<T> problem)
    {
        IReadOnlyList<Job<T>> jobs = problem.Jobs
            ?? throw new DueDateException(ErrorCode.MissingValue, "jobs is missing.", "jobs");
        int count = jobs.Count;
        Durations = new T[count];
        DueDates = problem.Rule == Rule.Given ? new T[count] : [];
        EarlinessCosts = new(problem.EarlinessCost, count);
        TardinessCosts = new(problem.TardinessCost, count);
        try
        {
            int arcCount = 0;
            for (int index = 0; index < count; index++)
            {
                Job<T> job = jobs[index];
                Add(index, job);
                arcCount += job.After?.Count ?? 0;
            }

            Check(problem);
            Precedence = arcCount > 0 || Ids.Length > 0 ? Link(problem, arcCount) : null;
        }
        catch (DueDateException error) when (error.Jobs.Count > 0)
        {
            throw error.WithIds(problem.IdOf);
        }
    }

    /// <summary>Empty if no job has an id.</summary>
    public string?[] Ids { get; private set; } = [];

    public T[] Durations { get; }

    /// <summary>Empty if all are zero.</summary>
    public T[] Releases { get; private set; } = [];

    public T[] DueDates { get; }

    public CostColumn<T> EarlinessCosts { get; }

    public CostColumn<T> TardinessCosts { get; }

    public PrecedenceGraph? Precedence { get; }

    public bool HaveEqualDurations { get; private set; } = true;

    // Also refuses a repeated id, so it runs even when there are no arcs.
    private static PrecedenceGraph? Link(Problem<T> problem, int arcCount)
    {
        int count = problem.Jobs.Count;
        Dictionary<string, int> indexOf = new(count, StringComparer.Ordinal);
        for (int job = 0; job < count; job++)
        {
            if (!indexOf.TryAdd(problem.IdOf(job), job))
            {
                throw DuplicateId(indexOf[problem.IdOf(job)], job);
            }
        }

        if (arcCount == 0)
        {
            return null;
        }

        Arc[] arcs = new Arc[arcCount];
        for (int job = 0, next = 0; job < count; job++)
        {
            IReadOnlyList<string> after = problem.Jobs[job].After ?? [];
            for (int i = 0; i < after.Count; i++)
            {
                arcs[next++] = after[i] is { } id && indexOf.TryGetValue(id, out int before)
                    ? new(before, job)
                    : throw UnknownPredecessor(job, after[i]);
            }
        }

        return new(count, arcs);
    }

    private static DueDateException DuplicateId(int first, int second) => new(
        ErrorCode.DuplicateId,
        "id",
        [first, second],
        nameOf => $"Jobs number {first + 1} and {second + 1} are both called {nameOf(second)}. Give each its own id.");

    private static DueDateException UnknownPredecessor(int job, string? id) =>
        new(ErrorCode.UnknownJob, "after", [job], nameOf => $"Job {nameOf(job)} comes after '{id}', which is not a job.");

    private static DueDateException MissingDueDate(int job) =>
        new(ErrorCode.MissingValue, "due", [job], nameOf => $"Job {nameOf(job)} has no due date, which the rule 'given' needs.");

    private void Add(int index, Job<T> job)
    {
        Durations[index] = job.Duration;
        HaveEqualDurations &= job.Duration == Durations[0];
        EarlinessCosts.Add(index, job.EarlinessCost);
        TardinessCosts.Add(index, job.TardinessCost);
        if (job.Id is not null)
        {
            Ids = Ids.Length > 0 ? Ids : new string?[Durations.Length];
            Ids[index] = job.Id;
        }

        if (!T.IsZero(job.Release))
        {
            Releases = Releases.Length > 0 ? Releases : new T[Durations.Length];
            Releases[index] = job.Release;
        }

        if (DueDates.Length > 0)
        {
            DueDates[index] = job.Due ?? throw MissingDueDate(index);
        }
    }

    private void Check(Problem<T> problem)
    {
        Settings.CheckValues(problem);
        Require.Durations<T>(Durations);
        Require.Releases<T>(Releases, Durations.Length);
        Require.DueDates<T>(DueDates, DueDates.Length);
        EarlinessCosts.Check("earlinessCost");
        TardinessCosts.Check("tardinessCost");
    }
}
