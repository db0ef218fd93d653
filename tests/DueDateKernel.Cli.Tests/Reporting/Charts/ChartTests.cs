using System.Xml.Linq;

namespace DueDateKernel.Cli.Tests.Reporting.Charts;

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
        XElement[] bars = chart.Bars();
        double origin = (double)bars[0].Attribute("x");
        double scale = (double)bars[0].Attribute("width") / 18;
        Assert.Equal(
            [0, 18, 27, 31, 34, 40, 54], bars.Select(bar => Math.Round(((double)bar.Attribute("x") - origin) / scale, 1)));
        Assert.Equal(34, ((double)chart.Shapes("dueline")[^1].Attribute("x1") - origin) / scale, 1);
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
        XElement[] rows = [.. chart.Shapes("row").Select(row => row.Parent)];
        Assert.Equal(
            [(1, 1), (2, 1)],
            rows.Select(row => (row.Shapes("bar").Length, row.Shapes("release").Length)));
        Assert.Equal(1 + 2, chart.Shapes("due").Length);
    }

    [Fact]
    public void The_front_is_drawn_where_there_is_one()
    {
        Assert.Equal(4, Draw("examples/bakery.json").Shapes("point").Length);
        Assert.Empty(Draw("examples/orders.csv").Shapes("point"));
    }

    [Fact]
    public void The_front_is_a_staircase_that_holds_each_cost_until_the_next_point()
    {
        XElement chart = Draw("examples/bakery.json");
        (double X, double Y)[] line = chart.Shapes("front")[0].Points();
        (double, double)[] dots =
            [.. chart.Shapes("point").Select(dot => ((double)dot.Attribute("cx"), (double)dot.Attribute("cy")))];
        Assert.Equal(dots, line.Where((_, index) => index % 2 == 0).SkipLast(1));
        Assert.All(line.Chunk(2), step => Assert.True(step[0].Y == step[1].Y && step[0].X < step[1].X));
        Assert.All(line[1..^1].Chunk(2), fall => Assert.Equal(fall[0].X, fall[1].X));
    }

    [Fact]
    public void An_arc_leads_from_the_end_of_one_bar_to_the_start_of_another()
    {
        XElement chart = Draw("- --rule slk --objective max-tardiness", "id,p,after\nA,2,\nB,3,\nC,4,A");
        (double X, double Y)[] arc = chart.Shapes("arc")[^1].Points();
        XElement[] bars = chart.Bars();
        Assert.Equal(1 + 1, chart.Shapes("arc").Length);
        Assert.Equal(bars[0].Span().To, arc[0].X, 0.02);
        Assert.Equal((bars[2].Span().From, (double)bars[2].Attribute("y")), arc[^1]);
    }

    [Theory]
    [InlineData("Hardened gearbox housing for the northern plant, order 1", ", second coat")]
    [InlineData("xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx", "")]
    public void Shortened_names_differ_in_both_drawings_of_a_page(string start, string end)
    {
        string Name(int job) => end == "" ? start + new string('x', job) : $"{start}{job}{end}";

        XElement page = Draw("-", Samples.Table("id,p", 12, (job, _) => $"\"{Name(job)}\",{job}"), "a.html");
        foreach (string drawing in new[] { "wide", "narrow" })
        {
            Assert.Equal(12, page.Shapes(drawing)[0].Texts("name").Where(text => text.Contains('…')).Distinct().Count());
        }
    }

    [Fact]
    public void The_drawing_for_a_phone_keeps_all_its_text_within_its_width()
    {
        XElement phone = Draw("examples/bakery.json", file: "a.html").Shapes("narrow")[0];
        Assert.Equal(("360", 7), (phone.Attribute("width").Value, phone.Bars().Length));
        Assert.All(phone.Descendants().Where(shape => shape.Name.LocalName == "text"), text =>
        {
            Assert.InRange((double)text.Attribute("x"), 0, 360);
            Assert.InRange(text.Value.Length, 0, 50);
        });
    }

    [Fact]
    public void A_thousand_jobs_all_have_a_bar_and_more_are_sampled()
    {
        Assert.Equal(1000, Draw("-", Samples.Durations(1000)).Shapes("bar").Count(bar => bar.Parent.Value.StartsWith('J')));
        XElement crowded = Draw("-", Samples.Durations(30_000));
        Assert.Equal(2000, crowded.Shapes("row").Length);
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

    private XElement Draw(string arguments, string input = "", string file = "a.svg") =>
        _folder.Draw($"solve {arguments}", input, file);
}
