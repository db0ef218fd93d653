using System.IO.Compression;
using System.Xml.Linq;

namespace DueDateKernel.Cli.Tests.Reporting;

public sealed class DatedReportTests : IDisposable
{
    // 25 March 2027 is a Thursday, and the clocks go forward on the Sunday.
    private const string Week = """--start 2027-03-25 --time-zone Europe/Berlin --shifts "Mon-Fri 08:00-16:00" --unit hours""";
    private const string Days = "--start 2027-03-01 --shifts Mon-Fri --unit days --rule given --objective max-tardiness";

    private readonly Folder _folder = new Folder()
        .With("a.csv", "id,p\nA,16\nB,6")
        .With("given.csv", "id,p,due\nA,2,2027-02-26\nB,3,2027-03-07");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_table_gives_the_close_before_a_break_and_the_opening_after_it()
    {
        string[] lines = _folder.Ddk($"solve a.csv {Week}").Succeeded().Lines;
        Assert.Equal("Due date  Fri 2027-03-26 16:00, for every job", lines[0]);
        Assert.Contains("Times in  working hours; dates in Europe/Berlin", lines);
        Assert.Equal("2  B    Mon 2027-03-29 08:00  Mon 2027-03-29 14:00  Fri 2027-03-26 16:00             6", lines[^1]);
    }

    [Fact]
    public void The_csv_keeps_its_numbers_and_gains_the_dates_of_the_json() => Assert.Equal(
        [
            "id,due,start,completion,earliness,tardiness,dueAt,startAt,completionAt,unit",
            "A,16,0,16,0,0,2027-03-26T16:00:00+01:00,2027-03-25T08:00:00+01:00,2027-03-26T16:00:00+01:00,hours",
            "B,16,16,22,0,6,2027-03-26T16:00:00+01:00,2027-03-29T08:00:00+02:00,2027-03-29T14:00:00+02:00,hours",
        ],
        _folder.Ddk($"solve a.csv {Week} --format csv").Succeeded().Lines);

    [Fact]
    public void Whole_days_are_plain_dates_and_an_agreed_one_stays_as_it_was_written()
    {
        Assert.Equal(
            [
                "1  A    Mon 2027-03-01  Tue 2027-03-02  Fri 2027-02-26             2",
                "2  B    Wed 2027-03-03  Fri 2027-03-05  Sun 2027-03-07",
            ],
            _folder.Ddk($"solve given.csv {Days}").Succeeded().Lines[^2..]);
        Assert.Equal(
            "B,5,2,5,0,0,2027-03-07,2027-03-03,2027-03-05,days", _folder.Ddk($"solve given.csv {Days} --format csv").Lines[2]);
    }

    [Fact]
    public void An_hour_that_comes_twice_is_told_apart() => Assert.Contains(
        "Sun 2027-10-31 02:30  Sun 2027-10-31 02:30 +01:00",
        _folder.Ddk("solve - --start 2027-10-31T02:30 --time-zone Europe/Berlin --unit hours", "[1]").Output,
        StringComparison.Ordinal);

    [Fact]
    public void The_chart_has_days_and_shades_the_nights_and_the_weekend()
    {
        XElement chart = _folder.Draw($"solve a.csv {Week}");
        Assert.Subset(chart.Texts("tick").ToHashSet(), new HashSet<string> { "Fri 26 Mar", "Sun 28 Mar" });
        XElement[] bars = chart.Bars();
        (double From, double To) weekend = chart.Shapes("closed")[^1].Span();
        Assert.Equal(bars[0].Span().To, weekend.From, 0.02);
        Assert.Equal(bars[1].Span().From, weekend.To, 0.02);
        Assert.Equal(63.0 / 6, (weekend.To - weekend.From) / (bars[1].Span().To - bars[1].Span().From), 0.01);
    }

