using DueDateKernel.Search;
using DueDateKernel.Vocabulary;

namespace DueDateKernel.Tests.Support;

/// <summary>Reaches the parts of a general search, so that a test can run one method alone.</summary>
internal static class Searches
{
    public static SearchOptions<T> Audited<T>(Rational? optimum = null, double? effort = null)
        where T : struct, INumber<T> => new() { Effort = effort, Audit = new((double?)optimum) };

    /// <summary>A search that has nothing but its first schedule, or null if that misses a deadline.</summary>
    public static GeneralSearch<T> Begin<T>(Problem<T> problem, SearchOptions<T> options)
        where T : struct, INumber<T>
    {
        GeneralSearch<T> search = new(InputOf(problem), Budget.Start(options, problem.Jobs.Count, 0), options);
        search.InDoubles.Rules.OfferSafest();
        return search.Best.Exists ? search : null;
    }

    public static GeneralInput<T> InputOf<T>(Problem<T> problem)
        where T : struct, INumber<T>
    {
        T[] Costs(bool isPriced, Func<Job<T>, T> cost) => [.. problem.Jobs.Select(job => isPriced ? cost(job) : T.Zero)];
        Arc[] arcs =
        [
            .. problem.Jobs.SelectMany((_, job) => AnyProblem.Predecessors(problem, job).Select(before => new Arc(before, job))),
        ];
        ProblemFeatures features = DueDateKernel.Catalog.ProblemChecks.FeaturesOfSettings(problem);
        (_, _, bool pricesEarliness, bool pricesTardiness) = problem.Objective.Info();
        return new(problem.Rule, problem.Objective, features, new(problem.Jobs.Count, arcs))
        {
            Durations = [.. problem.Jobs.Select(job => job.Duration)],
            Releases = [.. problem.Jobs.Select(job => job.Release)],
            AgreedDates = [.. problem.Jobs.Select(job => job.Due)],
            DueFroms = pricesEarliness ? [.. problem.Jobs.Select(job => job.DueFrom)] : [],
            EarlinessCosts = Costs(pricesEarliness, job => job.EarlinessCost ?? problem.EarlinessCost),
            TardinessCosts = Costs(pricesTardiness, job => job.TardinessCost ?? problem.TardinessCost),
            TardyJobCosts = Costs(true, job => job.TardyJobCost ?? problem.TardyJobCost),
            DueDateCost = problem.DueDateCost,
            KCost = new(problem.KCost, problem.KSquaredCost),
            QCost = new(problem.QCost, problem.QSquaredCost),
            WindowCost = problem.WindowCost,
            FreeLeadTime = problem.FreeLeadTime,
            Shop = new Shop<T>(problem) is { IsPlain: false } shop ? shop : null,
        };
    }
}
