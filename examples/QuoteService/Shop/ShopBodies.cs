using DueDateKernel;

namespace QuoteService;

/// <summary>One line of a cart, or one operation of a routing.</summary>
public sealed record Line(
    string Id,
    double Hours,
    When? Release = null,
    string[]? After = null,
    string? Family = null,
    double? Setup = null,
    string[]? Machines = null);

public sealed record CartInquiry(Line[] Lines, When? Requested = null);

/// <summary>A cart to promise: for <c>Due</c> if that is given and still safe, or else for the date that it is offered.</summary>
public sealed record CartOrder(Line[] Lines, When? Requested = null, When? Due = null, bool Hold = false);

public sealed record RushInquiry(Line[] Lines, When Due);

public sealed record OrderIds(string[] Ids);

public sealed record Amendment(double? Hours = null, When? Release = null, When? Due = null, double? Done = null);

public sealed record Breakdown(When Until, string? Machine = null);

public sealed record DatedOffer(DateTimeOffset Due, DateTimeOffset Earliest, string? LimitedBy, SolveStatus Status)
{
    public static DatedOffer Of(Offer<double> offer) =>
        new(offer.DueAt.GetValueOrDefault(), offer.EarliestAt.GetValueOrDefault(), offer.LimitedByKey?.ToString(), offer.Status);
}

public sealed record DatedOrder(
    string Id,
    string? Machine,
    DateTimeOffset Start,
    DateTimeOffset Completion,
    DateTimeOffset Due,
    bool IsStarted,
    bool IsLate,
    DateTimeOffset? HeldUntil)
{
    public static DatedOrder Of(BookedOrder<double> order) => new(
        order.Key.ToString(),
        order.Machine,
        order.StartAt.GetValueOrDefault(),
        order.CompletionAt.GetValueOrDefault(),
        order.DueAt.GetValueOrDefault(),
        order.IsStarted,
        order.IsLate,
        order.HeldUntil?.Date is { Offset: { } offset } expiry ? new(expiry.DateTime, offset) : null);
}

public sealed record LateOrder(string Id, double HoursLate);

/// <summary>
/// What a change has done, or would do: its date, the orders that it names, and those that it makes late or later.
/// </summary>
public sealed record Outcome(DatedOffer? Offer, DatedOrder[] Orders, LateOrder[] Slips)
{
    public static Outcome Of(ChangeResult<double> result) => new(
        result.Offer is { } offer ? DatedOffer.Of(offer) : null,
        [.. result.Orders.Select(DatedOrder.Of)],
        [.. result.Slips.Select(slip => new LateOrder(slip.Key.ToString(), slip.Tardiness))]);
}
