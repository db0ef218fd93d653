using System.IO.Compression;
using System.Xml.Linq;
using DueDateKernel.Files.Reading;
using DueDateKernel.Files.Reading.Workbooks;
using DueDateKernel.Files.Sheets;

namespace DueDateKernel.Cli.Tests.Sheets;

public sealed class FilledSheetTests
{
    private const string Days = "start=2027-03-01 shifts=Mon-Fri unit=days";
    private const string Hours = "start=2027-03-01 unit=hours";

    [Theory]
    [InlineData(
        "Week 9\n\nid;p;Due date;Note\nA;1,5;09.03.2027;\"x;y\"\nB;2;;007\nC;1;31.03.2027;-3\n", Days,
        "Week 9\n\nid;p;Due date;Note\nA;1,5;09.03.2027;\"x;y\"\nB;2;2027-03-08;007\nC;1;31.03.2027;-3\n")]
    [InlineData(
        "id,p,Note\nA,1,\"two\nlines\"\n=B,2\n", Hours,
        "id,p,Note,Due\nA,1,\"two\nlines\",2027-03-01 06:00\n'=B,2,,2027-03-01 06:00\n")]
    [InlineData("3 4", "", "duration\tdue\n3\t6\n4\t6\n")]
    public void A_text_keeps_all_but_its_empty_due_dates(string sheet, string options, string filled) =>
        Assert.Equal(filled, Encoding.UTF8.GetString(Fill(Encoding.UTF8.GetBytes(sheet), options, asWorkbook: false, 6)));

    [Theory]
    [InlineData("id,p,Due date\nA,1,", "", "9/2")]
    [InlineData("id,p,Due date\nA,1,", "", "7/3")]
    [InlineData("id;p;due\nA;1;", "", "9/8")]
    [InlineData("id;p\nA;0,5", "", "9/8")]
    [InlineData("id,p\nA,90 min", "", "100")]
    [InlineData("id,p (min),due (h)\nA,90,", "", "100")]
    [InlineData("id,p,Unit\nA,1,h\nB,30,min", "", "3/2")]
    [InlineData("id,p,Line\nA,1,x\nB,1,y\nC,1,x", "group=Line", "2")]
    [InlineData("id,p,after\n-A,1,\nB,1,-A", "", "2")]
    [InlineData("id,p\nA,1", Days, "7")]
    [InlineData("id,p\nA,1", Hours, "48")]
    [InlineData("id,p\nA,1", Hours, "3601/3600")]
    [InlineData("id,p\nA,1", "start=2027-10-31 unit=hours timeZone=Europe/Berlin", "5/2")]
    [InlineData("id,p\nA,1", "start=2027-10-31 unit=hours timeZone=Europe/Berlin", "7/2")]
    public void Tomorrow_it_reads_as_it_was_quoted(string sheet, string options, string due) => Assert.All(
        [false, true], asWorkbook =>
    {
        Parsed today = Parsed.Of(sheet, options);
        Parsed tomorrow = Parsed.Of(Fill(Encoding.UTF8.GetBytes(sheet), options, asWorkbook, Rational.Parse(due, null)), options);
        Assert.Equal(
            today.Show(job => $"{job.Duration},{due}"), tomorrow.Show(job => $"{job.Duration},{job.Due}").Replace("'", ""));
        Assert.Equal(today.Arcs(), tomorrow.Arcs().Replace("'", ""));
    });

    [Fact]
    public void A_workbook_keeps_its_formulas_and_its_other_sheets()
    {
        object[][] rows =
            [["id", "p", "due", "Price"], ["A", new Xlsx.Raw("", "<f>1+1</f><v>2</v>"), null, 9], ["B", 1, Xlsx.Date(46_448)]];
        byte[] filled = Fill(Xlsx.Of([new Xlsx.Sheet("Orders", rows), new("Notes", [["Call Bo"]])]), Days, asWorkbook: true, 6);
        Assert.Equal("A=6 B=2", Parsed.Of(filled, Days).Dues);
        Assert.Matches("<f>1\\+1</f>.*r=\"C2\".*<v>46454</v>.*r=\"D2\"", Part(filled, "xl/worksheets/sheet1.xml"));
        Assert.Contains("Call Bo", Part(filled, "xl/worksheets/sheet2.xml"), StringComparison.Ordinal);
        Assert.Equal(
            "id,p,due,Price\nA,2,2027-03-08,9\nB,1,2027-03-02,\n",
            Encoding.UTF8.GetString(Fill(filled, Days, asWorkbook: false, 1)));
    }

    [Fact]
    public void A_text_becomes_a_workbook_with_real_dates_and_numbers()
    {
        byte[] filled = Fill([.. "id;p;due;Part;Price\n12;1,5;24.03.2027;007;8\n13;1.200,5;;1.10;"u8], Days, asWorkbook: true, 1);
        Assert.Equal(
            [["12", 1.5, 46_470.0, "007", 8.0], ["13", 1200.5, 46_447.0, "1.10"]],
            new XlsxPackage(new(new MemoryStream(filled))).Sheets[0].Rows().Skip(1)
                .Select(row => row.Cells.Select(cell => cell.Text ?? (object)cell.Number).ToArray()));
    }

    [Fact]
    public void The_due_column_alone_is_widened()
    {
        XElement sheet = XElement.Parse("<worksheet><cols><col min='1' max='5' width='4' hidden='1'/></cols></worksheet>");
        ColumnWidths.Widen(sheet, 2, 12);
        Assert.Equal(
            ["1 2 4 1", "3 3 12 1", "4 5 4 1"],
            sheet.Descendants("col").Select(range => string.Join(' ', range.Attributes().Select(value => value.Value))));
        Assert.Null(sheet.Descendants("col").ElementAt(1).Attribute("hidden"));
    }

    [Fact]
    public void A_formula_in_the_due_column_gives_way()
    {
        byte[] workbook = Xlsx.Of(["id", "p", "due"], ["A", 1, new Xlsx.Raw("t='str'", "<f>\"\"</f><v></v>")]);
        Assert.Equal("A=6", Parsed.Of(Fill(workbook, Days, asWorkbook: true, 6), Days).Dues);
    }

    [Fact]
    public void A_text_from_a_spreadsheet_goes_back_with_a_mark() => Assert.Equal(
        "\uFEFFid;p;Due\nGehäuse;1;1,5\n",
        Encoding.UTF8.GetString(Fill(Encoding.Latin1.GetBytes("id;p\nGehäuse;1"), "", asWorkbook: false, new(3, 2))));

    private static string Part(byte[] workbook, string path) =>
        new StreamReader(new ZipArchive(new MemoryStream(workbook)).GetEntry(path).Open()).ReadToEnd();

    private static byte[] Fill(byte[] sheet, string options, bool asWorkbook, Rational due)
    {
        Request<Rational>[] requests = Parsed.Of(sheet, "quote " + options).Requests;
        MemoryStream filled = new();
        FilledSheet.Write(
            filled,
            asWorkbook ? Files.Reporting.OutputFormat.Xlsx : Files.Reporting.OutputFormat.Csv,
            from request in requests
            from job in request.Problem.Jobs.Index()
            where job.Item.Due is null
            select (request, job.Index, due),
            requests[0]);
        return filled.ToArray();
    }
}
