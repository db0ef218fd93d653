using DueDateKernel.Files.Reading;

namespace DueDateKernel.Files.Solving;

/// <summary>
/// Sizes up the classes whose time can grow with the square of the jobs. Each is quadratic only on some data, so the data
/// decides. A limit is about a minute of work in doubles.
/// </summary>
internal static class QuadraticWork
{
    /// <summary>No request with so few jobs reaches a limit, so it need not be classified twice.</summary>
    private const int FewJobs = 10_000;

    private const long LastJobPairs = 200_000_000;
    private const long GroupPairs = 400_000_000;
    private const long BlockPairs = 90_000_000_000;

    public static void Check<T>(Request<T> request)
        where T : struct, INumber<T>
    {
        Problem<T> problem = request.Problem;
        if (problem.Jobs.Count <= FewJobs || !(problem.Rule == Rule.Given || problem.Objective == Objective.Earliness
            || problem is { Rule: Rule.Twk, Objective: Objective.EarlinessTardiness }))
        {
            return;
        }

        string name = request.Ask(DueDates.Classify).Name;
        (long work, long limit, string measure) = name switch
        {
            "slk-earliness" or "slk-earliness-exp" =>
                (LastJobWork(problem), LastJobPairs, "With arcs, the jobs times the jobs without a successor"),
            "twk-et" => (GroupWork(problem), GroupPairs, "The squared sizes of the groups with one duration and unrelated costs"),
            "given-max-cost" =>
                (BlockWork(problem), BlockPairs, "With a cost for each job, the squared sizes of the busy periods"),
            _ => (0, 0, ""),
        };
        if (work > limit)
        {
            string cause = string.Create(
                CultureInfo.InvariantCulture,
                $"{problem.Jobs.Count:N0} such jobs are too many for {name}. "
                + $"{measure} come to {work:N0}, and the limit is {limit:N0}.");
            throw new InputException(Fault.TooLarge, cause, request.Place);
        }
    }

    private static long LastJobWork<T>(Problem<T> problem)
        where T : struct, INumber<T>
    {
        int withSuccessor = problem.Jobs.SelectMany(job => job.After ?? []).Distinct().Count();
        return withSuccessor == 0 ? 0 : (long)problem.Jobs.Count * (problem.Jobs.Count - withSuccessor);
    }

    private static long GroupWork<T>(Problem<T> problem)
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

    private static long BlockWork<T>(Problem<T> problem)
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
