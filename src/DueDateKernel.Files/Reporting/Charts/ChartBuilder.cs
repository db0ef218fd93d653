using DueDateKernel.Files.Reading;
using DueDateKernel.Files.Solving;

namespace DueDateKernel.Files.Reporting.Charts;

/// <summary>Makes a <see cref="Chart"/> of a solved request. The user's text is made visible here, once.</summary>
internal static class ChartBuilder
{
    /// <summary>Beyond this many, jobs are sampled, so that the file stays small enough for a browser.</summary>
    public const int MostJobs = 2_000;

    private const int MostNameCells = 200;

    public static Chart Build<T>(SolvedRequest<T> solved)
        where T : struct, INumber<T>
    {
        (Plan<T> plan, Summary<T> summary) = (solved.Plan, new(solved));
        bool hasReleases = summary.HasReleases;
        string equalQuotes = summary.EqualQuotes is { } range ? $"; {range} is as good" : "";
        return new()
        {
            Quote = summary.Quote,
            Cost = Figures.Short(plan.Objective),
            Facts = [$"{Figures.Count(plan.Jobs.Count, "job")}, {summary.Status}{equalQuotes}", plan.Class.Notation],
            Terms = [.. summary.Breakdown().Select((term, index) => BuildTerm(term.Name, term.Cost, plan.Objective, index))],
            Jobs = [.. Sample(plan.Jobs.Count).Select(index => BuildJob(solved, summary, index, hasReleases))],
            JobCount = plan.Jobs.Count,
            Counts = plan.Jobs.CountBy(TimingOf).ToDictionary(),
            CommonDue = solved.Problem.Rule == Rule.Con ? (Real(plan.Parameters.D), Summary<T>.Time(plan.Parameters.D)) : null,
            HasReleases = hasReleases,
            TimeLabel = solved.Request.Unit is { } unit ? Spelling.Of(unit) : "time",
            Front = (solved.Front ?? RequestSolver.FrontIfAny(solved.Request)) is { } front ? BuildFront(solved, front) : [],
        };
    }

    private static IEnumerable<int> Sample(int count) => count <= MostJobs
        ? Enumerable.Range(0, count)
        : Enumerable.Range(0, MostJobs).Select(step => (int)((long)step * (count - 1) / (MostJobs - 1)));

    private static CostTerm BuildTerm<T>(string name, T cost, T total, int index)
        where T : struct, INumber<T> => new(
            $"{name} {Figures.Short(cost)}",
            T.IsZero(total) ? 0 : Math.Min(1, double.CreateSaturating(cost / total)),
            name switch { "earliness" => "early", "tardiness" or "worst tardiness" => "tardy", _ => $"term{index % 2}" });

    private static Timing TimingOf<T>(ScheduledJob<T> job)
        where T : struct, INumber<T> => Summary<T>.Deviation(job) switch
        {
            var (early, _) when early > T.Zero => Timing.Early,
            var (_, tardy) when tardy > T.Zero => Timing.Tardy,
            _ => Timing.OnTime,
        };

    private static ChartJob BuildJob<T>(SolvedRequest<T> solved, Summary<T> summary, int index, bool hasReleases)
        where T : struct, INumber<T>
    {
        ScheduledJob<T> row = solved.Plan.Jobs[index];
        Job<T> job = solved.JobOf(row);
        (T early, T tardy) = Summary<T>.Deviation(row);
        (T earlyCost, T tardyCost) = summary.CostsOf(row, job);
        Timing timing = TimingOf(row);
        return new(
            index + 1,
            NameOf(row.Id),
            timing,
            [.. (row.Pieces ?? [(row.Start, row.Completion)]).Select(piece => (Real(piece.Start), Real(piece.End)))],
            Real(job.Release),
            Real(row.Due.GetValueOrDefault()),
            timing == Timing.OnTime ? "on time" : $"{Figures.Short(early + tardy, digits: 4)} {Spelling.Of(timing)}",
            [
                ("Duration", Summary<T>.Time(job.Duration)),
                ("Release", hasReleases ? Summary<T>.Time(job.Release) : ""),
                ("Start", Summary<T>.Time(row.Start)),
                ("End", Summary<T>.Time(row.Completion)),
                ("Due", Summary<T>.Time(row.Due.GetValueOrDefault())),
                ("Cost", Figures.Short(earlyCost + tardyCost)),
                ("Runs", Summary<T>.Pieces(row)),
                ("After", NameOf(string.Join(", ", job.After ?? []))),
            ]);
    }

    private static ChartPoint[] BuildFront<T>(SolvedRequest<T> solved, IReadOnlyList<FrontPoint<T>> front)
        where T : struct, INumber<T>
    {
        T quoted = solved.Plan.Parameters.Q;
        return
        [
            .. Sample(front.Count).Select(index => front[index]).Union(front.Where(point => point.Q == quoted))
                .OrderBy(point => point.Q)
                .Select(point => new ChartPoint(
                    Real(point.Q),
                    Real(point.Earliness),
                    point.Q == quoted,
                    $"q: {Figures.Short(point.Q)}\nEarliness cost: {Figures.Short(point.Earliness)}\n"
                    + $"Last job: {NameOf(solved.Request.IdOf(point.LastJob))}")),
        ];
    }

    private static string NameOf(string id) => SafeText.Shortened(SafeText.Visible(id), MostNameCells);

    // Well inside a double's range, so that the lengths of axes are finite too.
    private static double Real<T>(T value)
        where T : struct, INumber<T> => double.CreateSaturating(value) is > -1e305 and < 1e305 and var real
            ? real
            : throw new InputException(Fault.Overflow, "The numbers are too large to be drawn. Leave out --gantt.");
}
