using DueDateKernel;

namespace QuoteService;

/// <summary>Any problem, in the JSON that <c>ddk</c> reads and writes.</summary>
internal static class SolveEndpoint
{
    /// <summary>A search holds its thread up to the time limit, so solves take turns.</summary>
    public const string Queue = "solves";

    public static void MapSolve(this WebApplication app) => app.MapPost("/solve", Answer)
        .RequireRateLimiting(Queue)
        .WithSummary("The due dates and the schedule for any problem")
        .RefusesBadBodies()
        .Refuses(StatusCodes.Status503ServiceUnavailable);

    private static Plan<double> Answer(Problem<double> problem, ServiceLimits limits, CancellationToken clientHasLeft)
    {
        limits.RequireFewJobs(problem.Jobs.Count);
        SearchOptions<double> options = new()
        {
            TimeLimit = TimeSpan.FromSeconds(limits.SolveSeconds),
            CancellationToken = clientHasLeft,
        };
        return DueDates.Solve(problem, options);
    }
}
