using System.Text.Json;
using DueDateKernel;
using Change = DueDateKernel.BookChange<double>;

namespace QuoteService;

/// <summary>
/// The book of a running shop, in real dates and by the wall clock. It turns the bodies of requests into changes.
/// </summary>
internal sealed class ShopDesk(ShopOptions options, ServiceLimits limits, TimeProvider clock, IServiceProvider services)
    : IDisposable
{
    public const string Name = "shop";

    public DurableBook Book { get; } = new(Name, options.ToSettings(), clock, services);

    public static OrderKey KeyOf(string? id) =>
        string.IsNullOrEmpty(id) ? throw new DueDateException(ErrorCode.MissingValue, "An id is empty.") : id;

    /// <summary>
    /// Brings a stored book to the configuration. Promises keep their dates, and the log names whom that makes late.
    /// </summary>
    public Task Configure() => Book.Use(book =>
    {
        static string Text(BookSettings<double> settings) =>
            JsonSerializer.Serialize(settings, ServiceJson.Default.BookSettingsDouble);
        BookSettings<double> wanted = options.ToSettings();
        return Text(wanted) == Text(book.Settings) ? null : book.Apply(Change.Configure(wanted));
    });

    public async Task<Outcome> Apply(Change change, CancellationToken clientHasLeft) =>
        Outcome.Of(await Book.Use(book => ApplyWithinHorizon(book, change), clientHasLeft));

    public Task<Outcome> Record(Breakdown breakdown, CancellationToken clientHasLeft)
    {
        RequireWithinHorizon(new(breakdown.Until.DateTime, TimeSpan.Zero));
        return Apply(Change.Down(breakdown.Until, breakdown.Machine), clientHasLeft);
    }

    public Task<ChangeResult<double>> Inquire(CartInquiry cart, CancellationToken clientHasLeft) =>
        Book.Use(book => book.Preview(Change.Promise(OrdersOf(cart.Lines, cart.Requested, book))), clientHasLeft);

    public Task<ChangeResult<double>> Inquire(RushInquiry rush, CancellationToken clientHasLeft) =>
        Book.Use(book => book.Preview(Change.Rush(OrdersOf(rush.Lines, requested: null, book), rush.Due)), clientHasLeft);

    public Task<ChangeResult<double>> Promise(CartOrder cart, CancellationToken clientHasLeft) => Book.Use(
        book =>
        {
            Order<double>[] lines = OrdersOf(cart.Lines, cart.Requested, book);
            limits.RequireRoom(book, lines.Length);
            DateTimeOffset? expiry = cart.Hold ? clock.GetUtcNow().AddMinutes(options.HoldMinutes) : null;
            return ApplyWithinHorizon(book, Change.Promise(lines, cart.Due, expiry));
        },
        clientHasLeft);

    public void Dispose() => Book.Dispose();

    // A slip of the pen, such as a million hours, must not push every later order beyond the calendar.
    private ChangeResult<double> ApplyWithinHorizon(OrderBook<double> book, Change change)
    {
        ChangeResult<double> preview = book.Preview(change);
        RequireWithinHorizon(
            preview.Orders.SelectMany(order => new[] { order.CompletionAt, order.DueAt }).DefaultIfEmpty().Max());
        return preview.IsAccepted ? book.Apply(change) : preview;
    }

    private void RequireWithinHorizon(DateTimeOffset? date)
    {
        if (date > clock.GetUtcNow().AddYears(limits.Years))
        {
            throw new DueDateException(ErrorCode.TooLarge, $"The shop plans at most {limits.Years} years ahead.");
        }
    }

    private Order<double>[] OrdersOf(Line?[] lines, When? requested, OrderBook<double> book)
    {
        WorkingCalendar calendar = book.Calendar!;
        return lines.Length > limits.Lines
            ? throw new DueDateException(ErrorCode.TooLarge, $"Give at most {limits.Lines} lines.")
            : Array.ConvertAll(lines, line => new Order<double>(KeyOf(line?.Id), line!.Hours)
            {
                Requested = requested is { } date ? calendar.FromDue<double>(date) : null,
                Buffer = options.Buffer,
                Release = line.Release is { } release ? calendar.FromRelease<double>(release) : 0,
                AfterKeys = line.After is null ? null : Array.ConvertAll(line.After, KeyOf),
                Family = line.Family,
                Setup = line.Setup,
                Machines = line.Machines,
            });
    }
}
