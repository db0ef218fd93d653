using DueDateKernel.Quoting;

namespace DueDateKernel;

// Every change of a plan is one transaction: edit, repair, record, commit. The clock and the journal hang on that.
public sealed partial class OrderBook<T>
{
    private Transaction<T>? _transaction;
    private Action<BookRecord<T>>? _journal;
    private TimeProvider? _clock;
    private DateTimeOffset _lastReading;
    private long _recordNumber;

    /// <summary>The number of the last record that the book has written or replayed, or 0. It is saved with the book.</summary>
    public long Version => Volatile.Read(ref _recordNumber);

    /// <summary>
    /// Gets the record of each change before the change takes effect. If it throws, as it should when another host has stored
    /// that number already, the book stays as it was and the caller gets the exception. It must not call the book.
    /// </summary>
    public Action<BookRecord<T>>? Journal
    {
        get => _journal;
        set
        {
            using LockScope scope = Lock();
            UsePlan();
            _journal = value;
        }
    }

    /// <summary>
    /// Where the book takes the time from. Every method reads it under the book's lock, rounds it up to the second, and never
    /// goes back. If that ends a hold or makes an order late, it is a change with a record of its own.
    /// </summary>
    /// <exception cref="InvalidOperationException">The book has no calendar.</exception>
    public TimeProvider? Clock
    {
        get => _clock;
        set
        {
            using LockScope scope = Lock();
            _ = value is null ? null : Dates;
            UsePlan();
            (_clock, _lastReading) = (value, default);
        }
    }

    /// <summary>
    /// Makes a change, wholly or not at all. Before it reports an order late it looks for sequences that keep every promise.
    /// </summary>
    /// <param name="change">The change.</param>
    /// <param name="options">
    /// How long to search for an earlier date, or for a way to keep promises. Other calls wait meanwhile. Without options a new
    /// order goes into the present sequences, and the search to keep promises is brief.
    /// </param>
    /// <exception cref="DueDateException">A value is out of range, an id is taken, or an order or machine is unknown.</exception>
    /// <exception cref="InvalidOperationException">The change has a date, and the book has no calendar.</exception>
    public ChangeResult<T> Apply(BookChange<T> change, SearchOptions<T>? options = null)
    {
        ArgumentNullException.ThrowIfNull(change);
        using LockScope scope = LockNow();
        UsePlan();
        using Transaction<T> transaction = Begin(options);
        ChangeResult<T> result = Try(change, transaction);
        if (result.IsAccepted)
        {
            Commit(transaction);
        }

        return result;
    }

    /// <summary>
    /// Tells what <see cref="Apply"/> would do, and changes nothing. A search runs on a copy, and holds no one up.
    /// </summary>
    /// <inheritdoc cref="Apply" path="/param"/>
    /// <inheritdoc cref="Apply" path="/exception"/>
    public ChangeResult<T> Preview(BookChange<T> change, SearchOptions<T>? options = null)
    {
        ArgumentNullException.ThrowIfNull(change);
        ShopPlan<T> copy;
        using (LockNow())
        {
            ShopPlan<T> plan = UsePlan();
            if (options is null)
            {
                using Transaction<T> transaction = Begin(options);
                return Try(change, transaction);
            }

            copy = PlanCopy<T>.Of(plan, plan.Settings);
        }

        return Try(change, new Transaction<T>().Begin(copy, options));
    }

    /// <summary>
    /// Enters a record of this book that was stored before a restart, or by another host. The journal is not called.
    /// </summary>
    /// <returns>False if the book has that record already.</returns>
    /// <exception cref="DueDateException">A record before it is missing, or it does not fit the book.</exception>
    public bool Replay(BookRecord<T> record)
    {
        ArgumentNullException.ThrowIfNull(record);
        using LockScope scope = Lock();
        if (record.Number != _recordNumber + 1)
        {
            return record.Number <= _recordNumber
                ? false
                : throw OrderChecks.Invalid($"Record {record.Number} came before record {_recordNumber + 1}.", nameof(record));
        }

        UsePlan();
        using Transaction<T> transaction = Begin(null);
        Facts<T>.Replay(transaction, record);
        transaction.Plan.Update();
        Publish(transaction, record.Number);

        // The record may bring a hold that has expired by this host's clock.
        _lastReading = default;
        return true;
    }

    private static ChangeResult<T> Try(BookChange<T> change, Transaction<T> transaction)
    {
        change.Run(transaction);
        if (!transaction.IsDeclined)
        {
            Repair<T>.IfNeeded(transaction);
        }

        ShopPlan<T> plan = transaction.Plan;
        plan.Update();
        return new()
        {
            IsAccepted = !transaction.IsDeclined,
            Offer = transaction.Offer,
            Orders =
                transaction.IsDeclined ? [] : [.. change.Subjects.Select(plan.Find).OfType<OrderNode<T>>().Select(plan.RowOf)],
            Slips = [.. transaction.ListSlips()],
        };
    }

    private Transaction<T> Begin(SearchOptions<T>? options) => (_transaction ??= new()).Begin(_plan!, options);

    /// <summary>Repairs and commits, and returns the last order that has slipped.</summary>
    private Slip<T>? Complete(Transaction<T> transaction)
    {
        Repair<T>.IfNeeded(transaction);
        Slip<T>? slip = transaction.ListSlips() is [.., var last] ? last : null;
        Commit(transaction);
        TryBecomePlain();
        return slip;
    }

    private void Commit(Transaction<T> transaction, bool recordsTheClock = true)
    {
        transaction.Plan.Update();
        if (_journal is not { } journal
            || !(transaction.HasEdits || (recordsTheClock ? transaction.HasMovedClock : transaction.HasBrokenPromise())))
        {
            Publish(transaction, _recordNumber);
            return;
        }

        BookRecord<T> record = transaction.ToRecord(_recordNumber + 1);
        try
        {
            _journalThread = Environment.CurrentManagedThreadId;
            journal(record);
        }
        finally
        {
            _journalThread = 0;
        }

        Publish(transaction, record.Number);
    }

    private void Publish(Transaction<T> transaction, long number)
    {
        (_plan, _settings) = (transaction.Plan, transaction.Plan.Settings);
        transaction.Commit();
        Volatile.Write(ref _recordNumber, number);
    }

    // Time that merely passes needs no record: every host sees it pass.
    private void FollowClock()
    {
        DateTimeOffset now = When.UpToSecond(_clock!.GetUtcNow());
        if (now > _lastReading)
        {
            using Transaction<T> transaction = Begin(null);
            Facts<T>.Advance(transaction, now);
            Repair<T>.IfNeeded(transaction);
            Commit(transaction, recordsTheClock: false);
            _lastReading = now;
        }
    }
}
