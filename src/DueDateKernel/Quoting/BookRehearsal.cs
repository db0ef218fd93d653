using System.Runtime.CompilerServices;
using DueDateKernel.CompilerServices;
using DueDateKernel.Sequencing;

namespace DueDateKernel.Quoting;

/// <summary>
/// Takes books through all that can happen to them. It is not optimised, so that no callee is hidden by inlining.
/// </summary>
internal static class BookRehearsal<T>
    where T : struct, INumber<T>
{
    // Enough for a tree of three levels, and for the runtime's collections to outgrow their first buffers.
    private const int ManyOrders = 300;
    private const int FewOrders = 30;

    public static void Run()
    {
        Require.FitNumberType<T>();
        ValuePattern[] patterns = Enum.GetValues<ValuePattern>();
        foreach (int step in Rehearsal.Steps(6 * patterns.Length))
        {
            (int kind, int pattern) = Math.DivRem(step, patterns.Length);
            T[] Values(int count) => new TrialProblems<T>(step, count, patterns[pattern]).Values();
            Action[] kinds =
            [
                () => PrimitivePaths.Run<T>(Values(PrimitivePaths.ValueCount)),
                () => Live(Values(ManyOrders), constrained: false),
                () => Live(Values(FewOrders), constrained: true),
                () => QuoteList(Values(FewOrders)),
                LoadHardBook,
                () => UseDates(Values(1)[0]),
            ];
            try
            {
                kinds[kind]();
            }
            catch (Exception error) when (Trial<T>.IsRefusal(error))
            {
                // These values are too large for the number type.
            }
        }
    }

    [MethodImpl(MethodImplOptions.NoOptimization)]
    private static void Live(T[] durations, bool constrained)
    {
        OrderBook<T> book = new();
        SearchOptions<T> brief = new() { Effort = 1e-4 };
        for (int id = 0; id < durations.Length; id++)
        {
            Order<T> order = new(id, durations[id])
            {
                Requested = id % 4 == 0 ? null : Later(durations, id * 7),
                Buffer = T.Zero,
                Release = constrained ? Later(durations, id * 5) / T.CreateChecked(3) : T.Zero,
                After = constrained && id % 3 == 2 ? [id - 2, id - 1] : null,
            };
            Read(book.Inquire(order.Duration));
            _ = (order.Id, order.Requested, order.Buffer, order.Release, order.After, book.WorkBy(Later(durations, id)));
            Read(id % 2 == 0 ? book.Accept(order, brief) : book.Inquire(order));
            _ = id % 2 == 0 || book.TryAccept(order, book.Inquire(order, brief).Due, out _, brief);
        }

        for (int row = 0; book.ListPlan() is [_, ..] plan; row++)
        {
            BookedOrder<T> first = plan.AsSpan()[0];
            Read(first);
            Read(book.AdvanceTo(T.Max(book.Now, first.Start)));
            book.Start(first.Id);
            Read(book.ChangeDuration(first.Id, first.Duration + durations[0] + durations[^1] + T.One));
            Read(book.ChangeDuration(plan[^1].Id, plan[^1].Duration + T.One));
            _ = (book.ListLate(), book.ListLate(plan), book.ListPlan(plan), book.Count, book.Calendar);
            _ = new OrderBook<T>(book.ListPlan(), book.Now, capacity: 1);
            Read(book.AdvanceTo(plan[0].Completion + T.One));
            _ = book.Finish(first.Id);
            for (int place = row % 4; place < plan.Length; place += 4)
            {
                book.Cancel(plan[place].Id);
            }
        }
    }

    // Even durations cannot fill the odd time before a fixed order, and the search needs all its methods to see that.
    private static void LoadHardBook()
    {
        const int Count = 10, Work = Count * (Count + 1), Middle = Work / 2;
        static BookedOrder<T> Booked(int id, int duration, int due) => new(id, T.CreateChecked(duration), T.CreateChecked(due));
        BookedOrder<T> fixedInTime = Booked(0, 1, Middle + 1) with { Release = T.CreateChecked(Middle) };
        _ = new OrderBook<T>([fixedInTime, .. Enumerable.Range(1, Count).Select(id => Booked(id, 2 * id, Work + 1))]);
    }

    [MethodImpl(MethodImplOptions.NoOptimization)]
    private static void QuoteList(T[] durations)
    {
        foreach (int variant in Enumerable.Range(0, 3))
        {
            Job<T> JobOf(T duration, int job) => new(duration)
            {
                Due = job % 2 == 0 ? Later(durations, job * 5) : null,
                Release = variant > 0 ? durations[job / 2] : T.Zero,
                After = variant > 0 && job > 2 ? [JobFields.DefaultId(job - 3)] : null,
            };
            SearchOptions<T> options = new() { Effort = 1e-4, CancellationToken = new(canceled: variant == 2) };
            WorkingCalendar? calendar = variant == 0 ? new(new DateOnly(2027, 3, 1), TimeUnit.Seconds) : null;
            QuotedBook<T> book = DueDates.Quote(new() { Jobs = durations.Select(JobOf).ToList(), Calendar = calendar }, options);
            _ = (book.Status, book.Calendar, book.Jobs[0].Completion, book.Late.Count);
            JobQuote<T> quote = book.Quotes[0];
            _ = (quote.Index, quote.Id, quote.Due, quote.Earliest, quote.LowerBound, quote.LimitedBy);
        }
    }

    [MethodImpl(MethodImplOptions.NoOptimization)]
    private static void UseDates(T duration)
    {
        DateOnly monday = new(2027, 3, 1);
        OrderBook<T> book =
            new(new WorkingCalendar(monday, TimeUnit.Minutes, "Mon-Fri 08:00-16:00", closed: [monday.AddDays(1)]));
        Order<T> order = book.NewOrder(1, TimeSpan.FromHours(9), monday.AddYears(99), release: new DateTime(2027, 1, 1));
        Read(book.Inquire(duration));
        book.TryAccept(order, book.Inquire(TimeSpan.FromHours(9)).DueAt!.Value, out _);
        _ = (book.WorkBy(monday), book.ChangeDuration(1, TimeSpan.FromHours(10)), book.AdvanceTo(monday));
        Read(book.ListPlan()[0]);
        Read(new BookedOrder<T>(2, duration, duration) { Release = T.Zero, After = null, IsStarted = false, Start = T.Zero });
    }

    private static T Later(T[] durations, int index) =>
        durations[index % durations.Length] * T.CreateChecked(index % durations.Length);

    [MethodImpl(MethodImplOptions.NoOptimization)]
    private static void Read(Offer<T> offer) =>
        _ = (offer.Due, offer.Earliest, offer.LowerBound, offer.Status, offer.LimitedBy, offer.DueAt, offer.EarliestAt);

    [MethodImpl(MethodImplOptions.NoOptimization)]
    private static void Read(BookedOrder<T> order)
    {
        _ = (order.Id, order.Duration, order.Due, order.Release, order.After, order.IsStarted, order.IsLate);
        _ = (order.Start, order.Completion, order.StartAt, order.CompletionAt, order.DueAt);
    }

    [MethodImpl(MethodImplOptions.NoOptimization)]
    private static void Read(Slip<T>? slip) => _ = (slip.HasValue, slip?.Id, slip is null ? T.Zero : slip.Value.Tardiness);
}
