using DueDateKernel.Catalog;
using DueDateKernel.Files.Solving;

namespace DueDateKernel.Files.Reporting.Charts;

/// <summary>Makes the <see cref="Chart"/> of a solved request.</summary>
internal static class PlanChart
{
    public static Chart Of<T>(SolvedRequest<T> solved)
        where T : struct, INumber<T>
    {
        (Plan<T> plan, Summary<T> summary) = (solved.Plan, new(solved));
        string equalQuotes = summary.EqualQuotes is { } range ? $"; {range} is as good" : "";
        (string figure, string lead) = summary.Quote;
        string[] facts = [$"{Figures.Count(solved.Count, "job")}, {summary.Status}{equalQuotes}", plan.Class.Notation];
        Headline headline = new("Due date", figure, lead, [.. facts.Select(SafeText.Visible)])
        {
            Warnings = [.. plan.Warnings.Select(warning => SafeText.Visible(warning.Message))],
            Cost = Figures.Short(plan.Objective),
            Shares = [.. plan.Costs(solved.Problem).Select((term, index) => ShareOf(term, plan.Objective, index))],
        };
        Chart chart = ChartJobs.Chart(solved, headline, position =>
        {
            Job<T> job = solved.Problem.Jobs[solved.Indices[position]];
            (T early, T tardy) = PlanCosts.Of(solved.Problem, solved.Row(position), job);
            return ("Cost", Figures.Short(early + tardy));
        });
        (T from, T to, TimeText<T> times) = (plan.Parameters.D, plan.Parameters.D + plan.Parameters.W, new(solved));
        bool isCommon = solved.Problem.Rule == Rule.Con && plan.Class.Rule == Rule.Con;
        return chart with
        {
            Headline = WithLateJobs(headline, solved.Problem, summary.Late),
            CommonDue = isCommon ? (chart.Time.End(to), (from < to ? "by " : "") + times.End(to)) : null,
            CommonDueFrom = isCommon && from < to ? chart.Time.Start(from) : null,
            Front = (solved.Front ?? RequestSolver.FrontIfAny(solved.Request)) is [_, ..] front ? Points(solved, front) : [],
        };
    }

    // Where dates are promises already, how many are missed is the first thing to know.
    private static Headline WithLateJobs<T>(Headline headline, Problem<T> problem, string? late)
        where T : struct, INumber<T> => late is null ? headline
        : problem.Rule == Rule.Given ? headline with { Caption = "Late", Figure = late, Lead = "" }
        : headline with { Facts = [$"Late: {late}", .. headline.Facts] };

    private static CostShare ShareOf<T>(CostTerm<T> term, T total, int index)
        where T : struct, INumber<T> => new(
            $"{term.Name} {Figures.Short(term.Cost)}",
            T.IsZero(total) ? 0 : Math.Min(1, Figures.Share(term.Cost, total)),
            term.Name == "earliness" ? "early"
            : term.Name.Contains("tard", StringComparison.Ordinal) ? "tardy"
            : term.Name == "set-ups" ? "setup"
            : $"term{index % 2}");

    // Of points that stand closer than a pixel, the last is kept, so that every step that can be seen is where it belongs.
    private static ChartPoint[] Points<T>(SolvedRequest<T> solved, IReadOnlyList<FrontPoint<T>> front)
        where T : struct, INumber<T>
    {
        T quoted = solved.Plan.Parameters.Q;
        double step = ChartTime.Real(front[^1].Q - front[0].Q) / ChartJobs.MostJobs;
        bool EndsItsStep(int index) => front.Count <= ChartJobs.MostJobs || index == 0 || index == front.Count - 1
            || Math.Floor(ChartTime.Real(front[index].Q) / step) != Math.Floor(ChartTime.Real(front[index + 1].Q) / step);

        return
        [
            .. front.Where((point, index) => point.Q == quoted || EndsItsStep(index)).Select(point => new ChartPoint(
                ChartTime.Real(point.Q),
                ChartTime.Real(point.Earliness),
                point.Q == quoted,
                $"q: {Figures.Short(point.Q)}\nEarliness cost: {Figures.Short(point.Earliness)}\n"
                + $"Last job: {ChartJobs.Clipped(solved.Problem.IdOf(point.LastJob))}")),
        ];
    }
}
