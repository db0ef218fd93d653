// Written against release 1 and its generator. Prints a cost for each problem, and stores those that the given folder lacks.
using System.Text.Json;
using DueDateKernel;

Job<double>[] jobs = [new(3), new(4), new(6), new(9), new(14), new(18), new(20)];
Problem<double> common = new() { Jobs = jobs, EarlinessCost = 11, TardinessCost = 18, DueDateCost = 5 };
Problem<double> chained = new()
{
    Rule = Rule.Slk,
    Objective = Objective.MaxTardiness,
    Preemption = true,
    TardinessCost = 3,
    QCost = 2,
    Jobs = [new(4) { Id = "A" }, new(2) { Id = "B", Release = 1 }, new(3) { Id = "C", Release = 5, After = ["A"] }],
};
Problem<double> weighted = new() { Jobs = [.. jobs.Select((job, index) => job with { TardinessCost = index + 1 })] };

Order[] orders = [.. jobs.Select(job => new Order((int)job.Duration))];
Schedule<Rational> schedule = new(orders.Length);
Quote.Result<Rational> quote = Quote.Solve<Rational>(orders, 11, 18, schedule);
if (!Quote.Verify<Rational>(orders, 11, 18, quote, schedule).IsValid || quote.Objective != (int)Quotes.Solve(common).Objective)
{
    throw new InvalidOperationException("The generated code disagrees with itself.");
}

foreach ((string name, Problem<double> problem) in new[] { ("common", common), ("chained", chained), ("weighted", weighted) })
{
    Plan<double> plan = Catalog.Solve(problem, new SearchOptions<double> { Effort = 1 });
    Console.WriteLine($"{name} {(Verifier.Verify(problem, plan).IsValid ? DueDates.Solve(problem).Objective : double.NaN)}");
    string path = Path.Combine(args[0], name + ".json");
    if (!File.Exists(path))
    {
        File.WriteAllText(path, JsonSerializer.Serialize(problem));
    }
}

record Order([JobDuration] int Hours);

[DueDateProblem(Rule.Con, Objective.EarlinessTardiness, DueDateCost = 5, MaxJobs = 8, JobType = typeof(Order))]
static partial class Quote;

[DueDateDispatch(typeof(Quote))]
static partial class Quotes;

[DueDateDispatch]
static partial class Catalog;
