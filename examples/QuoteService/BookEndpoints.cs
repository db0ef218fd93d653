using DueDateKernel;
using Microsoft.AspNetCore.Http.HttpResults;

namespace QuoteService;

/// <summary>One order book, which all requests share without a lock of ours. It lives in memory.</summary>
internal static class BookEndpoints
{
    public static void MapBook(this WebApplication app)
    {
        RouteGroupBuilder book = app.MapGroup("/book");
        book.MapPost("/inquiries", Inquire)
            .WithSummary("The date that an order can be promised, and the promise that holds it back")
            .ProducesProblem(StatusCodes.Status400BadRequest);
        book.MapPost("/orders", Accept)
            .WithSummary("Promises an order a date. A stale offer is refused with the new one")
            .ProducesProblem(StatusCodes.Status400BadRequest)
            .ProducesProblem(StatusCodes.Status409Conflict);
        book.MapDelete("/orders/{id}", Cancel)
            .WithSummary("Takes an order out")
            .ProducesProblem(StatusCodes.Status404NotFound);
        book.MapGet("/plan", Plan).WithSummary("All orders, in the sequence in which they run");
    }

    private static OfferAnswer Inquire(Inquiry inquiry, OrderBook<double> book) =>
        OfferAnswer.Of(book.Inquire(inquiry.ToOrder(id: 0)));

    private static Results<Created<OfferAnswer>, ProblemHttpResult> Accept(
        Acceptance acceptance, OrderBook<double> book, ServiceLimits limits)
    {
        if (book.Count >= limits.Orders)
        {
            return Refusal.Of(StatusCodes.Status409Conflict, "too-large", $"The book is full, at {limits.Orders} orders.");
        }

        Order<double> order = acceptance.ToOrder(acceptance.Id);
        Offer<double> offer;
        if (acceptance.Due is not { } due)
        {
            offer = book.Accept(order);
        }
        else if (!book.TryAccept(order, due, out offer))
        {
            ProblemHttpResult stale = Refusal.Of(
                StatusCodes.Status409Conflict, "stale-offer", $"{due} is not safe. The order can be promised for {offer.Due}.");
            stale.ProblemDetails.Extensions["offer"] = OfferAnswer.Of(offer);
            return stale;
        }

        return TypedResults.Created($"/book/orders/{order.Id}", OfferAnswer.Of(offer));
    }

    private static Results<NoContent, ProblemHttpResult> Cancel(long id, OrderBook<double> book) => book.Cancel(id)
        ? TypedResults.NoContent()
        : Refusal.Of(StatusCodes.Status404NotFound, "unknown-job", $"Order {id} is not in the book.");

    private static PlanRow[] Plan(OrderBook<double> book) =>
        Array.ConvertAll(book.ListPlan(), order => new PlanRow(order.Id, order.Start, order.Completion, order.Due));
}
