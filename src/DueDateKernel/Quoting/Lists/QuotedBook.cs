using DueDateKernel.Catalog;

namespace DueDateKernel;

/// <summary>The answer of <see cref="DueDates.Quote"/>: the new promises, and a plan that keeps them with the old ones.</summary>
/// <typeparam name="T">The number type.</typeparam>
public sealed partial class QuotedBook<T>
    where T : struct, INumber<T>
{
    private readonly PlannedJobs<T> _jobs;
    private readonly JobQuote<T>[] _quotes;

    // For each job of the problem, the index of its quote plus one, or zero.
    private readonly int[] _quoteNumbers;

    internal QuotedBook(Problem<T> problem, PlannedJobs<T> jobs, JobQuote<T>[] quotes, int[] latePositions)
    {
        (Calendar, Unit, _jobs, _quotes, _quoteNumbers) = (problem.Calendar, problem.Unit, jobs, quotes, new int[jobs.Count]);
        Status =
            Array.TrueForAll(quotes, quote => quote.LowerBound >= quote.Earliest) ? SolveStatus.Optimal : SolveStatus.Feasible;
        Late = Array.ConvertAll(latePositions, position => jobs[position]);
        for (int quote = 0; quote < quotes.Length; quote++)
        {
            _quoteNumbers[quotes[quote].Job] = quote + 1;
        }
    }

    /// <summary>Whether every earliest date is proved to be the least. For a plain list it always is.</summary>
    public SolveStatus Status { get; }

    /// <summary>The new promises, in the order of the list.</summary>
    public IReadOnlyList<JobQuote<T>> Quotes => _quotes;

    /// <summary>The whole book, in order of completion. Each job's due date is its promise.</summary>
    public IReadOnlyList<ScheduledJob<T>> Jobs => _jobs;

    /// <summary>Those of <see cref="Jobs"/> that were late already. None has become later.</summary>
    public IReadOnlyList<ScheduledJob<T>> Late { get; }

    /// <summary>Says so if the search ran out before some jobs.</summary>
    public IReadOnlyList<PlanWarning> Warnings { get; internal init; } = [];

    internal WorkingCalendar? Calendar { get; }

    internal TimeUnit? Unit { get; }

    /// <summary>For each position, the index of its job in the problem.</summary>
    internal ReadOnlySpan<int> Indices => _jobs.Order;

    /// <summary>The quote of the job at a position, if it was quoted.</summary>
    internal JobQuote<T>? QuoteAt(int position) =>
        _quoteNumbers[Indices[position]] is > 0 and int number ? _quotes[number - 1] : null;
}
