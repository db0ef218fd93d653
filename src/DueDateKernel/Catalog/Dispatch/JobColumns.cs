using System.Runtime.InteropServices;

namespace DueDateKernel.Catalog;

/// <summary>The jobs of a problem, checked and laid out as the solvers take them.</summary>
internal sealed class JobColumns<T>
    where T : struct, INumber<T>
{
    private readonly ReadOnlyMemory<T> _releases;
    private readonly ReadOnlyMemory<T> _dueDates;
    private readonly T[] _dueFroms = [];
    private ReadOnlyMemory<T> _durations;
    private PooledArray<T> _pooled;

    public JobColumns(Problem<T> problem)
    {
        IReadOnlyList<Job<T>> jobs = ProblemChecks.JobsOf(problem);
        Table = TryTakeDurations(jobs) ? null : JobTable<T>.Of(jobs);
        try
        {
            ProblemChecks.CheckSettings(problem);
            if (Table is null)
            {
                Require.Durations(Durations);
            }
            else
            {
                ProblemChecks.CheckJobs(Table);
                _durations = Table.Column(JobField.Duration);
                _releases = UnlessZero(Table.Column(JobField.Release));
                _dueDates = problem.KeepsDueDates ? Table.Column(JobField.Due) : default;
                Precedence = JobLinks.Of(Table);
                _dueFroms = _dueDates.IsEmpty && !Table.Column(JobField.Due).IsEmpty ? [] : WindowsOf(Table, problem.Calendar);
            }

            Shop = Shop<T>.Of(problem, Table);
            AgreedCount = HasDueDate.Count(true);
            if (problem.Rule == Rule.Given && AgreedCount < Durations.Length)
            {
                throw MissingDueDate(Math.Max(0, HasDueDate.IndexOf(false)));
            }
        }
        catch (DueDateException error) when (error.Jobs.Count > 0)
        {
            throw error.WithIds(problem.IdOf);
        }

        EarlinessCosts = new(problem.EarlinessCost, Table, JobField.EarlinessCost);
        TardinessCosts = new(problem.TardinessCost, Table, JobField.TardinessCost);
        TardyJobCosts = new(problem.TardyJobCost, Table, JobField.TardyJobCost);
    }

    /// <summary>All the fields, unless the jobs have nothing but durations.</summary>
    public JobTable<T>? Table { get; }

    public ReadOnlySpan<T> Durations => _durations.Span;

    /// <summary>Empty if all are zero.</summary>
    public ReadOnlySpan<T> Releases => _releases.Span;

    /// <summary>The agreed due dates, zero for a job without one; empty if none has one.</summary>
    public ReadOnlySpan<T> DueDates => _dueDates.Span;

    /// <summary>Whether each job has an agreed due date; empty if none has.</summary>
    public ReadOnlySpan<bool> HasDueDate => _dueDates.IsEmpty ? [] : Table!.IsGiven(JobField.Due);

    /// <summary>How many jobs have an agreed due date.</summary>
    public int AgreedCount { get; }

    public CostColumn<T> EarlinessCosts { get; }

    public CostColumn<T> TardinessCosts { get; }

    public CostColumn<T> TardyJobCosts { get; }

    /// <summary>Where each agreed window begins, which without one is the due date; empty if no job has one.</summary>
    public ReadOnlySpan<T> DueFroms => _dueFroms;

    /// <summary>Whether some agreed window is more than an instant.</summary>
    public bool HaveWindows => _dueFroms.Length > 0 && !DueFroms.SequenceEqual(DueDates);

    /// <summary>The machines and set-ups, if the problem says anything of them.</summary>
    public Shop<T>? Shop { get; }

    public PrecedenceGraph? Precedence { get; }

    public bool HaveEqualDurations
    {
        get
        {
            ReadOnlySpan<T> durations = Durations;
            int same = 0;
            while (same < durations.Length && durations[same] == durations[0])
            {
                same++;
            }

            return same == durations.Length;
        }
    }

    /// <summary>Copies the durations, and says whether the jobs have nothing else.</summary>
    public static bool TryCopyDurations(IReadOnlyList<Job<T>> list, Span<T> durations)
    {
        ReadOnlySpan<Job<T>> jobs = list switch
        {
            Job<T>[] array => array,
            List<Job<T>> growing => CollectionsMarshal.AsSpan(growing),
            _ => default,
        };
        for (int index = 0; index < jobs.Length; index++)
        {
            Primitives.Memory.PrefetchNextPage(in jobs[index]);
            durations[index] = jobs[index].Duration;
            if (!jobs[index].IsPlain)
            {
                return false;
            }
        }

        for (int index = jobs.Length; index < durations.Length; index++)
        {
            Job<T> job = list[index];
            durations[index] = job.Duration;
            if (!job.IsPlain)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Gives pooled memory back. The durations are gone after it.</summary>
    public void Release()
    {
        _durations = default;
        _pooled.Return();
    }

    private static ReadOnlyMemory<T> UnlessZero(ReadOnlyMemory<T> values) =>
        values.Span.ContainsAnyExcept(T.Zero) ? values : default;

    private static T[] WindowsOf(JobTable<T> jobs, WorkingCalendar? calendar)
    {
        ReadOnlySpan<bool> hasWindow = jobs.IsGiven(JobField.DueFrom);
        ReadOnlySpan<bool> hasDue = jobs.IsGiven(JobField.Due);
        T[] dueFroms = jobs.Column(JobField.DueFrom).ToArray();
        for (int job = 0; job < dueFroms.Length; job++)
        {
            bool isAgreed = !hasDue.IsEmpty && hasDue[job];
            T due = isAgreed ? jobs.Column(JobField.Due).Span[job] : hasWindow[job] ? throw WindowWithoutEnd(job) : T.Zero;

            // A calendar takes a beginning before its start for 0, and a due date there for less.
            bool isPast = calendar is not null && due < T.Zero && T.IsZero(dueFroms[job]);
            dueFroms[job] = hasWindow[job] && !isPast ? dueFroms[job] : due;
            Require.Window(job, dueFroms[job], due);
        }

        return dueFroms;
    }

    private static DueDateException WindowWithoutEnd(int job) => new(
        ErrorCode.MissingValue, "due", [job], nameOf => $"Job {nameOf(job)} has a dueFrom, but no due date to end its window.");

    private static DueDateException MissingDueDate(int job) =>
        new(ErrorCode.MissingValue, "due", [job], nameOf => $"Job {nameOf(job)} has no due date, which the rule 'given' needs.");

    private bool TryTakeDurations(IReadOnlyList<Job<T>> jobs)
    {
        if (jobs is JobTable<T> or [{ IsPlain: false }, ..])
        {
            return false;
        }

        Memory<T> durations = _pooled.Take(jobs.Count).AsMemory(0, jobs.Count);
        _durations = durations;
        return TryCopyDurations(jobs, durations.Span);
    }
}
