using System.Text.Json;

namespace DueDateKernel.Tests.Quoting;

public class QuoteListTests
{
    [Fact]
    public void Quotes_a_dated_list()
    {
        WorkingCalendar days = new(new DateOnly(2027, 3, 1), TimeUnit.Days, "Mon-Fri");
        Job<double>[] jobs = [new(3) { Id = "Brackets", Due = 7 }, new(2) { Id = "Covers", Due = 1 }, new(3) { Id = "Shafts" }];
        QuotedBook<double> book = DueDates.Quote<double>(new() { Jobs = jobs, Calendar = days, Buffer = 1 });
        Assert.Equal([new(2, "Shafts", 9, 8, 8, "Brackets")], book.Quotes);
        Assert.Equal(new DateOnly(2027, 3, 11), book.Jobs[2].DueDay);
        Assert.Equal("Covers", Assert.Single(book.Late).Id);

        string json = JsonSerializer.Serialize(book);
        Assert.StartsWith("""{"status":"optimal","unit":"days","jobs":[{"id":"Covers","due":1,""", json);
        Assert.EndsWith("""
            "earliest":8,"earliestAt":"2027-03-11T00:00:00+00:00","limitedBy":"Brackets"}]}
            """, json);
    }

    [Fact]
    public void Work_that_a_promise_waits_for_is_owed_before_it_has_a_date()
    {
        Job<int>[] jobs = [new(4) { Id = "new" }, new(2) { Id = "paint", Due = 6, After = ["weld"] }, new(3) { Id = "weld" }];
        Assert.Equal(
            [new(0, "new", 9, 9, 9, "paint"), new(2, "weld", 3, 3, 3, null)], DueDates.Quote<int>(new() { Jobs = jobs }).Quotes);
    }

    [Fact]
    public void Each_quote_is_the_earliest_and_every_promise_is_kept()
    {
        Random random = new(1);
        for (int round = 0; round < 400; round++)
        {
            Job<long>[] jobs = Draw(random, random.Next(1, 8));
            QuotedBook<long> book = DueDates.Quote<long>(new() { Jobs = jobs });
            Check(jobs, book);
            Assert.Equal(SolveStatus.Optimal, book.Status);
            if (book.Late.Count == 0 && book.Quotes is [.., var last] && jobs.All(job => !job.After.Contains(last.Id)))
            {
                Subsets.Item Item(ScheduledJob<long> row) =>
                    ItemOf(jobs[int.Parse(row.Id) - 1], int.Parse(row.Id), row.Due.Value);
                Subsets.Item[] others = [.. book.Jobs.Where(row => row.Id != last.Id).Select(Item)];
                Assert.Equal(Subsets.Earliest(others, ItemOf(jobs[last.Job], 0, 0), 0), last.Earliest);
            }

            Check(jobs, DueDates.Quote<long>(new() { Jobs = jobs }, new() { CancellationToken = new(canceled: true) }));
        }
    }

    [Fact]
    public void Without_time_to_search_every_row_gets_its_quick_date_and_the_answer_says_so()
    {
        Random random = new(1);
        Job<long>[] jobs =
            [.. Enumerable.Range(0, 500).Select(_ => new Job<long>(random.Next(1, 9)) { Release = random.Next(2_500) })];
        OrderBook<long> book = new();
        long[] quick = [.. jobs.Select((job, id) => book.Accept(new(id, job.Duration) { Release = job.Release }).Due)];
        QuotedBook<long> quoted = DueDates.Quote<long>(new() { Jobs = jobs }, new() { TimeLimit = TimeSpan.Zero });
        Assert.Equal(quick, quoted.Quotes.Select(quote => quote.Due));
        Assert.Equal(WarningCode.UnsearchedQuotes, Assert.Single(quoted.Warnings).Code);
        Assert.Contains("unsearched-quotes", JsonSerializer.Serialize(quoted));
    }

    [Fact]
    public void A_late_order_does_not_make_others_late_that_another_sequence_keeps()
    {
        Job<int>[] jobs = [new(2) { Id = "A", Due = 1 }, new(2) { Release = 10, Due = 13 }, new(8) { Due = 14 }, new(1)];
        QuotedBook<int> book = DueDates.Quote<int>(new() { Jobs = jobs });
        Assert.Equal(("A", 2, 3), (Assert.Single(book.Late).Id, book.Late[0].Completion, book.Quotes[0].Due));
    }

