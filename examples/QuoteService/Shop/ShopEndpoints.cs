using DueDateKernel;
using Microsoft.AspNetCore.Http.HttpResults;
using Change = DueDateKernel.BookChange<double>;

namespace QuoteService;

/// <summary>The routes of a checkout, and of the shop floor.</summary>
internal static class ShopEndpoints
{
    public static void MapShop(this WebApplication app)
    {
        RouteGroupBuilder shop = app.MapGroup("/shop").Refuses(StatusCodes.Status503ServiceUnavailable);
        shop.MapGet("/plan", Plan).WithSummary("All orders, with their machines and times");

        RouteGroupBuilder carts =
            shop.MapGroup("").RefusesBadBodies().Refuses<StaleOffer<DatedOffer>>(StatusCodes.Status409Conflict);
        carts.MapPost("/inquiries", Inquire).WithSummary("The one date that all the lines of a cart can be promised");
        carts.MapPost("/orders", Promise).WithSummary("Promises or holds a cart. A stale offer is refused with the new one");
        carts.MapPost("/rush-inquiries", InquireRush)
            .WithSummary("Whom a cart would make late, if it were promised a given date");

        RouteGroupBuilder changes = shop.MapGroup("").RefusesBadBodies().Refuses(StatusCodes.Status404NotFound);
        changes.MapPost("/confirmations", Confirm).WithSummary("Turns holds into promises, unless one has expired");
        changes.MapPost("/cancellations", Cancel).WithSummary("Takes orders or holds out");
        changes.MapPatch("/orders/{id}", Amend)
            .WithSummary("Records a new duration, release or promise, or the work done so far");
        changes.MapPost("/breakdowns", Down).WithSummary("Records that a machine is down");

        RouteGroupBuilder order =
            shop.MapGroup("/orders/{id}").Refuses(StatusCodes.Status400BadRequest, StatusCodes.Status404NotFound);
        order.MapGet("", Find).WithSummary("One order");
        order.MapPost("/start", Start).WithSummary("Records that a machine has taken an order");
        order.MapPost("/finish", Finish).WithSummary("Records that an order is finished");
    }

    private static async Task<DatedOffer> Inquire(CartInquiry cart, ShopDesk shop, CancellationToken token) =>
        DatedOffer.Of((await shop.Inquire(cart, token)).Offer.GetValueOrDefault());

    private static async Task<Outcome> InquireRush(RushInquiry rush, ShopDesk shop, CancellationToken token) =>
        Outcome.Of(await shop.Inquire(rush, token));

    private static async Task<Created<Outcome>> Promise(
        CartOrder cart, ShopDesk shop, BookMetrics metrics, CancellationToken token)
    {
        ChangeResult<double> result = await shop.Promise(cart, token);
        if (!result.IsAccepted)
        {
            metrics.StaleOffers.Add(1, BookMetrics.Tag(ShopDesk.Name));
            DatedOffer offer = DatedOffer.Of(result.Offer.GetValueOrDefault());
            throw RefusedException.Stale(offer, $"{cart.Due} is not safe. The cart can be promised for {(When)offer.Due}.");
        }

        return TypedResults.Created($"/shop/orders/{Uri.EscapeDataString(cart.Lines[0].Id)}", Outcome.Of(result));
    }

    private static Task<Outcome> Confirm(OrderIds orders, ShopDesk shop, CancellationToken token) =>
        shop.Apply(Change.Confirm(orders.Ids.Select(ShopDesk.KeyOf)), token);

    private static Task<Outcome> Cancel(OrderIds orders, ShopDesk shop, CancellationToken token) =>
        shop.Apply(Change.Cancel(orders.Ids.Select(ShopDesk.KeyOf)), token);

    private static Task<Outcome> Amend(string id, Amendment facts, ShopDesk shop, CancellationToken token) =>
        shop.Apply(Change.Amend(id, facts.Hours, facts.Release, facts.Due, facts.Done), token);

    private static Task<Outcome> Start(string id, string? machine, ShopDesk shop, CancellationToken token) =>
        shop.Apply(Change.Start(id, machine), token);

    private static Task<Outcome> Finish(string id, ShopDesk shop, CancellationToken token) =>
        shop.Apply(Change.Finish(id), token);

    private static Task<Outcome> Down(Breakdown breakdown, ShopDesk shop, CancellationToken token) =>
        shop.Record(breakdown, token);

    private static async Task<DatedOrder> Find(string id, ShopDesk shop, CancellationToken token) =>
        DatedOrder.Of(await shop.Book.Use(book => book.Find(id), token) ?? throw RefusedException.NoSuchOrder(id));

    private static async Task<DatedOrder[]> Plan(ShopDesk shop, CancellationToken token) =>
        Array.ConvertAll(await shop.Book.Use(book => book.ListPlan(), token), DatedOrder.Of);
}
