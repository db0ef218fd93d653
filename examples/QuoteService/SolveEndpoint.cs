using DueDateKernel;
using Microsoft.AspNetCore.Http.HttpResults;

namespace QuoteService;

/// <summary>Any problem, in the JSON that <c>ddk</c> reads and writes.</summary>
internal static class SolveEndpoint
{
    /// <summary>A search holds its thread up to the time limit, so solves take turns.</summary>
    public const string Queue = "solves";

    public static void MapSolve(this WebApplication app) => app.MapPost("/solve", Answer)
        .RequireRateLimiting(Queue)
        .WithSummary("The due dates and the schedule for any problem")
        .ProducesProblem(StatusCodes.Status400BadRequest)
        .ProducesProblem(StatusCodes.Status503ServiceUnavailable);

    private static Results<Ok<Plan<double>>, ProblemHttpResult> Answer(
        Problem<double> problem, ServiceLimits limits, CancellationToken clientHasLeft)
    {
        if (problem.Jobs.Count > limits.Jobs)
        {
            return Refusal.TooManyJobs(limits);
        }

        SearchOptions<double> options = new()
        {
            TimeLimit = TimeSpan.FromSeconds(limits.SolveSeconds),
            CancellationToken = clientHasLeft,
        };
        return TypedResults.Ok(DueDates.Solve(problem, options));
    }
}
