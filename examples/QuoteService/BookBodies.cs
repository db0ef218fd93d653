using DueDateKernel;

namespace QuoteService;

public record Inquiry(double Duration, double? Requested = null, double Buffer = 0, double Release = 0, long[]? After = null)
{
    public Order<double> ToOrder(long id) =>
        new(id, Duration) { Requested = Requested, Buffer = Buffer, Release = Release, After = After };
}

/// <summary>
/// An order to promise: for <c>Due</c> if that is given and still safe, or else for the date that it is offered.
/// </summary>
public sealed record Acceptance(
    long Id,
    double Duration,
    double? Due = null,
    double? Requested = null,
    double Buffer = 0,
    double Release = 0,
    long[]? After = null) : Inquiry(Duration, Requested, Buffer, Release, After);

public sealed record OfferAnswer(double Due, double Earliest, long? LimitedBy, SolveStatus Status, double LowerBound)
{
    public static OfferAnswer Of(Offer<double> offer) =>
        new(offer.Due, offer.Earliest, offer.LimitedBy, offer.Status, offer.LowerBound);
}

public sealed record PlanRow(long Id, double Start, double Completion, double Due);
