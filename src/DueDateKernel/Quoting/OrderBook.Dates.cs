using DueDateKernel.Quoting;

namespace DueDateKernel;

// The same operations in dates. Each throws an InvalidOperationException if the book has no calendar.
public sealed partial class OrderBook<T>
{
    private WorkingCalendar Dates => Calendar ?? throw OrderChecks.NoCalendar();

    /// <summary>An order in the book's numbers, from one in dates.</summary>
    /// <remarks>
    /// The duration and the buffer are working time: <c>TimeSpan.FromDays(1)</c> is 24 working hours, which is three days of
    /// eight.
    /// </remarks>
    /// <inheritdoc cref="WorkingCalendar.FromRelease" path="/exception"/>
    /// <exception cref="InvalidOperationException">The book has no calendar.</exception>
    public Order<T> NewOrder(
        long id, TimeSpan duration, When? requested = null, TimeSpan buffer = default, When? release = null) =>
        new(id, Dates.FromDuration<T>(duration))
        {
            Requested = requested is { } wanted ? Dates.FromDue<T>(wanted) : null,
            Buffer = Dates.FromDuration<T>(buffer),
            Release = release is { } ready ? Dates.FromRelease<T>(ready) : T.Zero,
        };

    /// <inheritdoc cref="Inquire(T)"/>
    public Offer<T> Inquire(TimeSpan duration) => Inquire(Dates.FromDuration<T>(duration));

    /// <inheritdoc cref="WorkBy(T)"/>
    public TimeSpan WorkBy(When date) => Dates.ToDuration(WorkBy(Dates.FromDue<T>(date)));

    /// <inheritdoc cref="TryAccept(in Order{T}, T, out Offer{T}, SearchOptions{T})"/>
    public bool TryAccept(in Order<T> order, When due, out Offer<T> offer, SearchOptions<T>? options = null) =>
        TryPromise(order, due, options, out offer);

    /// <inheritdoc cref="ChangeDuration(long, T)"/>
    public Slip<T>? ChangeDuration(long id, TimeSpan duration) => ChangeDuration(id, Dates.FromDuration<T>(duration));

    /// <inheritdoc cref="AdvanceTo(T)"/>
    public Slip<T>? AdvanceTo(When now) => AdvanceTo(Dates.FromRelease<T>(now), now);
}
