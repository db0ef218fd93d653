using DueDateKernel.CompilerServices;

namespace DueDateKernel.Quoting;

/// <summary>Takes made-up books through a day's operations, so that the runtime compiles them.</summary>
internal static class BookRehearsal<T>
    where T : struct, INumber<T>
{
    // Enough for a tree of several levels, and for the runtime's collections to outgrow their first buffers.
    private const int ManyOrders = 300;
    private const int FewOrders = 16;

    public static void Run()
    {
        Require.FitNumberType<T>();
        if (!Trials<T>.AreNeeded)
        {
            return;
        }

        foreach (ValuePattern pattern in (ValuePattern[])[ValuePattern.SmallWhole, ValuePattern.Fractions])
        {
            T[] durations = new TrialProblems<T>(seed: 0, ManyOrders, pattern).Values();
            try
            {
                Live(durations, constrained: false);
                Live(durations[..FewOrders], constrained: true);
                QuoteList(durations[..FewOrders]);
                UseDates(durations[0]);
            }
            catch (Exception error) when (Trial<T>.IsRefusal(error))
            {
                // These values are too large for the number type.
            }
        }
    }

    private static void Live(T[] durations, bool constrained)
    {
        OrderBook<T> book = new();
        SearchOptions<T> brief = new() { Effort = 1e-4 };
        for (int id = 0; id < durations.Length; id++)
        {
            Order<T> order = new(id, durations[id])
            {
                Requested = id % 4 == 0 ? null : Later(durations, id * 7),
                Release = constrained ? Later(durations, id * 5) / T.CreateChecked(3) : T.Zero,
                After = constrained && id % 3 == 2 ? [id - 2, id - 1] : null,
            };
            book.Inquire(order.Duration);
            book.WorkBy(Later(durations, id));
            _ = id % 2 == 0 ? book.Accept(order, brief) : book.Inquire(order);
            _ = id % 2 == 0 || book.TryAccept(order, book.Inquire(order, brief).Due, out _, brief);
        }

        for (int row = 0; book.ListPlan() is [_, ..] plan; row++)
        {
            BookedOrder<T> first = plan[0];
            book.AdvanceTo(T.Max(book.Now, first.Start));
            book.Start(first.Id);
            book.ChangeDuration(first.Id, first.Duration + durations[0] + durations[^1] + T.One);
            book.ChangeDuration(plan[^1].Id, plan[^1].Duration + T.One);
            _ = (book.ListLate(), book.ListLate(plan), book.ListPlan(plan));
            _ = new OrderBook<T>(book.ListPlan(), book.Now, capacity: 1);
            book.AdvanceTo(first.Completion + T.One);
            book.Finish(first.Id);
            for (int place = row % 4; place < plan.Length; place += 4)
            {
                book.Cancel(plan[place].Id);
            }
        }
    }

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
            DueDates.Quote(new() { Jobs = durations.Select(JobOf).ToList(), Calendar = calendar }, options);
        }
    }

    private static void UseDates(T duration)
    {
        DateOnly monday = new(2027, 3, 1);
        OrderBook<T> book =
            new(new WorkingCalendar(monday, TimeUnit.Minutes, "Mon-Fri 08:00-16:00", closed: [monday.AddDays(1)]));
        Order<T> order = book.NewOrder(1, TimeSpan.FromHours(9), monday.AddYears(99), release: new DateTime(2027, 1, 1));
        book.Inquire(duration);
        book.TryAccept(order, book.Inquire(TimeSpan.FromHours(9)).DueAt!.Value, out _);
        _ = (book.WorkBy(monday), book.ChangeDuration(1, TimeSpan.FromHours(10)), book.AdvanceTo(monday));
        book.ListPlan();
    }

    private static T Later(T[] durations, int index) =>
        durations[index % durations.Length] * T.CreateChecked(index % durations.Length);
}
