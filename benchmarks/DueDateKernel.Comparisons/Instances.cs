using System.Globalization;
using System.Numerics;

namespace DueDateKernel.Comparisons;

/// <summary>
/// Seeded instances of each class. Durations are 1 to 100, α 1 to 10 and β 1 to 15, all whole unless a unit is given.
/// </summary>
internal sealed class Instances<T>(int jobCount, int seed, int unit = 1)
    where T : struct, INumber<T>
{
    private const int MachineCount = 4;
    private const int FamilyCount = 8;

    private readonly Random _random = new((1000 * jobCount) + seed);

    public Problem<T> Of(string kind) => kind switch
    {
        "con" => CommonCosts(Jobs()),
        "con-release" => CommonCosts(Released(Jobs())),
        "con-job-costs" => new() { Jobs = Weighted(Jobs()), DueDateCost = Whole(seed % 2) },
        "con-precedence" => new() { Jobs = WithArcs(Weighted(Jobs())), DueDateCost = Whole(seed % 2) },
        "slk-earliness-any-graph" => new()
        {
            Rule = Rule.Slk,
            Objective = Objective.Earliness,
            Jobs = [.. WithArcs(Jobs()).Select(job => job with { EarlinessCost = Draw(1, 10) })],
            QCost = Draw(1, 10),
        },
        "twk-et-k-cost" =>
            new() { Rule = Rule.Twk, Jobs = Weighted(Jobs()), KCost = Whole(jobCount * (int)Math.Pow(5, seed % 5)) },
        "slk-tmax-uninterrupted" => MaxTardiness(Rule.Slk, Jobs()) with { QCost = Draw(1, 10) },
        "given-uninterrupted" => MaxTardiness(Rule.Given, WithDueDates(Jobs())),
        "twk-tmax-from-release" => FromRelease(Rule.Twk),
        "ppw-tmax-from-release" => FromRelease(Rule.Ppw) with { QCost = Draw(1, 10) },
        "con-mixed" => new() { Jobs = SomeAgreed(Released(Weighted(Jobs()))), DueDateCost = Draw(1, 3) },
        "slk-mixed" => Mixed(Rule.Slk) with { QCost = Whole(jobCount) * Draw(1, 3) },
        "twk-mixed" => Mixed(Rule.Twk) with { KCost = Whole(jobCount) * Draw(20, 100) },
        "ppw-mixed" => Mixed(Rule.Ppw) with { KCost = Whole(jobCount) * Draw(20, 100), QCost = Whole(jobCount) * Draw(1, 3) },
        "given-mixed" => new() { Rule = Rule.Given, Jobs = WithArcs(WithDueDates(Released(Weighted(Jobs())))) },
        "setups" => WithSetups(OnMachines(1)),
        "machines" => OnMachines(MachineCount),
        "machines-setups" => WithSetups(OnMachines(MachineCount)),
        "routings" => Routings(),
        _ => throw new ArgumentException($"There is no class {kind}.", nameof(kind)),
    };

    private static T Whole(int value) => T.CreateChecked(value);

    private static string Id(int job) => (job + 1).ToString(CultureInfo.InvariantCulture);

    private T Draw(int least, int most) => Whole(_random.Next(least, most + 1));

    private T Time(long least, long most) => T.CreateChecked(_random.NextInt64(least * unit, (most * unit) + 1)) / Whole(unit);

    // From a fifth of the expected total work to 1.4 times it.
    private long Spread() => jobCount * (long)_random.Next(10, 71);

    private Job<T>[] Jobs() => [.. Enumerable.Range(0, jobCount).Select(_ => new Job<T>(Time(1, 100)))];

    private Job<T>[] Weighted(Job<T>[] jobs) =>
        [.. jobs.Select(job => job with { EarlinessCost = Draw(1, 10), TardinessCost = Draw(1, 15) })];

    private Job<T>[] Released(Job<T>[] jobs)
    {
        long spread = Spread();
        return [.. jobs.Select(job => job with { Release = Time(0, spread) })];
    }

    private Job<T>[] WithDueDates(Job<T>[] jobs)
    {
        long spread = Spread();
        return [.. jobs.Select(job => job with { Due = Time(0, spread) })];
    }

    private Job<T>[] SomeAgreed(Job<T>[] jobs) =>
        [.. WithDueDates(jobs).Select((job, index) => index % 4 == 0 ? job : jobs[index])];

    private Problem<T> Mixed(Rule rule) => new() { Rule = rule, Jobs = SomeAgreed(Released(Weighted(Jobs()))) };

    // The class con-mixed, with its times drawn together so that more machines are as busy as one.
    private Problem<T> OnMachines(int count)
    {
        Problem<T> problem = Of("con-mixed");
        T Sooner(T time) => Whole(int.CreateChecked(time) / count);
        return problem with
        {
            Machines = Machine<T>.Identical(count),
            Jobs =
            [
                .. problem.Jobs.Select(job =>
                    job with { Release = Sooner(job.Release), Due = job.Due is { } due ? Sooner(due) : null }),
            ],
        };
    }

    // The table need not obey the triangle inequality. A machine's first job needs no set-up.
    private Problem<T> WithSetups(Problem<T> problem) => problem with
    {
        Jobs = [.. problem.Jobs.Select(job => job with { Family = Id(_random.Next(FamilyCount)) })],
        Setups =
        [
            .. from before in Enumerable.Range(0, FamilyCount)
               from after in Enumerable.Range(0, FamilyCount)
               where before != after
               select new Changeover<T>(Id(before), Id(after), Time(1, 50)),
        ],
    };

    // A job shop: each order visits the machines in an order of its own, and only its last operation has costs.
    private Problem<T> Routings()
    {
        Job<T>[] operations = Weighted(Jobs());
        for (int first = 0; first < jobCount; first += MachineCount)
        {
            int[] route = [.. Enumerable.Range(0, MachineCount)];
            _random.Shuffle(route);
            int last = Math.Min(first + MachineCount, jobCount) - 1;
            T due = Time(50 * MachineCount, (50 * MachineCount) + (50L * jobCount / MachineCount));
            for (int job = first; job <= last; job++)
            {
                Job<T> operation =
                    job == last ? operations[job] : operations[job] with { EarlinessCost = T.Zero, TardinessCost = T.Zero };
                string[]? after = job == first ? null : [Id(job - 1)];
                operations[job] = operation with { Due = due, Machines = [Id(route[job - first])], After = after };
            }
        }

        return new() { Rule = Rule.Given, Machines = Machine<T>.Identical(MachineCount), Jobs = operations };
    }

    // Each job follows up to two of those listed before it.
    private Job<T>[] WithArcs(Job<T>[] jobs) => [.. jobs.Select((job, index) => job with
    {
        After = [.. Enumerable.Range(0, index == 0 ? 0 : _random.Next(3)).Select(_ => Id(_random.Next(index))).Distinct()],
    })];

    // γ is positive, since releases cost nothing without it.
    private Problem<T> CommonCosts(Job<T>[] jobs) =>
        new() { Jobs = jobs, EarlinessCost = Draw(1, 10), TardinessCost = Draw(6, 15), DueDateCost = Draw(1, 5) };

    private Problem<T> MaxTardiness(Rule rule, Job<T>[] jobs) => new()
    {
        Rule = rule,
        Objective = Objective.MaxTardiness,
        Jobs = Released(seed % 2 == 0 ? jobs : WithArcs(jobs)),
        TardinessCost = Draw(6, 15),
    };

    private Problem<T> FromRelease(Rule rule) => MaxTardiness(rule, Jobs()) with
    {
        FromRelease = true,
        Preemption = true,
        KCost = Draw(1, 300),
        KSquaredCost = Whole(seed % 3),
    };
}