    [Theory]
    [InlineData("0")]
    [InlineData("0.001")]
    [InlineData("3")]
    [InlineData("200")]
    [InlineData("5000")]
    [InlineData("10000000")]
    public void Any_horizon_gets_a_few_ticks(string hours)
    {
        foreach (XElement drawing in _folder.Draw($"solve - {Week}", $"[{hours}]", "a.html").Descendants()
            .Where(element => element.Attribute("viewBox") is not null))
        {
            Assert.InRange(drawing.Shapes("grid").Count(line => line.Attribute("x1").Value == line.Attribute("x2").Value), 1, 20);
        }
    }

    [Fact]
    public void A_workbook_has_date_and_number_cells_and_names_that_are_text()
    {
        _folder.With("a.csv", "id,p\n=1+1,16\nB,6").Ddk($"solve a.csv {Week} --output plan.xlsx").Succeeded();
        using ZipArchive zip = ZipFile.OpenRead(_folder.PathOf("plan.xlsx"));
        XElement sheet = XElement.Load(zip.GetEntry("xl/worksheets/sheet1.xml").Open());
        XElement[] cells = [.. sheet.Descendants().Where(row => row.Name.LocalName == "row").ElementAt(1).Elements()];
        Assert.Equal(("inlineStr", "=1+1"), (cells[0].Attribute("t").Value, cells[0].Value));
        Assert.Equal((null, "16"), (cells[1].Attribute("t"), cells[1].Value));
        Assert.Equal(new DateTime(2027, 3, 26, 16, 0, 0), DateTime.FromOADate((double)cells[6]));
        Assert.NotNull(cells[6].Attribute("s"));
        Assert.Contains("Fri 2027-03-26 16:00", XElement.Load(zip.GetEntry("xl/worksheets/sheet2.xml").Open()).Value);
    }

    [Fact]
    public void A_date_before_a_spreadsheets_calendar_is_text()
    {
        _folder.Ddk($"solve - {Days} --output plan.xlsx", """[{"duration": 1, "due": "0050-12-31"}]""").Succeeded();
        using ZipArchive zip = ZipFile.OpenRead(_folder.PathOf("plan.xlsx"));
        Assert.Contains("0050-12-31", XElement.Load(zip.GetEntry("xl/worksheets/sheet1.xml").Open()).Value);
    }

    [Theory]
    [InlineData("", "", true)]
    [InlineData("2027-03-29T14:00:00+02:00", "2027-03-29T12:00Z", true)]
    [InlineData("2027-03-29T14:00:00+02:00", "2027-03-29T14:00", true)]
    [InlineData("2027-03-29T14:00:00+02:00", "2027-03-29", true)]
    [InlineData("2027-03-29T14:00:00+02:00", "2027-03-29T14:00:00+01:00", false)]
    [InlineData("2027-03-29T14:00:00+02:00", "2027-03-30", false)]
    [InlineData("2027-03-29T08:00:00+02:00", "2027-03-27T08:00:00+01:00", false)]
    [InlineData("\"dueAt\":\"2027-03-26T16", "\"dueAt\":\"2027-03-26T15", false)]
    public void Verify_checks_the_dates(string right, string stated, bool isValid)
    {
        string answer = _folder.Ddk($"solve a.csv {Week} --format json").Output;
        Assert.Contains(right, answer, StringComparison.Ordinal);
        Run run = _folder.Ddk($"verify a.csv - {Week} --format json", right == "" ? answer : answer.Replace(right, stated));
        Assert.Equal(isValid ? 0 : 1, run.Status);
        Assert.All(
            run.JsonLines[0].GetProperty("violations").EnumerateArray(), fault => Assert.Equal("date", fault.Text("kind")));
    }

    [Fact]
    public void Verify_takes_the_tools_own_dates_at_the_edge_of_a_shift_and_in_closed_time()
    {
        _folder.With("edge.json", JsonSerializer.Serialize(Enumerable.Repeat(0.4, 60)));
        foreach ((string file, string options) in new[] { ("edge.json", Week), ("given.csv", Days) })
        {
            _folder.Ddk($"verify {file} - {options}", _folder.Ddk($"solve {file} {options} --format json").Output).Succeeded();
        }
    }
}
