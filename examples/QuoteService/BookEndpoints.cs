using DueDateKernel;
using Microsoft.AspNetCore.Http.HttpResults;

namespace QuoteService;

/// <summary>The least that a book needs: one machine, plain numbers, and a clock that stays at 0.</summary>
internal static class BookEndpoints
{
    public const string Name = "book";

    public static void MapBook(this WebApplication app)
    {
        RouteGroupBuilder book = app.MapGroup("/book").Refuses(StatusCodes.Status503ServiceUnavailable);
        book.MapPost("/inquiries", Inquire)
            .WithSummary("The date that an order can be promised, and the promise that holds it back")
            .RefusesBadBodies();
        book.MapPost("/orders", Accept)
            .WithSummary("Promises an order a date. A stale offer is refused with the new one")
            .RefusesBadBodies()
            .Produces<StaleOffer<OfferAnswer>>(StatusCodes.Status409Conflict, Refusals.MediaType);
        book.MapDelete("/orders/{id}", Cancel)
            .WithSummary("Takes an order out")
            .Refuses(StatusCodes.Status400BadRequest, StatusCodes.Status404NotFound);
        book.MapGet("/plan", Plan).WithSummary("All orders, in the sequence in which they run");
    }

    private static async Task<OfferAnswer> Inquire(Inquiry inquiry, DurableBook durable, CancellationToken token) =>
        OfferAnswer.Of(await durable.Use(book => book.Inquire(inquiry.ToOrder(id: 0)), token));

    private static Task<Created<OfferAnswer>> Accept(
        Acceptance acceptance, DurableBook durable, ServiceLimits limits, BookMetrics metrics, CancellationToken token) =>
        durable.Use(book => Promise(acceptance, book, limits, metrics), token);

    private static Created<OfferAnswer> Promise(
        Acceptance acceptance, OrderBook<double> book, ServiceLimits limits, BookMetrics metrics)
    {
        limits.RequireRoom(book, 1);
        Order<double> order = acceptance.ToOrder(acceptance.Id);
        Offer<double> offer;
        if (acceptance.Due is not { } due)
        {
            offer = book.Accept(order);
        }
        else if (!book.TryAccept(order, due, out offer))
        {
            metrics.StaleOffers.Add(1, BookMetrics.Tag(Name));
            throw RefusedException.Stale(OfferAnswer.Of(offer), $"{due} is not safe. The order can be promised for {offer.Due}.");
        }

        return TypedResults.Created($"/book/orders/{order.Id}", OfferAnswer.Of(offer));
    }

    private static async Task<NoContent> Cancel(long id, DurableBook durable, CancellationToken token) =>
        await durable.Use(book => book.Cancel(id), token) ? TypedResults.NoContent() : throw RefusedException.NoSuchOrder(id);

    private static async Task<PlanRow[]> Plan(DurableBook durable, CancellationToken token) => Array.ConvertAll(
        await durable.Use(book => book.ListPlan(), token),
        order => new PlanRow(order.Id, order.Start, order.Completion, order.Due));
}
