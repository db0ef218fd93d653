using System.Runtime.InteropServices;
using DueDateKernel.Quoting;

namespace DueDateKernel;

/// <summary>
/// The orders that a shop has promised. It tells what date a new order can have without breaking those promises.
/// </summary>
/// <remarks>
/// In a plain book, of one machine and orders that have only a duration and a promise, every answer is optimal and takes
/// O(log n). In any other an answer is safe and has a bound. A call that makes an order late says so, and one that throws leaves
/// the book as it was. Any number of threads may share a book. An integer or decimal type that overflows throws an
/// <see cref="OverflowException"/>.
/// </remarks>
/// <typeparam name="T">The number type.</typeparam>
public sealed partial class OrderBook<T>
    where T : struct, INumber<T>
{
    // A plain book is this tree, which is compact and can be read without a lock. Any other is the plan.
    private readonly PromiseTree<T> _tree = new();
    private volatile ShopPlan<T>? _plan;
    private volatile BookSettings<T> _settings;
    private AnswerContext? _plainContext;
    private readonly int _capacity;

    /// <summary>Creates an empty book of one machine, with its clock at zero.</summary>
    /// <param name="calendar">Lets the book take and give dates.</param>
    /// <param name="capacity">How many orders it holds before it has to grow.</param>
    public OrderBook(WorkingCalendar? calendar = null, int capacity = 0)
        : this([], T.Zero, calendar, capacity)
    {
    }

    /// <summary>Loads promises that one machine has made before, in O(n log n). Some may be late already.</summary>
    /// <param name="orders">
    /// The orders, in any sequence. If they have times, as those of <see cref="ListPlan()"/> do, none is made late or later.
    /// </param>
    /// <param name="now">The time on the book's clock.</param>
    /// <param name="calendar">Lets the book take and give dates. It must be the one in which the times are counted.</param>
    /// <param name="capacity">How many orders it holds before it has to grow, if that is more than are loaded.</param>
    /// <exception cref="DueDateException">
    /// A value is out of range, an id is repeated or unknown, or the arcs form a cycle.
    /// </exception>
    public OrderBook(ReadOnlySpan<BookedOrder<T>> orders, T now = default, WorkingCalendar? calendar = null, int capacity = 0)
        : this(new() { Calendar = calendar }, orders, new(now), capacity, saved: null)
    {
    }

    /// <summary>Loads the promises of a shop, which may have none yet.</summary>
    /// <param name="settings">The calendar, the machines, the set-ups and the margin.</param>
    /// <param name="orders">
    /// The orders, in any sequence. If they have times and machines, as those of <see cref="ListPlan()"/> do, none is made late
    /// or later.
    /// </param>
    /// <param name="now">The time on the book's clock.</param>
    /// <param name="capacity">How many orders it holds before it has to grow, if that is more than are loaded.</param>
    /// <exception cref="DueDateException">
    /// A value is out of range, an id is repeated or unknown, or the arcs form a cycle.
    /// </exception>
    public OrderBook(BookSettings<T> settings, ReadOnlySpan<BookedOrder<T>> orders, T now = default, int capacity = 0)
        : this(settings ?? throw new ArgumentNullException(nameof(settings)), orders, new(now), capacity, saved: null)
    {
    }

    internal OrderBook(SavedBook<T> saved)
        : this(saved.Settings, saved.Orders, saved.Now, capacity: 0, saved) => _recordNumber = saved.Version;

    private OrderBook(
        BookSettings<T> settings, ReadOnlySpan<BookedOrder<T>> orders, DatedTime<T> now, int capacity, SavedBook<T>? saved)
    {
        Require.FitNumberType<T>();
        ArgumentOutOfRangeException.ThrowIfNegative(capacity);
        (_settings, _plainContext, _capacity) = (settings, AnswerContext.Of(settings.Calendar, null), capacity);
        Intake<T> intake = new(orders, now.Time);
        LoadedAs kind = saved is not null ? LoadedAs.SavedBook : intake.HasTimes ? LoadedAs.Plan : LoadedAs.Promises;
        if (intake.IsPlain && settings.IsPlain && (kind == LoadedAs.Promises || intake.IsSorted)
            && now.At is null && saved?.Machines is null or [])
        {
            _tree.Load(orders, intake.WaitingByPromise(), intake.Machine, capacity);
            OrderChecks.Horizon(_tree.FreeAt + _tree.Work);
            return;
        }

        FirstPlan<T> first = new(settings, now, saved?.Machines ?? [], [.. orders], capacity);
        _plan = first.Make(kind, options: null, Budget.Start<T>(null, orders.Length, Resequencing<T>.AlwaysProved));
        _settings = _plan.Settings;
        if (saved is null)
        {
            TryBecomePlain();
        }
    }

    /// <summary>The calendar, if the book works in dates.</summary>
    public WorkingCalendar? Calendar => _settings.Calendar;

    /// <summary>The calendar, the machines, the set-ups, the margin and the frozen zone.</summary>
    public BookSettings<T> Settings => _settings;

    /// <summary>The number of orders, with those that are started or held.</summary>
    public int Count
    {
        get
        {
            using LockScope scope = Lock();
            return _plan?.Count ?? PlainCount;
        }
    }

    /// <summary>The time on the book's clock, as of the last call. No waiting order starts before it.</summary>
    public T Now
    {
        get
        {
            using LockScope scope = Lock();
            return _plan?.Now.Time ?? _tree.Now;
        }
    }

    private int PlainCount => _tree.Count + (_tree.Machine.Running.HasValue ? 1 : 0);

    /// <summary>All orders with their machines and times: those that are started, and then the others by start.</summary>
    public BookedOrder<T>[] ListPlan()
    {
        using LockScope scope = LockNow();
        return _plan?.List() ?? ListPlain();
    }

    /// <summary>Writes the first orders of the plan, as many as fit, and returns how many. It allocates nothing.</summary>
    public int ListPlan(Span<BookedOrder<T>> destination)
    {
        using LockScope scope = LockNow();
        return _plan?.List(destination) ?? ListPlain(destination, onlyLate: false);
    }

    /// <summary>The orders that are planned to end after their promises, by start.</summary>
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

    /// <summary>Writes the first late orders, as many as fit, and returns how many.</summary>
    public int ListLate(Span<BookedOrder<T>> destination)
    {
        using LockScope scope = LockNow();
        if (_plan is null)
        {
            return ListPlain(destination, onlyLate: true);
        }

        using Transaction<T> transaction = Begin(null);
        List<BookedOrder<T>> late = transaction.ListLate();
        int count = Math.Min(late.Count, destination.Length);
        CollectionsMarshal.AsSpan(late)[..count].CopyTo(destination);
        return count;
    }

    /// <summary>One order with its machine and times, or <see langword="null"/> if it is not in the book.</summary>
    public BookedOrder<T>? Find(OrderKey order)
    {
        using LockScope scope = LockNow();
        ShopPlan<T> plan = UsePlan();
        return plan.Find(order) is { } node ? plan.RowOf(node) : null;
    }

    /// <summary>
    /// The orders that are neither started nor frozen, as a problem of the least worst tardiness for <see cref="DueDates"/>. Each
    /// is due its margin before its promise. Change the objective as you like, and give the plan to
    /// <see cref="BookChange{T}.Adopt"/>.
    /// </summary>
    public Problem<T> ToProblem()
    {
        using LockScope scope = LockNow();
        SequencingProblem<T> problem = new(UsePlan());
        T[] dueDates = Array.ConvertAll(problem.Nodes, node => node.Order.Due - _settings.Margin);
        return problem.ToProblem(dueDates) with { Calendar = Calendar };
    }

    /// <summary>All that the book holds, at one moment.</summary>
    internal SavedBook<T> Save()
    {
        using LockScope scope = Lock();
        MachineState<T>[] states =
            [.. _plan?.Machines.Where(machine => !machine.IsAsGiven).Select(machine => machine.State) ?? []];
        return new(_settings, _recordNumber, _plan?.Now ?? new(_tree.Now), states, _plan?.List() ?? ListPlain());
    }

    private BookedOrder<T>[] ListPlain()
    {
        var orders = new BookedOrder<T>[PlainCount];
        ListPlain(orders, onlyLate: false);
        return orders;
    }

    private int ListPlain(Span<BookedOrder<T>> destination, bool onlyLate)
    {
        int count = _tree.List(destination, onlyLate);
        foreach (ref BookedOrder<T> order in destination[..(_plainContext is null ? 0 : count)])
        {
            order = order with { Context = _plainContext };
        }

        return count;
    }
}
