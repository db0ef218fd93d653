using System.Globalization;

namespace DueDateKernel;

/// <summary>
/// How much of a solve grows with the square of the jobs. Three methods have such work, each only on some data, so a service
/// can ask before it solves. The limit is about a minute in doubles.
/// </summary>
public readonly partial record struct QuadraticWork
{
    /// <summary>No problem with so few jobs reaches a limit.</summary>
    internal const int FewJobs = 10_000;

    private readonly string? _measure;

    private QuadraticWork(long size, long limit, string measure) => (Size, Limit, _measure) = (size, limit, measure);

    /// <summary>The pairs of jobs that the method looks at; 0 if it has no such work.</summary>
    public long Size { get; }

    /// <summary>The largest size that <c>ddk</c> and <see cref="ThrowIfTooLarge"/> accept.</summary>
    public long Limit { get; }

    /// <summary>Sizes up a problem, in O(n log n + arcs).</summary>
    /// <exception cref="DueDateException">The problem is malformed or fits no class.</exception>
    public static QuadraticWork Of<T>(Problem<T> problem)
        where T : struct, INumber<T>
    {
        ProblemClass found = DueDates.Classify(problem);
        bool Has(ProblemFeatures features) => found.Features.HasFlag(features);
        return found.IsNpHard || Has(ProblemFeatures.FixedOrder) ? default
            : found is { Rule: Rule.Slk, Objective: Objective.Earliness } && Has(ProblemFeatures.SeriesParallel)
                ? new(LastJobPairs(problem), 200_000_000, "With arcs, the jobs times the jobs without a successor")
            : found is { Rule: Rule.Twk, Objective: Objective.EarlinessTardiness }
                ? new(GroupPairs(problem), 400_000_000, "The squared sizes of the groups with one duration and unrelated costs")
            : found is { Rule: Rule.Given, Objective: Objective.MaxTardiness } && Has(ProblemFeatures.Preemption)
                ? new(BlockPairs(problem), 90_000_000_000, "With a cost for each job, the squared sizes of the busy periods")
            : default;
    }

    /// <summary>Refuses a problem whose work is beyond the limit.</summary>
    /// <exception cref="DueDateException">It is, or it is large and malformed.</exception>
    public static void ThrowIfTooLarge<T>(Problem<T> problem)
        where T : struct, INumber<T>
    {
        ArgumentNullException.ThrowIfNull(problem);
        if (problem.Jobs.Count > FewJobs && MayHaveSome(problem) && Of(problem) is var work && work.Size > work.Limit)
        {
            string count = problem.Jobs.Count.ToString("N0", CultureInfo.InvariantCulture);
            throw new DueDateException(
                ErrorCode.TooLarge, $"{count} such jobs are too many for {DueDates.Classify(problem).Name}. {work}",
                nameof(problem));
        }
    }

    /// <summary>What is counted, the size and the limit.</summary>
    public override string ToString() => _measure is null
        ? "The method has no quadratic work."
        : string.Create(CultureInfo.InvariantCulture, $"{_measure} come to {Size:N0}, and the limit is {Limit:N0}.");

    // Spares the common large problems a second pass over their jobs.
    private static bool MayHaveSome<T>(Problem<T> problem)
        where T : struct, INumber<T> => problem.Objective switch
        {
            Objective.Earliness => true,
            Objective.EarlinessTardiness => problem.Rule == Rule.Twk,
            Objective.MaxTardiness => problem.Jobs is not JobTable<T> table || !table.IsGiven(JobField.TardinessCost).IsEmpty,
            _ => false,
        };

    private static long LastJobPairs<T>(Problem<T> problem)
        where T : struct, INumber<T>
    {
        int withSuccessor = problem.Jobs.SelectMany(job => job.After ?? []).Distinct().Count();
        return withSuccessor == 0 ? 0 : (long)problem.Jobs.Count * (problem.Jobs.Count - withSuccessor);
    }

    private static long GroupPairs<T>(Problem<T> problem)
        where T : struct, INumber<T>
    {
        double ShareOfEarliness(Job<T> job)
        {
            (T alpha, T beta) = (job.EarlinessCost ?? problem.EarlinessCost, job.TardinessCost ?? problem.TardinessCost);
            return T.IsZero(alpha + beta) ? double.NaN : double.CreateSaturating(alpha / (alpha + beta));
        }

        static bool Differ(double[] shares) => shares.Length > 0 && shares.Max() - shares.Min() > 1e-15 * shares.Max();

        return problem.Jobs.GroupBy(job => job.Duration, ShareOfEarliness)
            .Where(group => Differ([.. group.Where(double.IsFinite)]))
            .Sum(group => (long)group.Count() * group.Count());
    }

    private static long BlockPairs<T>(Problem<T> problem)
        where T : struct, INumber<T>
    {
        if (problem.Jobs.Select(job => job.TardinessCost ?? problem.TardinessCost).Distinct().Take(2).Count() == 1)
        {
            return 0;
        }

        // Arcs can join all the busy periods into one.
        if (problem.Jobs.Any(job => job.After?.Count > 0))
        {
            return (long)problem.Jobs.Count * problem.Jobs.Count;
        }

        (long work, long size, T end) = (0, 0, T.Zero);
        foreach ((T release, T duration) in problem.Jobs.Select(job => (job.Release, job.Duration)).Order())
        {
            size = release > end ? 1 : size + 1;
            end = T.Max(end, release) + duration;
            work += (2 * size) - 1;
        }

        return work;
    }
}
