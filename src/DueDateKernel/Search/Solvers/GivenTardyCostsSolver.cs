using System.Diagnostics;
using CommunityToolkit.HighPerformance.Buffers;
using DueDateKernel.Primitives;
using DueDateKernel.Sequencing;

namespace DueDateKernel.Rules;

/// <summary>
/// 1 | d_j | Σ w_j·U_j, which is NP-hard, by Lawler and Moore's table in O(n·P) for a total duration of P units.
/// </summary>
/// <remarks>
/// The table works in pooled memory. If it would outgrow the effort, half of the time limit or a few million entries a row,
/// <see cref="GeneralSolver"/> takes over, and its answer comes with a true bound.
/// </remarks>
public static class GivenTardyCostsSolver
{
    private const int LongestRow = 1 << 21;

    // The steps of the largest table take 2 to 4 bits an entry, so 400 MB.
    private const double MostEntries = 8e8;

    /// <summary>Minimises the cost of the tardy jobs.</summary>
    /// <param name="durations">The duration of each job.</param>
    /// <param name="dueDates">The due date of each job.</param>
    /// <param name="tardyJobCost">w, the cost of a tardy job.</param>
    /// <param name="schedule">Receives the best schedule found.</param>
    /// <param name="options">How long to work.</param>
    /// <exception cref="DueDateException">An input is out of range, or an output is too short or overlaps.</exception>
    /// <exception cref="OverflowException">An integer or decimal type overflows.</exception>
    public static Solution<T> Solve<T>(
        ReadOnlySpan<T> durations,
        ReadOnlySpan<T> dueDates,
        JobCosts<T> tardyJobCost,
        ScheduleSpans<T> schedule,
        SearchOptions<T>? options = null)
        where T : struct, INumber<T>
    {
        long started = Stopwatch.GetTimestamp();
        schedule = DueDateOrder.Check(durations, dueDates, tardyJobCost, schedule);
        if (TryTable(durations, dueDates, tardyJobCost, schedule, options, started) is { } cost)
        {
            options?.OnProgress?.Invoke(new(cost, cost, Stopwatch.GetElapsedTime(started)));
            return Solution.Optimal(cost, default);
        }

        ProblemSpans<T> problem = new()
        {
            Rule = Rule.Given,
            Objective = Objective.TardyJobs,
            Durations = durations,
            DueDates = dueDates,
            TardyJobCost = tardyJobCost,
        };
        return GeneralSolver.Solve(problem, schedule, options?.TimeLimit is { Ticks: > 0 } limit
            ? options with { TimeLimit = TimeSpan.FromTicks(Math.Max(0, (limit - Stopwatch.GetElapsedTime(started)).Ticks)) }
            : options);
    }

    private static T? TryTable<T>(
        ReadOnlySpan<T> durations,
        ReadOnlySpan<T> dueDates,
        JobCosts<T> costs,
        ScheduleSpans<T> schedule,
        SearchOptions<T>? options,
        long started)
        where T : struct, INumber<T>
    {
        int count = durations.Length;
        using SpanOwner<long> words = SpanOwner<long>.Allocate((int)IndexSort.WorkspaceFor(count).Words + (4 * count));
        using SpanOwner<T> numbers = SpanOwner<T>.Allocate(4 * count);
        Scratch<T> scratch = new(words.Span, numbers.Span);
        Span<int> jobs = scratch.TakeInts(count);
        Span<T> dates = scratch.TakeNumbers(count);
        Columns<T> own = new(scratch.TakeNumbers(3 * count));
        Columns<long> whole = new(scratch.TakeWords(3 * count));
        IndexSort.Ascending(dueDates, jobs, scratch);
        for (int rank = 0; rank < count; rank++)
        {
            int job = jobs[rank];
            (own.Durations[rank], own.Costs[rank], dates[rank]) = (durations[job], costs[job], dueDates[job]);
        }

        long parts = CommonUnit.TryCount<T>(own.Durations, whole.Durations);
        bool isWhole = parts > 0 && CommonUnit.TryCount<T>(own.Costs, whole.Costs) > 0;
        for (int rank = 0; rank < count; rank++)
        {
            own.Latest[rank] = DueDateOrder.Latest(dates[rank], own.Durations[rank], roundings: (rank / 2) + 2);
            whole.Latest[rank] = isWhole ? CommonUnit.Floor(DueDateOrder.Latest(dates[rank], own.Durations[rank], 2), parts) : 0;
        }

        if (!(isWhole ? TryMarkTardy(whole, jobs, options, started) : TryMarkTardy(own, jobs, options, started)))
        {
            return null;
        }

        T cost = T.Zero;
        foreach (int job in schedule.Order[DueDateOrder.Write<T>(jobs, own.Durations, dates, schedule)..])
        {
            cost += costs[job];
        }

        return cost;
    }

    private static bool TryMarkTardy<T, TUnit>(Columns<TUnit> columns, Span<int> jobs, SearchOptions<T>? options, long started)
        where T : struct, INumber<T>
        where TUnit : struct, INumber<TUnit>
    {
        // An entry takes a few nanoseconds in a built-in type, and several times that in another.
        double effort = options?.Effort ?? (options?.TimeLimit is null ? 1 : double.PositiveInfinity);
        double entriesLeft = Math.Min(MostEntries, effort * (typeof(TUnit).IsPrimitive ? 2e8 : 4e7));
        using LawlerMooreTable<TUnit> table = new(jobs.Length);
        for (int next = 0; next < jobs.Length; next++)
        {
            // Rows seldom shrink, so a table that will not fit is given up as soon as that shows.
            bool mayFit = table.Length <= LongestRow && (double)table.Length * (jobs.Length - next) <= entriesLeft;
            if (!mayFit || IsStopped(options, started))
            {
                return false;
            }

            entriesLeft -= table.Length;
            table.Add(columns.Durations[next], columns.Costs[next], columns.Latest[next]);
        }

        table.MarkTardy(jobs);
        return true;
    }

    private static bool IsStopped<T>(SearchOptions<T>? options, long started)
        where T : struct, INumber<T> => options is not null && (options.CancellationToken.IsCancellationRequested
            || (options.TimeLimit is { } limit && limit != Timeout.InfiniteTimeSpan
                && Stopwatch.GetElapsedTime(started) >= limit / 2));

    /// <summary>The jobs by rising due date, with the latest end at which each is on time.</summary>
    private readonly ref struct Columns<TUnit>(Span<TUnit> memory)
    {
        public Span<TUnit> Durations { get; } = memory[..(memory.Length / 3)];

        public Span<TUnit> Costs { get; } = memory.Slice(memory.Length / 3, memory.Length / 3);

        public Span<TUnit> Latest { get; } = memory[^(memory.Length / 3)..];
    }
}
