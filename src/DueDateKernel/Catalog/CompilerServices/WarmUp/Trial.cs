using System.ComponentModel;
using System.Globalization;

namespace DueDateKernel.CompilerServices;

/// <summary>For a generated <c>WarmUp</c>: one problem, as each kind of <c>Solve</c> takes it.</summary>
/// <typeparam name="T">The number type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Trial<T>
    where T : struct, INumber<T>
{
    private readonly int _seed;
    private readonly Workspace<T> _warm;

    internal Trial(int index, Problem<T> problem, int seed, Workspace<T> warm) =>
        (Class, Problem, _seed, _warm) = (index, problem, seed, warm);

    /// <summary>Which of the added classes it was made for, from 0.</summary>
    public int Class { get; }

    /// <summary>The problem.</summary>
    public Problem<T> Problem { get; }

    /// <summary>Enough effort for a search to begin.</summary>
    public SearchOptions<T> Options => new() { Effort = 1e-4, TimeLimit = _seed % 2 == 0 ? TimeSpan.FromHours(1) : null };

    /// <summary>A calendar of some kind for some problems of a dispatch.</summary>
    public WorkingCalendar? Calendar => Calendars.All.ElementAtOrDefault(_seed % 13);

    /// <summary>The arcs, if there are any.</summary>
    public PrecedenceGraph? Precedence => Arcs() is { Length: > 0 } arcs ? new(Problem.Jobs.Count, arcs) : null;

    /// <summary>Whether each job has a due date of its own.</summary>
    public ReadOnlySpan<bool> HasDueDate => Problem.Jobs.Select(job => job.Due is not null).ToArray();

    /// <summary>Room for the schedule.</summary>
    public ScheduleSpans<T> Schedule => new Schedule<T>(Problem.Jobs.Count, preemptive: Problem.Preemption || _seed % 4 == 0);

    /// <summary>Room for the dates.</summary>
    public Span<JobDates> Dates => new JobDates[Problem.Jobs.Count];

    /// <summary>Room for the trade-off front.</summary>
    public Span<FrontPoint<T>> Front => new FrontPoint<T>[Problem.Jobs.Count];

    /// <summary>Scratch memory, which some solves have to grow.</summary>
    public Scratch<T> Workspace => _seed % 7 == 0 ? new Workspace<T>() : _warm;

    /// <summary>One field of every job, with 1 for a job that lacks it.</summary>
    public ReadOnlySpan<T> Column(Func<Job<T>, T?> field) => Problem.Jobs.Select(job => field(job) ?? T.One).ToArray();

    /// <summary>As many of the caller's own jobs as the problem has.</summary>
    public ReadOnlySpan<TJob> Copies<TJob>(TJob example) => Enumerable.Repeat(example, Problem.Jobs.Count).ToArray();

    /// <summary>Whether the solver has only declined the problem, as it may one that is too large for the number type.</summary>
    public static bool IsRefusal(Exception error) => error is DueDateException or OverflowException;

    private Arc[] Arcs() =>
    [
        .. Problem.Jobs.SelectMany((job, index) =>
            (job.After ?? []).Select(id => new Arc(int.Parse(id, CultureInfo.InvariantCulture) - 1, index))),
    ];

    // Shared, because a far date has a calendar table all its zone's clock changes.
    private static class Calendars
    {
        public static readonly WorkingCalendar[] All =
        [
            new(new DateOnly(2027, 3, 1), TimeUnit.Days, "Mon-Fri"),
            new(new DateOnly(2027, 3, 1), TimeUnit.Seconds),
            new(new DateOnly(2027, 3, 25), TimeUnit.Minutes, "Sun-Thu 22:00-06:00", "Europe/Berlin", [new DateOnly(2027, 4, 1)]),
        ];
    }
}
