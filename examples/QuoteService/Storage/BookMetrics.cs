using System.Diagnostics.Metrics;
using DueDateKernel;

namespace QuoteService;

/// <summary>The instruments of the meter <c>QuoteService</c>. Each has the tag <c>book</c>.</summary>
internal sealed class BookMetrics
{
    private readonly Meter _meter;

    public BookMetrics(IMeterFactory meters)
    {
        _meter = meters.Create("QuoteService");
        Records = _meter.CreateCounter<long>("quoteservice.records", description: "Changes that this host has stored");
        Conflicts =
            _meter.CreateCounter<long>("quoteservice.conflicts", description: "Calls run again after another host's change");
        Slips = _meter.CreateCounter<long>("quoteservice.slips", description: "Times that an order became late, or later");
        StaleOffers = _meter.CreateCounter<long>("quoteservice.stale_offers", description: "Dates that were no longer safe");
    }

    public Counter<long> Records { get; }

    public Counter<long> Conflicts { get; }

    public Counter<long> Slips { get; }

    public Counter<long> StaleOffers { get; }

    public static KeyValuePair<string, object?> Tag(string book) => new("book", book);

    public void Observe(string name, OrderBook<double> book) => _meter.CreateObservableGauge(
        "quoteservice.orders", () => new Measurement<int>(book.Count, Tag(name)), description: "Orders and holds in the book");
}
