using System.Text.Json;
using static DueDateKernel.BookChange<double>;

namespace DueDateKernel.Tests.Quoting;

/// <summary>What happens in a shop, in real dates.</summary>
public class ShopDayTests
{
    private static readonly DateOnly Monday = new(2027, 3, 1);
    private static readonly WorkingCalendar Week = new(Monday, TimeUnit.Hours, "Mon-Fri 08:00-16:00");

    private readonly OrderBook<double> _book = new(Week);
    private readonly ManualClock _clock = new() { Now = At("01T08:00") };

    [Fact]
    public void A_new_holiday_keeps_the_date_of_a_promise_and_reports_the_order()
    {
        _book.Accept(new(1, 40));
        ChangeResult<double> result = _book.Apply(Closing(_book, Monday.AddDays(1)));
        Assert.Equal([new(1, 8)], result.Slips);
        Assert.Equal((At("05T16:00"), At("08T16:00")), (_book.Find(1)?.DueAt, _book.Find(1)?.CompletionAt));
    }

    [Fact]
    public void Closing_a_day_and_opening_it_again_changes_nothing()
    {
        CloseAndOpen<double>(parts: 8);
        CloseAndOpen<Rational>(parts: 7);
        CloseAndOpen<long>(parts: 1);
    }

    [Fact]
    public void A_promise_for_a_closed_day_gains_its_hours_when_that_day_opens()
    {
        _book.Apply(Promise([new("A", 40)], due: Monday.AddDays(5)));
        Stretch saturday = Stretch.Parse("2027-03-06T08:00..2027-03-06T12:00");
        _book.Apply(Configure(_book.Settings with { Calendar = Week.With(open: [saturday]) }));
        Assert.Equal((44, At("06T23:59:59")), (_book.Find("A")?.Due, _book.Find("A")?.DueAt));
    }

    [Fact]
    public void An_offer_outlasts_the_clock_while_it_is_safe()
    {
        _book.Clock = _clock;
        Order<double> order = _book.NewOrder(1, TimeSpan.FromHours(2), buffer: TimeSpan.FromHours(4));
        DateTimeOffset offered = _book.Inquire(order).DueAt.Value;
        _clock.Now = At("01T11:59");
        Assert.True(_book.Preview(Promise([order], offered)).IsAccepted);
        Assert.True(_book.TryAccept(order, offered, out _) && _book.Cancel(1));
        _clock.Now = At("01T12:01");
        Assert.False(_book.TryAccept(order, offered, out _));
    }

    [Fact]
    public void The_clock_never_goes_back_and_an_integer_book_rounds_it_up()
    {
        OrderBook<int> book = new(Week) { Clock = _clock };
        _clock.Now = At("01T10:20");
        Assert.Equal(4, book.Inquire(1).Due);
        _clock.Now = At("01T08:00");
        Assert.Equal((4, 3), (book.Inquire(1).Due, book.Now));
        Assert.Throws<InvalidOperationException>(() => new OrderBook<int> { Clock = _clock });
    }

    [Fact]
    public void A_hold_keeps_its_capacity_until_it_expires_even_on_a_closed_day()
    {
        List<BookRecord<double>> records = [];
        (_book.Clock, _book.Journal, _clock.Now) = (_clock, records.Add, At("06T10:00"));
        _book.Apply(Promise([new("kept", 2)], holdUntil: At("06T10:15")));
        _book.Apply(Promise([new("lost", 3)], holdUntil: At("06T10:15")));
        _clock.Now = At("06T10:14");
        _book.Apply(Confirm("kept"));
        Assert.Equal(At("08T14:00"), _book.Inquire(1).DueAt);

        _clock.Now = At("06T10:15");
        Assert.Equal(At("08T11:00"), _book.Inquire(1).DueAt);
        Expect.Error(ErrorCode.UnknownJob, "expired", () => _book.Apply(Confirm("kept", "lost")));
        Assert.Equal([1, 2, 3, 4], records.Select(record => record.Number));
    }

    [Fact]
    public void The_clock_records_a_broken_promise_once()
    {
        List<BookRecord<double>> records = [];
        _book.Accept(new(1, 2) { Buffer = 1 });
        (_book.Clock, _book.Journal) = (_clock, records.Add);
        foreach (string time in new[] { "01T08:30", "01T09:30", "01T10:00" })
        {
            _clock.Now = At(time);
            _book.Inquire(1);
        }

        Assert.Equal([new(1, 0.5)], Assert.Single(records).Slips);
    }

