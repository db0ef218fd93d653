// Written against release 2 and its generator. It stores the files that the given folder lacks, and prints what it reads there.
using System.Text;
using System.Text.Json;
using DueDateKernel;
using DueDateKernel.Files;

DateOnly thursday = new(2027, 3, 25);
WorkingCalendar berlin = new(thursday, TimeUnit.Hours, "Mon-Fri 08:00-16:00", "Europe/Berlin", [thursday.AddDays(1)]);
WorkingCalendar wholeDays = new(thursday, TimeUnit.Days, "Mon-Fri");
WorkingCalendar shortDays = new(thursday, TimeUnit.Hours, "Mon-Fri", dayLength: TimeSpan.FromHours(8));

// The calendar, across a holiday and a change of the clocks.
Console.WriteLine($"{berlin.ToStart(8.0):O} {berlin.ToEnd(8.0):O} {berlin.FromDue<Rational>(When.Parse("2027-03-30 11:20"))}");
DayRange holiday = JsonSerializer.Deserialize<DayRange>(Stored("holiday.range", berlin.Closed[0]));
Console.WriteLine($"{holiday.First:O} {holiday.Last:O}");

// Generated code in dates.
Line[] lines = [new(TimeSpan.FromHours(10), thursday.AddDays(4)), new(TimeSpan.FromMinutes(500), thursday)];
JobDates[] dates = new JobDates[lines.Length];
Lateness.Result lateness = Lateness.Solve(lines, berlin, new Schedule<Rational>(lines.Length), dates);
Console.WriteLine($"{lateness.Objective} {dates[0].CompletionAt:O} {dates[1].DueDay:O}");
Lateness.WarmUp(lines[0], berlin);

// Requests and answers.
Problem<Rational> dated = Problem<Rational>.InDates(
    berlin,
    new DatedJob<Rational>(TimeSpan.FromHours(5)) { Id = "A", Due = thursday },
    new DatedJob<Rational>(TimeSpan.FromMinutes(200)) { Id = "B", Release = thursday.AddDays(4), After = ["A"] },
    new DatedJob<Rational>(TimeSpan.FromHours(7)) { Id = "C", TardinessCost = 4 }) with { DueDateCost = 1 };
ReopenPlan("dated", dated);
ReopenPlan("fractions", new() { Rule = Rule.Twk, KCost = 9, Jobs = [new((Rational)7 / 3), new(4), new(1)] });
Job<Rational>[] withoutCosts = [.. dated.Jobs.Select(job => job with { TardinessCost = null })];
QuotedBook<Rational> quoted = DueDates.Quote(dated with { Jobs = withoutCosts, DueDateCost = 0, Buffer = 1 });
Console.WriteLine(string.Join("; ", quoted.Quotes.Select(quote => $"{quote.Id} {quote.Earliest} {quote.Due}")));

// Saved books.
OrderBook<double> plain = new([new(Id: 1, Duration: 3, Due: 7), new(2, 2, 5), new(3, 0.1, 20)]);
plain.Start(2);
Console.WriteLine($"{plain.AdvanceTo(4.5)?.Id} {plain.ListLate().Length} {plain.WorkBy(30)}");
ReopenBook("plain", plain);

OrderBook<double> chained = new([new(1, 3, 9), new(2, 2, 12) { Release = 6, After = [1] }]);
Order<double> order = new(Id: 3, Duration: 4) { Release = 1, Buffer = 1 };
SearchOptions<double> search = new();
bool isAccepted = chained.TryAccept(order, chained.Inquire(order, search).Due, out Offer<double> offer, search);
Console.WriteLine($"{isAccepted} {offer.Due}");
ReopenBook("chained", chained);

foreach ((string name, WorkingCalendar calendar) in new[] { ("berlin", berlin), ("days", wholeDays), ("short-days", shortDays) })
{
    BookedOrder<double>[] promises = [new(1, 3, calendar.FromDue<double>(thursday.AddDays(11)))];
    OrderBook<double> book = new(promises, calendar: calendar);
    book.Accept(book.NewOrder(2, TimeSpan.FromHours(6), requested: thursday.AddDays(20)));
    ReopenBook(name, book);
}

// The Files package.
using MemoryStream sheet = new(Encoding.UTF8.GetBytes("Order;Work;Due date\nCaps;1,5;26.03.2027\nShafts;4;30.03.2027\n"));
ProblemFile<Rational> file = await ProblemReader.ReadAsync<Rational>(sheet, "orders.csv", new ProblemFileOptions
{
    Columns = new Dictionary<string, string?> { ["Work"] = "duration" },
    Settings = new Dictionary<string, string> { ["start"] = "2027-03-25", ["unit"] = "days" },
    DecimalMark = DecimalMark.Comma,
    DateOrder = DateOrder.Dmy,
});
Plan<Rational> planned = DueDates.Solve(file.Problem);
Console.WriteLine(string.Join("; ", file.Problem.Jobs.Select(job => $"{job.Id} {job.Duration} {job.Due}")));
Console.WriteLine(planned.Objective);
foreach (PlanFormat format in new[] { PlanFormat.Table, PlanFormat.Csv, PlanFormat.Xlsx, PlanFormat.Svg, PlanFormat.Html })
{
    using MemoryStream report = new();
    PlanWriter.Write(report, file.Problem, planned, format);
    Console.WriteLine($"{PlanWriter.ContentTypeOf(format)} {report.Length > 0}");
}

string Stored<TValue>(string name, TValue value)
{
    string path = Path.Combine(args[0], name);
    if (!File.Exists(path))
    {
        File.WriteAllText(path, JsonSerializer.Serialize(value));
    }

    return File.ReadAllText(path);
}

void ReopenPlan(string name, Problem<Rational> problem)
{
    Problem<Rational> request = JsonSerializer.Deserialize<Problem<Rational>>(Stored(name + ".json", problem))!;
    Plan<Rational> answer = JsonSerializer.Deserialize<Plan<Rational>>(Stored(name + ".answer", DueDates.Solve(problem)))!;
    Console.WriteLine($"{name} {DueDates.Solve(request).Objective}");
    Console.WriteLine($"{answer.Objective} {Verifier.Verify(request, answer).IsValid}");
    Console.WriteLine(string.Join("; ", answer.Jobs.Select(job => $"{job.Id} {job.Start} {job.Due} {job.DueAt:O}")));
}

// A promise must keep its date, and the book must go on working.
void ReopenBook(string name, OrderBook<double> book)
{
    OrderBook<double> saved = JsonSerializer.Deserialize<OrderBook<double>>(Stored(name + ".book", book))!;
    foreach (BookedOrder<double> booked in saved.ListPlan())
    {
        Console.WriteLine(
            $"{name} book: {booked.Id} {booked.Duration} {booked.Release} [{string.Join(' ', booked.After ?? [])}] "
            + $"{booked.IsStarted} {booked.Completion} {booked.Due} {booked.CompletionAt:O} {booked.DueAt:O}");
    }

    Offer<double> next = saved.Accept(new Order<double>(9, 2.5));
    Console.WriteLine($"{name} book: {saved.Now} {next.Due} {next.DueAt:O} {next.LimitedBy} {saved.Cancel(9)} {saved.Count}");
}

record Line([JobDuration] TimeSpan Work, [JobDueDate] DateOnly Due);

[DueDateProblem<Rational>("1 | d_j | Tmax", MaxJobs = 8, JobType = typeof(Line))]
static partial class Lateness;
