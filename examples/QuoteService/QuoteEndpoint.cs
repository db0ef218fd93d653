using DueDateKernel;
using Microsoft.Extensions.ObjectPool;

namespace QuoteService;

public sealed record QuoteRequest(
    double[]? Durations, double EarlinessCost = 1, double TardinessCost = 1, double DueDateCost = 0);

public sealed record QuoteAnswer(double DueDate, double Cost, int[] Order);

/// <summary>POST /quote: the common due date for a list of durations.</summary>
public static class QuoteEndpoint
{
    public static WebApplication Build(string[] args)
    {
        WebApplication app = WebApplication.CreateSlimBuilder(args).Build();
        ObjectPool<Desk> desks = ObjectPool.Create<Desk>();
        app.MapPost("/quote", (QuoteRequest request) => Answer(request, desks));
        return app;
    }

    private static IResult Answer(QuoteRequest request, ObjectPool<Desk> desks)
    {
        if (request.Durations is not { Length: <= Desk.MostJobs } durations)
        {
            return Results.Problem(
                $"Give durations, for at most {Desk.MostJobs} jobs.", statusCode: StatusCodes.Status400BadRequest);
        }

        Desk desk = desks.Get();
        try
        {
            Quote.Result quote = Quote.Solve(
                durations, request.EarlinessCost, request.TardinessCost, request.DueDateCost, desk.Schedule, desk.Workspace);
            return Results.Ok(new QuoteAnswer(quote.D, quote.Objective, desk.Schedule.Order[..durations.Length].ToArray()));
        }
        catch (DueDateException error)
        {
            return Results.Problem(error.Message, statusCode: StatusCodes.Status400BadRequest);
        }
        finally
        {
            desks.Return(desk);
        }
    }
}
