using System.Text.Json;
using DueDateKernel;
using Microsoft.Data.Sqlite;

namespace QuoteService;

/// <summary>An order book that survives a crash, and that any number of hosts can share through one database.</summary>
internal sealed partial class DurableBook : IDisposable
{
    // The store has one connection, so requests use it one at a time.
    private readonly SemaphoreSlim _gate = new(1);
    private readonly string _name;
    private readonly BookStore _store;
    private readonly OrderBook<double> _book;
    private readonly BookMetrics _metrics;
    private readonly ILogger _log;
    private readonly int _snapshotEvery;
    private long _snapshotVersion;

    /// <param name="name">Its name in the database.</param>
    /// <param name="settings">Those of a new book. A stored one has its own.</param>
    /// <param name="clock">The clock of a book with a calendar.</param>
    /// <param name="services">The configuration, the metrics and the log.</param>
    public DurableBook(string name, BookSettings<double> settings, TimeProvider? clock, IServiceProvider services)
    {
        IConfiguration configuration = services.GetRequiredService<IConfiguration>();
        (_name, _snapshotEvery) = (name, configuration.GetValue("SnapshotEvery", defaultValue: 1_000));
        (_metrics, _log) = (services.GetRequiredService<BookMetrics>(), services.GetRequiredService<ILogger<DurableBook>>());
        _store = new(configuration["Database"] ?? throw new InvalidOperationException("Set Database to a file."), name);
        string empty = JsonSerializer.Serialize(new OrderBook<double>(settings, []), ServiceJson.Default.OrderBookDouble);
        _book = JsonSerializer.Deserialize(_store.Snapshot(empty), ServiceJson.Default.OrderBookDouble)!;
        (_snapshotVersion, _book.Journal, _book.Clock) = (_book.Version, Store, clock);
        CatchUp();
        _metrics.Observe(name, _book);
    }

    /// <summary>
    /// Makes one call on the book as the database has it now. If another host gets in between, the call runs again.
    /// </summary>
    public async Task<TResult> Use<TResult>(Func<OrderBook<double>, TResult> call, CancellationToken clientHasLeft = default)
    {
        await _gate.WaitAsync(clientHasLeft);
        try
        {
            while (true)
            {
                try
                {
                    CatchUp();
                    SnapshotIfDue();
                    return call(_book);
                }
                catch (RecordTakenException)
                {
                    _metrics.Conflicts.Add(1, BookMetrics.Tag(_name));
                    clientHasLeft.ThrowIfCancellationRequested();
                }
            }
        }
        finally
        {
            _gate.Release();
        }
    }

    public void Dispose()
    {
        _store.Dispose();
        _gate.Dispose();
    }

    private void CatchUp()
    {
        foreach (string json in _store.RecordsAfter(_book.Version))
        {
            _book.Replay(JsonSerializer.Deserialize(json, ServiceJson.Default.BookRecordDouble)!);
        }
    }

    private void Store(BookRecord<double> record)
    {
        _store.Append(record.Number, JsonSerializer.Serialize(record, ServiceJson.Default.BookRecordDouble));
        _metrics.Records.Add(1, BookMetrics.Tag(_name));
        _metrics.Slips.Add(record.Slips.Count, BookMetrics.Tag(_name));
        foreach (Slip<double> slip in record.Slips)
        {
            // A shop would tell its customer here.
            LogSlip(slip.Key, slip.Tardiness);
        }
    }

    // A snapshot only shortens the next start, so a request does not fail for it.
    private void SnapshotIfDue()
    {
        if (_book.Version - _snapshotVersion >= _snapshotEvery)
        {
            try
            {
                _snapshotVersion = _book.Version;
                _store.SaveSnapshot(_book.Version, JsonSerializer.Serialize(_book, ServiceJson.Default.OrderBookDouble));
            }
            catch (SqliteException error)
            {
                LogNoSnapshot(error);
            }
        }
    }

    [LoggerMessage(LogLevel.Warning, "Order {Order} is planned to end {Tardiness:F2} after its promise.")]
    private partial void LogSlip(OrderKey order, double tardiness);

    [LoggerMessage(LogLevel.Warning, "The snapshot was not saved.")]
    private partial void LogNoSnapshot(Exception error);
}