    [Fact]
    public void The_new_lines_of_an_order_share_a_date_even_where_two_orders_wait_for_each_other()
    {
        Job<int>[] jobs =
        [
            new(2) { Id = "A1", Order = "A" }, new(3) { Id = "B1", Order = "B", After = ["A1"] },
            new(1) { Id = "A2", Order = "A", After = ["B1"], Requested = 20 }, new(1) { Id = "A3", Order = "A", Due = 30 },
        ];
        QuotedBook<int> book = DueDates.Quote<int>(new() { Jobs = jobs, Buffer = 1 });
        Assert.Equal([("A1", 20), ("B1", 6), ("A2", 20)], book.Quotes.Select(quote => (quote.Id, quote.Due)));
        Assert.Equal(30, book.Jobs[^1].Due);
    }

    [Fact]
    public void A_long_list_of_routings_needs_a_time_limit_and_then_gets_safe_quotes()
    {
        static Job<long> JobOf(int job) => new(2) { Machines = [$"{(job % 2) + 1}"], After = job % 2 == 0 ? null : [$"{job}"] };
        Problem<long> problem =
            new() { Jobs = [.. Enumerable.Range(0, 21_000).Select(JobOf)], Machines = Machine<long>.Identical(2) };
        Expect.Error(ErrorCode.TooLarge, "set a time limit", () => DueDates.Quote(problem));
        QuotedBook<long> book = DueDates.Quote(problem, new() { TimeLimit = TimeSpan.FromMilliseconds(50) });
        Assert.Equal((SolveStatus.Feasible, 21_000, 0), (book.Status, book.Quotes.Count, book.Late.Count));
    }

    [Fact]
    public void Refuses_what_a_quote_does_not_use()
    {
        Problem<double> problem = new() { Jobs = [new(1)] };
        Expect.Error(ErrorCode.UnusedSetting, "rule", () => DueDates.Quote(problem with { Rule = Rule.Slk }));
        Expect.Error(ErrorCode.UnusedSetting, "preemption", () => DueDates.Quote(problem with { Preemption = true }));
        Job<double> weighted = new(1) { TardinessCost = 2 };
        Expect.Error(ErrorCode.UnusedSetting, "tardinessCost", () => DueDates.Quote(problem with { Jobs = [weighted] }));
        Expect.Error(ErrorCode.InvalidValue, "job 'A'", () => DueDates.Quote(problem with { Jobs = [new(-1) { Id = "A" }] }));
        Assert.Empty(DueDates.Quote(problem with { Jobs = [] }).Jobs);
    }

    private static Subsets.Item ItemOf(Job<long> job, long id, long deadline) =>
        new(id, job.Duration, job.Release, deadline, [.. job.After.Select(long.Parse)]);

    // Arcs follow a hidden order, so they point up the list as well as down.
    private static Job<long>[] Draw(Random random, int count)
    {
        int[] ranks = [.. Enumerable.Range(0, count).Select(_ => random.Next())];
        return
        [
            .. ranks.Select(rank => new Job<long>(random.Next(1, 9))
            {
                Due = random.Next(2) == 0 ? random.Next(12 * count) : null,
                Requested = random.Next(3) == 0 ? random.Next(40) : null,
                Release = random.Next(2) * random.Next(15),
                After =
                    [.. from id in Enumerable.Range(1, count) where ranks[id - 1] < rank && random.Next(5) == 0 select $"{id}"],
            }),
        ];
    }

    private static void Check(Job<long>[] jobs, QuotedBook<long> book)
    {
        (long clock, HashSet<string> done) = (0, []);
        foreach (ScheduledJob<long> row in book.Jobs)
        {
            Job<long> job = jobs[int.Parse(row.Id) - 1];
            Assert.True(row.Start >= Math.Max(clock, job.Release) && (clock = row.Completion) == row.Start + job.Duration);
            Assert.True(done.IsSupersetOf(job.After) && done.Add(row.Id));
            Assert.True(job.Due is null ? row.Tardiness == 0 && !(row.Due < job.Requested) : row.Due == job.Due);
        }

        Assert.Equal((jobs.Length, jobs.Count(job => job.Due is null)), (done.Count, book.Quotes.Count));
    }
}
