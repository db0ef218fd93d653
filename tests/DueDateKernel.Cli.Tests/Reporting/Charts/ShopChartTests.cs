using System.Text.Json.Nodes;
using System.Xml.Linq;
using DueDateKernel.Files;

namespace DueDateKernel.Cli.Tests.Reporting.Charts;

public sealed class ShopChartTests
{
    [Fact]
    public void Each_machine_has_a_lane_with_its_jobs_and_the_set_ups_before_them()
    {
        XElement chart = Draw(Shop(4) with { Machines = [new("Lathe"), new("<Mill>") { Ready = 2 }, new("Spare")] }, used: 2);
        Assert.StartsWith("Late: 2 of 4 jobs.", chart.Attribute("aria-label").Value, StringComparison.Ordinal);
        Assert.Equal(["Lathe", "<Mill>", "Spare"], chart.Texts("machine"));
        Assert.Equal(["2 jobs, set-up 2", "2 jobs, set-up 2", "0 jobs"], chart.Texts("load")[..3]);

        XElement[] lanes = chart.Shapes("lane");
        double TimeAt(double x) => Math.Round(14 * (x - lanes[0].Span().From) / (double)lanes[0].Attribute("width"), 1);
        string Shown(XElement job) => $"{Array.FindIndex(lanes, lane => Top(lane) == Top(job.Shapes("bar")[0]))}: "
            + $"{TimeAt(job.Shapes("setup")[0].Span().From)} {TimeAt(job.Shapes("bar")[0].Span().From)}";
        Assert.Equal(
            ["0: 0 1", "1: 2 3", "0: 6 7", "1: 8 9"],
            chart.Shapes("item").Where(item => item.Shapes("setup") is [_] && item.Shapes("row") is []).Select(Shown));
        Assert.Equal(2, TimeAt(chart.Shapes("unready")[^1].Span().To));
    }

    [Fact]
    public void Earliness_ends_where_the_window_begins()
    {
        XElement chart = Draw(Shop(0) with { Setup = 0, Jobs = [new(2) { DueFrom = 6, Due = 10 }] });
        (double from, double to) = chart.Shapes("window")[^1].Span();
        Assert.Equal(from, (double)chart.Shapes("lead-time")[0].Attribute("x2"), 1);
        Assert.Equal(2 * (double)chart.Bars()[0].Attribute("width"), to - from, 1);
        Assert.Empty(chart.Shapes("lane"));
    }

    [Fact]
    public void A_common_window_is_one_band_whose_dates_fit_a_phone()
    {
        using Folder folder = new();
        XElement page = folder.Draw("solve - --window-cost 0.1 --unit hours --start 2027-03-01", "2 3 4", "a.html");
        XElement phone = page.Shapes("narrow")[0];
        Assert.Equal(phone.Bars()[0].Span().To, phone.Shapes("window")[^1].Span().From, 1);
        Assert.Equal(phone.Bars()[^1].Span().To, phone.Shapes("window")[^1].Span().To, 1);
        Assert.DoesNotContain('…', string.Concat(phone.Descendants().Where(shape => shape.Name.LocalName == "text")));
    }

    [Fact]
    public void A_quote_has_its_lanes_too()
    {
        using Folder folder = new();
        XElement chart = folder.Draw("quote - --machines 2 --setup 1", "id,p,due\nA,4,5\nB,2,");
        Assert.Equal(["1 job, set-up 1", "1 job, set-up 1"], chart.Texts("load")[..2]);
        Assert.Equal(2, chart.Shapes("packed")[0].Shapes("setup").Length);
    }

    [Fact]
    public void Many_jobs_are_listed_machine_by_machine() =>
        Assert.Equal(
            ["Machine 1", "Machine 2", "Machine 1", "Machine 2"],
            Draw(Shop(80) with { Machines = Machine<double>.Identical(2) }, used: 2).Texts("machine"));

    [Fact]
    public void A_sample_of_the_jobs_leaves_no_gaps_in_a_lane()
    {
        XElement chart = Draw(Shop(2_500) with { Machines = Machine<double>.Identical(2) }, used: 2);
        Assert.Equal(chart.Shapes("lane").Select(Drawing.Span), chart.Shapes("busy").Skip(1).Select(Drawing.Span));
    }

    private static double Top(XElement rect) => (double)rect.Attribute("y");

    private static Problem<double> Shop(int jobs) =>
        new() { Rule = Rule.Given, Setup = 1, Jobs = [.. Enumerable.Repeat(new Job<double>(5) { Due = 9 }, jobs)] };

    // The jobs go to the machines in turn, so that the picture does not depend on a search.
    private static XElement Draw(Problem<double> problem, int used = 1)
    {
        double[] free = [.. problem.Machines?.Select(machine => machine.Ready) ?? [0]];
        JsonObject Row(Job<double> job, int index)
        {
            double end = free[index % used] += problem.Setup + job.Duration;
            return new()
            {
                ["id"] = $"{index + 1}",
                ["machine"] = problem.Machines?[index % used].Id,
                ["setup"] = problem.Setup,
                ["dueFrom"] = job.DueFrom,
                ["due"] = job.Due,
                ["start"] = end - job.Duration,
                ["completion"] = end,
            };
        }

        JsonNode answer =
            JsonNode.Parse("""{"class": "given-et-general", "status": "feasible", "objective": 1, "lowerBound": 0}""");
        answer["jobs"] = new JsonArray([.. problem.Jobs.Select(Row).OrderBy(row => (double)row["completion"])]);
        MemoryStream drawing = new();
        PlanWriter.Write(drawing, problem, answer.Deserialize<Plan<double>>(), PlanFormat.Svg);
        return XElement.Parse(Encoding.UTF8.GetString(drawing.ToArray()));
    }
}