    [Fact]
    public void Late_material_delays_its_own_order_and_no_other()
    {
        Guid id = Guid.Parse("8f0c5a52-6f0e-4a57-9d0b-0f6a3f3b7c11");
        _book.Apply(Promise([new(id, 4)]));
        _book.Apply(Promise([new("next", 6)]));
        ChangeResult<double> result = _book.Apply(Amend(id, release: Monday.AddDays(2)));
        Assert.Equal((id.ToString(), 16), (Assert.Single(result.Slips).Key.ToString(), result.Slips[0].Tardiness));
        Assert.Equal(16, _book.Inquire(10).Due);
        _book.Apply(Amend(id, due: Monday.AddDays(2)));
        Assert.Empty(_book.ListLate());
    }

    [Fact]
    public void Orders_leave_a_machine_that_is_down_if_another_can_keep_them()
    {
        OrderBook<double> book = new(new BookSettings<double> { Calendar = Week, Machines = [new("A"), new("B")] }, []);
        Array.ForEach(
            [.. Enumerable.Range(1, 30)], id => book.Accept(new(id, 1) { Requested = 31, Machines = id == 1 ? ["A"] : null }));
        book.Apply(Start(1));
        Assert.Equal([new(1, 10)], book.Apply(Down(Monday.AddDays(7), "A")).Slips);
        Assert.Equal(29, book.ListPlan().Count(order => order.Machine == "B"));
    }

    [Fact]
    public void A_rush_order_names_whom_it_would_make_late()
    {
        Array.ForEach([4, 8, 20], due => _book.Accept(new(due, 4) { Requested = due }));
        ChangeResult<double> result = _book.Preview(Rush([new("rush", 3)], At("01T15:00")));
        Assert.Equal([new(8, 3)], result.Slips);
        Assert.Equal((7, 11, 3), (result.Orders[0].Completion, result.Offer?.Earliest, _book.Count));
    }

    [Fact]
    public void Later_orders_use_up_a_buffer_but_not_a_margin()
    {
        OrderBook<double> book = new(new BookSettings<double> { Margin = 4 }, []);
        Assert.Equal(14, book.Accept(new(1, 8) { Buffer = 2 }).Due);
        Assert.Equal((2, 11), (book.Inquire(2).Earliest, book.Inquire(3).Earliest));
        Assert.Equal((15, SolveStatus.Optimal, 2), (book.Inquire(3).Due, book.Inquire(3).Status, book.WorkBy(14)));
        Assert.Null(book.AdvanceTo(6));
    }

    [Fact]
    public void A_solved_sequence_is_adopted_behind_the_frozen_zone_unless_it_harms_a_promise()
    {
        BookedOrder<double>[] orders = [new(1, 5, 30), new(2, 4, 31), new(3, 1, 32), new(4, 2, 33)];
        OrderBook<double> book = new(new BookSettings<double> { Frozen = 2 }, orders);
        Assert.Equal(6, book.Inquire(1).Due);

        Problem<double> problem = book.ToProblem();
        Plan<double> shortestFirst = DueDates.Solve(
            problem with { Jobs = [.. problem.Jobs.Select(job => job with { Due = job.Duration })] });
        Assert.True(book.Preview(Adopt(shortestFirst.Jobs)).IsAccepted);
        book.Apply(Amend(2, due: 11));
        Assert.Equal([new(2, 1)], book.Apply(Adopt(shortestFirst.Jobs)).Slips);
        book.Apply(Amend(2, due: 12));
        Assert.True(book.Apply(Adopt(shortestFirst.Jobs)).IsAccepted);
        Assert.Equal([1, 3, 4, 2], book.ListPlan().Select(order => order.Id));

        book.Accept(new(5, 1));
        Assert.False(book.Apply(Adopt(shortestFirst.Jobs)).IsAccepted);
    }

    [Fact]
    public void A_cancellation_that_adds_set_up_time_says_so()
    {
        BookSettings<double> settings = new() { Machines = [new("M") { Family = "black" }], Setups = [new("black", "white", 9)] };
        OrderBook<double> book = new(settings, []);
        book.Accept(new(1, 1) { Family = "grey" });
        Assert.Equal((2, "M"), (book.Accept(new(2, 1) { Family = "white" }).Due, book.Find(2)?.Machine));
        Assert.Equal([new(2, 8)], book.Apply(Cancel(1)).Slips);
    }

