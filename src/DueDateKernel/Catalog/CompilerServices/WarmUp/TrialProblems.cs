using DueDateKernel.Numerics;

namespace DueDateKernel.CompilerServices;

/// <summary>Makes up a problem of a class, the same one for the same seed.</summary>
internal sealed class TrialProblems<T>(int seed, int size, ValuePattern pattern)
    where T : struct, INumber<T>
{
    private const ProblemFeatures Optional = ProblemFeatures.Releases | ProblemFeatures.JobCosts | ProblemFeatures.AgreedDates;

    private readonly Random _random = new(seed);
    private readonly int _kindOfGraph = seed % 7;

    public Problem<T> Of(Rule rule, Objective objective, ProblemFeatures features)
    {
        // A class takes other paths when its data does not use all that it allows.
        ProblemFeatures unused = _random.Next(2) == 0 ? ProblemFeatures.None : Optional & (ProblemFeatures)_random.Next();
        Job<T>[] jobs = Jobs(rule, objective, features & ~unused);
        Problem<T> problem = new() { Rule = rule, Objective = objective, Jobs = seed % 2 == 0 ? jobs : new List<Job<T>>(jobs) };
        problem = problem with { Machines = Machines(features) };
        foreach (SettingInfo setting in Settings.All.Where(setting => setting.IsUsedBy(rule, objective)))
        {
            if (setting.Kind == ValueKind.Switch)
            {
                problem = problem.Turn(setting.Id, (features & setting.Feature) != 0);
            }
            else if (Settings.OfSolvers.Contains(setting.Id) && features.HasFlag(setting.Feature))
            {
                problem = problem.With(setting.Id, setting.IsPositive ? Rate(jobs) : Whole(setting.Least) + Cost());
            }
        }

        bool paysForK = objective == Objective.MaxTardiness || features.HasFlag(ProblemFeatures.FactorCost);
        return paysForK ? problem : problem with { KCost = T.Zero };
    }

    public T[] Values() => [.. Enumerable.Range(0, size).Select(ValueAt)];

    private Job<T>[] Jobs(Rule rule, Objective objective, ProblemFeatures features)
    {
        T[] durations = Values();
        (int releaseSpan, int dueSpan) = (size * _random.Next(1, 4) / 3, size * _random.Next(1, 4));
        Job<T>[] jobs = new Job<T>[size];
        for (int job = 0; job < size; job++)
        {
            jobs[job] = new(durations[features.HasFlag(ProblemFeatures.EqualDurations) ? 0 : job])
            {
                Release = features.HasFlag(ProblemFeatures.Releases) ? Time(durations, releaseSpan) : T.Zero,
                Due = rule == Rule.Given || (features.HasFlag(ProblemFeatures.AgreedDates) && _random.Next(3) == 0)
                    ? Time(durations, dueSpan)
                    : null,
                EarlinessCost = features.HasFlag(ProblemFeatures.JobCosts) && objective.Info().PricesEarliness ? Cost() : null,
                TardinessCost = features.HasFlag(ProblemFeatures.JobCosts) && objective.Info().PricesTardiness ? Cost() : null,
                After = Predecessors(job, features),
                TardyJobCost = features.HasFlag(ProblemFeatures.JobCosts) && objective == Objective.TardyJobs ? Cost() : null,
                Setup = features.HasFlag(ProblemFeatures.Setups) ? Cost() : null,
                Family = features.HasFlag(ProblemFeatures.Setups) ? JobFields.DefaultId(_random.Next(3)) : null,
            };
        }

        return jobs;
    }

    private Machine<T>[]? Machines(ProblemFeatures features)
    {
        bool hasSpeeds = features.HasFlag(ProblemFeatures.Speeds) && !NumberType<T>.IsInteger && _random.Next(2) == 0;
        Machine<T> WithSpeed(Machine<T> machine) => hasSpeeds ? machine with { Speed = Whole(_random.Next(1, 4)) } : machine;
        return features.HasFlag(ProblemFeatures.Machines)
            ? [.. Machine<T>.Identical(_random.Next(2, 6)).Select(WithSpeed)]
            : null;
    }

    // One predecessor at most makes a forest, which is series-parallel. So are layers, and there an arc may be redundant.
    private string[]? Predecessors(int job, ProblemFeatures features)
    {
        IEnumerable<int> Some(int most) => Enumerable.Range(0, _random.Next(most + 1)).Select(_ => _random.Next(job)).Distinct();
        IEnumerable<int> before = job == 0 || (features & (ProblemFeatures.Precedence | ProblemFeatures.SeriesParallel)) == 0 ? []
            : _kindOfGraph == 0 ? []
            : _kindOfGraph == 1 ? Enumerable.Range((job & ~1) - 3, 3).Where(other => other >= 0)
            : Some(features.HasFlag(ProblemFeatures.Precedence) && _kindOfGraph > 2 ? 2 : 1);
        return before.Select(JobFields.DefaultId).ToArray() is { Length: > 0 } ids ? ids : null;
    }

    private T ValueAt(int job) => pattern switch
    {
        ValuePattern.SmallWhole => Whole(_random.Next(1, 20)),
        ValuePattern.LargeWhole => Whole(_random.Next(1, 1_000_000)),
        ValuePattern.Fractions => Fraction(_random.Next(10, 10_000), _random.Next(1, 8)),
        ValuePattern.Equal => Whole(5),
        ValuePattern.FewWithZeros => Whole(_random.Next(3)),
        ValuePattern.Rising => Whole(job + 1),
        ValuePattern.Falling => Whole(size - job),
        ValuePattern.Clustered => job % 16 == 15 ? T.One : Fraction((1L << 52) + _random.Next(size), 1L << 32),
        ValuePattern.Huge => Fraction(_random.NextInt64(1L << (size < 40 ? 62 : 40)), _random.Next(1, 8)),
    };

    // Up to so many jobs from the start. An integer type could overflow in that, so its times are kept small.
    private T Time(T[] durations, int jobs) => NumberType<T>.IsInteger
        ? Whole(_random.Next(10 * jobs))
        : durations[_random.Next(size)] * Whole(_random.Next(jobs + 1));

    // What costs nothing often takes a path of its own.
    private T Cost() => _random.Next(3) == 0 ? T.Zero
        : pattern == ValuePattern.Fractions ? Fraction(_random.Next(1, 70), 10)
        : Whole(_random.Next(1, 7));

    // Small enough that its product with any time stays near 1.
    private static T Rate(Job<T>[] jobs) =>
        NumberType<T>.IsInteger ? T.One : T.One / jobs.Aggregate(T.One, (total, job) => total + job.Duration);

    private static T Whole(long value) => T.CreateSaturating(value);

    private static T Fraction(long numerator, long denominator) =>
        NumberType<T>.IsInteger ? Whole(numerator) : Whole(numerator) / Whole(denominator);
}
