using DueDateKernel.Quoting;

namespace DueDateKernel;

/// <summary>
/// The orders that one machine has promised. It tells what date a new order can have without breaking those promises.
/// </summary>
/// <remarks>
/// Without releases or arcs every answer is optimal, takes O(log n), and allocates nothing within the capacity. With them an
/// operation takes O(n), and its answer is safe and has a bound. Only <see cref="AdvanceTo(T)"/> and a longer duration can
/// make an order late, and they say so. Any number of threads may share a book: changes take turns, and inquiries take no lock.
/// An integer or decimal type that overflows throws an <see cref="OverflowException"/>, and leaves the book as it was.
/// </remarks>
/// <typeparam name="T">The number type.</typeparam>
public sealed partial class OrderBook<T>
    where T : struct, INumber<T>
{
    private readonly PromiseTree<T> _tree = new();

    // It holds the orders in place of the tree for as long as some have releases or arcs.
    private volatile Lineup<T>? _lineup;

    /// <summary>Creates an empty book, with its clock at zero.</summary>
    /// <param name="calendar">Lets the book take and give dates.</param>
    /// <param name="capacity">How many orders it holds before it has to grow.</param>
    public OrderBook(WorkingCalendar? calendar = null, int capacity = 0)
        : this([], T.Zero, calendar, capacity)
    {
    }

    /// <summary>Loads promises that were made before, in O(n log n). Some may be late already.</summary>
    /// <param name="orders">The orders, in any sequence. At most one is started.</param>
    /// <param name="now">The time on the book's clock.</param>
    /// <param name="calendar">Lets the book take and give dates.</param>
    /// <param name="capacity">How many orders it holds before it has to grow, if that is more than are loaded.</param>
    /// <exception cref="DueDateException">
    /// A value is out of range, an id is repeated or unknown, or the arcs form a cycle.
    /// </exception>
    public OrderBook(ReadOnlySpan<BookedOrder<T>> orders, T now = default, WorkingCalendar? calendar = null, int capacity = 0)
        : this(orders, now, calendar, capacity, keepSequence: false)
    {
    }

    internal OrderBook(ReadOnlySpan<BookedOrder<T>> orders, T now, WorkingCalendar? calendar, int capacity, bool keepSequence)
    {
        Require.FitNumberType<T>();
        ArgumentOutOfRangeException.ThrowIfNegative(capacity);
        Calendar = calendar;
        Intake<T> intake = new(orders, now);
        if (intake.IsPlain && (!keepSequence || intake.IsSorted))
        {
            _tree.Load(orders, intake.WaitingByPromise(), intake.Machine, capacity);
            OrderChecks.Horizon(_tree.FreeAt + _tree.Work);
        }
        else
        {
            _tree.Load([], [], intake.Machine, capacity);
            Publish(intake.ToLineup(orders, keepSequence));
        }
    }

    /// <summary>The calendar, if the book works in dates.</summary>
    public WorkingCalendar? Calendar { get; }

    /// <summary>The number of orders, the started one included.</summary>
    public int Count
    {
        get
        {
            using Turn turn = new(ref _gate);
            return CountInTurn;
        }
    }

    /// <summary>The time on the book's clock. No waiting order starts before it.</summary>
    public T Now
    {
        get
        {
            using Turn turn = new(ref _gate);
            return Backlog.Machine.Now;
        }
    }

    private IBacklog<T> Backlog => _lineup ?? (IBacklog<T>)_tree;

    private int CountInTurn => Backlog.Count + (Backlog.Machine.Running.HasValue ? 1 : 0);

    /// <summary>All orders with their times, in the sequence in which they run.</summary>
    public BookedOrder<T>[] ListPlan() => Snapshot().Orders;

    /// <summary>Writes the first orders of the plan, as many as fit, and returns how many. It allocates nothing.</summary>
    public int ListPlan(Span<BookedOrder<T>> destination)
    {
        using Turn turn = new(ref _gate);
        return List(destination, onlyLate: false);
    }

    /// <summary>The orders that are planned to end after their promises, in the sequence in which they run.</summary>
    public BookedOrder<T>[] ListLate()
    {
        for (var late = new BookedOrder<T>[16]; ; late = new BookedOrder<T>[4L * late.Length])
        {
            if (ListLate(late) is int count && count < late.Length)
            {
                return late[..count];
            }
        }
    }

    /// <summary>Writes the first late orders, as many as fit, and returns how many. It allocates nothing.</summary>
    public int ListLate(Span<BookedOrder<T>> destination)
    {
        using Turn turn = new(ref _gate);
        return List(destination, onlyLate: true);
    }

    /// <summary>The clock and the plan at one moment.</summary>
    internal (T Now, BookedOrder<T>[] Orders) Snapshot()
    {
        using Turn turn = new(ref _gate);
        var orders = new BookedOrder<T>[CountInTurn];
        List(orders, onlyLate: false);
        return (Backlog.Machine.Now, orders);
    }

    private int List(Span<BookedOrder<T>> destination, bool onlyLate)
    {
        int count = 0;
        if (Backlog.Machine.Running is { } running && !destination.IsEmpty && (!onlyLate || running.IsLate))
        {
            destination[count++] = running;
        }

        count += Backlog.List(destination[count..], onlyLate);
        foreach (ref BookedOrder<T> order in destination[..(Calendar is null ? 0 : count)])
        {
            order = order with { Calendar = Calendar };
        }

        return count;
    }

    // The tree has changed in place. A lineup takes over from it, until its orders fit the tree again.
    private void Publish(IBacklog<T> next)
    {
        if (next is not Lineup<T> lineup)
        {
            return;
        }

        if (lineup.PlainSequence() is { } byPromise)
        {
            _tree.Load(lineup.Orders, byPromise, lineup.Machine, capacity: 0);
            _lineup = null;
        }
        else
        {
            _lineup = lineup;
        }
    }
}