    [Fact]
    public void A_wrong_change_or_a_failing_journal_leaves_the_book_as_it_was()
    {
        _book.Apply(Promise([new("A", 3), new("B", 1) { AfterKeys = ["A"] }]));
        string before = JsonSerializer.Serialize(_book);
        void Refused(ErrorCode code, string cause, BookChange<double> change) =>
            Expect.Error(code, cause, () => _book.Apply(change));
        Refused(ErrorCode.DuplicateId, "Order B", Promise([new("C", 1), new("B", 1)]));
        Refused(ErrorCode.DuplicateId, "Order C", Promise([new("C", 1), new("C", 1)]));
        Refused(ErrorCode.Cycle, "'D'", Promise([new("C", 1) { AfterKeys = ["D"] }, new("D", 1) { AfterKeys = ["C"] }]));
        Refused(ErrorCode.UnknownMachine, "'Saw'", Promise([new("C", 1), new("D", 1) { Machines = ["Saw"] }]));
        Refused(ErrorCode.Overflow, "infinity", Promise([new("C", 1e308), new("D", 1e308)]));
        Refused(ErrorCode.InvalidValue, "expired", Promise([new("C", 1)], holdUntil: 0));
        Refused(ErrorCode.UnknownJob, "Order C", Cancel("A", "C"));
        Refused(ErrorCode.InvalidValue, "Order A: done", Amend("A", done: -1));
        Refused(ErrorCode.UnknownMachine, "'Saw'", Down(5, "Saw"));
        Refused(ErrorCode.InvalidValue, "margin", Configure(_book.Settings with { Margin = -1 }));
        Refused(ErrorCode.InvalidValue, "has orders", Configure(_book.Settings with { Machines = [new("Saw")] }));
        Refused(ErrorCode.InvalidCalendar, "Hours", Configure(new() { Calendar = new(Monday, TimeUnit.Minutes) }));

        _book.Journal = _ => throw new IOException();
        Assert.Throws<IOException>(() => _book.Accept(new(1, 1)));
        Assert.Throws<IOException>(() => _book.AdvanceTo(9));
        Assert.Throws<IOException>(() => _book.Apply(Closing(_book, Monday)));
        _book.Journal = _ => _book.ListPlan();
        Assert.Throws<InvalidOperationException>(() => _book.Apply(Cancel("A")));
        Assert.Equal(before, JsonSerializer.Serialize(_book));
    }

    private static void CloseAndOpen<T>(int parts)
        where T : struct, INumber<T>
    {
        Random random = new(parts);
        T Hours(int most) => T.CreateChecked(random.Next(1, most * parts)) / T.CreateChecked(parts);
        OrderBook<T> book = new(Week);
        for (int id = 0; id < 20; id++)
        {
            book.Accept(new(id, Hours(4)) { Release = id % 3 == 1 ? Hours(30) : T.Zero, Buffer = T.CreateChecked(20) });
        }

        book.Apply(BookChange<T>.Advance(At("02T09:00")));
        book.Apply(BookChange<T>.Start(book.ListPlan()[0].Id));
        book.Apply(BookChange<T>.Advance(At("02T10:00")));
        book.Apply(BookChange<T>.Down(At("03T11:00")));
        foreach (DateOnly day in Enumerable.Range(0, 12).Select(Monday.AddDays))
        {
            Dictionary<long, (DateTimeOffset?, T, T, T)> Facts() =>
                book.ListPlan().ToDictionary(row => row.Id, row => (row.DueAt, row.Due, T.Max(row.Release, book.Now), row.Delay));
            (var before, T now) = (Facts(), book.Now);
            book.Apply(Closing(book, day));
            Assert.All(book.ListPlan(), row => Assert.Equal(before[row.Id].Item1, row.DueAt));

            book = JsonSerializer.Deserialize<OrderBook<T>>(JsonSerializer.Serialize(book));
            book.Apply(Closing(book));
            Assert.Equal(now, book.Now);
            Assert.Equal(before, Facts());
        }
    }

    private static BookChange<T> Closing<T>(OrderBook<T> book, params DayRange[] days)
        where T : struct, INumber<T> => BookChange<T>.Configure(book.Settings with { Calendar = Week.With(closed: days) });

    private static DateTimeOffset At(string dayAndTime) => DateTimeOffset.Parse($"2027-03-{dayAndTime}Z");

    private sealed class ManualClock : TimeProvider
    {
        public DateTimeOffset Now { get; set; }

        public override DateTimeOffset GetUtcNow() => Now;
    }
}
