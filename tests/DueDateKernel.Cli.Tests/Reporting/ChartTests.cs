using System.Xml.Linq;

namespace DueDateKernel.Cli.Tests.Reporting;

public sealed class ChartTests : IDisposable
{
    private readonly Folder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_picture_in_the_docs_is_current()
    {
        _folder.Ddk($"solve examples/orders.csv {Samples.OrderCosts} --gantt orders.svg").Succeeded();
        Assert.Equal(File.ReadAllText(Path.Join(Folder.Repository, "docs/images/orders.svg")), _folder.Read("orders.svg"));
    }

    [Fact]
    public void Bars_stand_where_the_jobs_run()
    {
        XElement chart = Draw($"examples/orders.csv {Samples.OrderCosts}");
        XElement[] bars = [.. Shapes(chart, "row").SelectMany(row => Shapes(row.Parent, "bar"))];
        double origin = (double)bars[0].Attribute("x");
        double scale = (double)bars[0].Attribute("width") / 18;
        Assert.Equal(
            [0, 18, 27, 31, 34, 40, 54], bars.Select(bar => Math.Round(((double)bar.Attribute("x") - origin) / scale, 1)));
        Assert.Equal(34, ((double)Shapes(chart, "dueline").Last().Attribute("x1") - origin) / scale, 1);
        Assert.Equal(
            "early early early ontime tardy tardy tardy",
            string.Join(' ', bars.Select(bar => bar.Attribute("class").Value[4..])));
        Assert.Contains(
            "Turbine discs: 40 tardy\nDuration: 20\nStart: 54\nEnd: 74\nDue: 34\nCost: 720",
            chart.Value,
            StringComparison.Ordinal);
    }

    [Fact]
    public void Pieces_releases_and_due_dates_are_marked()
    {
        XElement chart = Draw("- --rule slk --objective max-tardiness --preemption", "p,r\n5,0\n1,1");
        XElement[] rows = [.. Shapes(chart, "row").Select(row => row.Parent)];
        Assert.Equal(
            [(1, 1, 1), (2, 1, 1)],
            rows.Select(row => (Shapes(row, "bar").Count(), Shapes(row, "release").Count(), Shapes(row, "due").Count())));
    }

    [Fact]
    public void The_front_is_drawn_where_there_is_one()
    {
        Assert.Equal(4, Shapes(Draw("examples/bakery.json"), "point").Count());
        Assert.Empty(Shapes(Draw("examples/orders.csv"), "point"));
    }

    [Fact]
    public void A_thousand_jobs_all_have_a_bar_and_more_are_sampled()
    {
        Assert.Equal(1000, Shapes(Draw("-", Samples.Durations(1000)), "bar").Count(bar => bar.Parent.Value.StartsWith('J')));
        XElement crowded = Draw("-", Samples.Durations(30_000));
        Assert.Equal(2000, Shapes(crowded, "row").Count());
        Assert.Contains("2,000 jobs shown at even steps", crowded.Value, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("[]", "")]
    [InlineData("[0, 0]", "")]
    [InlineData("[1e-300]", "")]
    [InlineData("[1e300, 1]", "")]
    [InlineData("[1e-900, \"1/3\"]", "--exact")]
    [InlineData("p,r\n0.001,1700000000000", "")]
    [InlineData("p,due\n1,-5\n2,1e9", "--rule given --objective max-tardiness")]
    [InlineData("[0]", "--rule slk --objective earliness")]
    public void Odd_scales_stay_on_the_canvas(string input, string options) => Assert.All(
        Draw($"- {options}", input).Descendants().Attributes()
            .Where(attribute => attribute.Name.LocalName is "x" or "x1" or "x2" or "cx" or "width"),
        attribute => Assert.InRange((double)attribute, 0, 960));

    [Theory]
    [InlineData("a.svg", 1)]
    [InlineData("a.html", 1)]
    [InlineData("a.html", 100)]
    public void A_name_stays_text_and_nothing_is_loaded(string file, int jobs)
    {
        string request = JsonSerializer.Serialize(
            Enumerable.Range(0, jobs)
                .Select(job => new { id = $"</title><script>alert({job})</script>\u001b\uFFFF]]>&\"", duration = 1 }));
        XElement page = Draw("-", request, file);
        Assert.Contains(@"</title><script>alert(0)</script>\u001b\uffff]]>&""", page.Value, StringComparison.Ordinal);
        Assert.DoesNotMatch(@"<script|href|src=|@import|url\((?!#)", _folder.Read(file));
    }

    private static IEnumerable<XElement> Shapes(XElement within, string style) =>
        within.Descendants().Where(shape => shape.Attribute("class")?.Value.Split(' ').Contains(style) == true);

    private XElement Draw(string arguments, string input = "", string file = "a.svg")
    {
        _folder.Ddk($"solve {arguments} --gantt {file}", input).Succeeded();
        return XElement.Parse(_folder.Read(file).Replace("<!DOCTYPE html>", ""));
    }
}
