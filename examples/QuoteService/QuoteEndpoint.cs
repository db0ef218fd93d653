using DueDateKernel;

namespace QuoteService;

[DueDateProblem<double>(Rule.Con, Objective.EarlinessTardiness)]
public static partial class Quote;

public sealed record QuoteRequest(
    double[]? Durations, double EarlinessCost = 1, double TardinessCost = 1, double DueDateCost = 0);

public sealed record QuoteAnswer(double DueDate, double Cost, int[] Order);

/// <summary>One declared class, solved in pooled memory.</summary>
internal static class QuoteEndpoint
{
    public static void MapQuote(this WebApplication app) => app.MapPost("/quote", Answer)
        .WithSummary("The best common due date for a list of durations")
        .RefusesBadBodies();

    private static QuoteAnswer Answer(QuoteRequest request, WorkspacePool<double> pool, ServiceLimits limits)
    {
        double[] durations = request.Durations ?? throw new DueDateException(ErrorCode.MissingValue, "Give durations.");
        limits.RequireFewJobs(durations.Length);
        using WorkspaceLease<double> lease = pool.Rent(durations.Length);
        Quote.Result quote = Quote.Solve(
            durations, request.EarlinessCost, request.TardinessCost, request.DueDateCost, lease.Schedule, lease.Workspace);
        return new(quote.D, quote.Objective, lease.Schedule.Order[..durations.Length].ToArray());
    }
}
