using System.IO.Compression;
using System.Xml.Linq;
using DueDateKernel.Files.Reading.Workbooks;
using DueDateKernel.Files.Sheets.Editing;

namespace DueDateKernel.Cli.Tests.Sheets;

/// <summary>Workbooks as other programs write them, read and written back.</summary>
public sealed class WrittenWorkbookTests : IDisposable
{
    private const string FirstSheet = "xl/worksheets/sheet1.xml";

    private readonly Folder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("alternate-styles.xlsx", "A=6:00:00 B=3:00:00")]
    [InlineData("strict-time.xlsx", "A=11:00:00 B=12:00:00")]
    [InlineData("strict-over-24h.xlsx", "A=30:00:00 B=12:00:00")]
    [InlineData("upper-x.xlsx", "PN_X2040_A=1")]
    public void Values_are_read_as_a_spreadsheet_shows_them(string name, string values) => Assert.Equal(
        values, string.Join(' ', SheetOf(Sample(name)).Rows().Skip(1).Select(row => $"{row.Cells[0]}={row.Cells[1]}")));

    [Theory]
    [InlineData("", "1900-03-01T06:00:00", "1470:00:00")]
    [InlineData("", "30:00:00.000", "30:00:00")]
    [InlineData("<workbookPr date1904='1'/>", "1904-01-02T06:00:00", "30:00:00")]
    public void A_long_time_in_a_strict_workbook_counts_from_its_own_calendar(string settings, string written, string read)
    {
        byte[] workbook = Xlsx.Of([new("Orders", [[new Xlsx.Raw("s='46' t='d'", $"<v>{written}</v>")]])], settings);
        Assert.Equal(read, SheetOf(workbook).Rows().First().Cells[0].ToString());
    }

    [Theory]
    [InlineData("str-formula.xlsx")]
    [InlineData("str-formula-release.xlsx")]
    public void A_text_formula_without_a_result_is_refused(string name) =>
        _folder.With(name, Sample(name)).Ddk($"quote {name}").Refused("never computed");

    [Fact]
    public void A_row_is_struck_out_by_its_font() =>
        Assert.Equal([2], SheetOf(Sample("struck-out.xlsx")).Rows().Where(row => row.IsStruckOut).Select(row => row.Number));

    [Fact]
    public void A_table_takes_the_new_column_in()
    {
        XElement table = Part(WriteBack(Sample("table.xlsx")), "xl/tables/table1.xml");
        Assert.Equal(["A1:C4", "A1:C4"], table.DescendantsAndSelf().Attributes("ref").Select(range => range.Value));
        Assert.Equal(
            ["Job", "Duration", "Due"], table.Child("tableColumns").Elements().Attributes("name").Select(name => name.Value));
    }

    [Theory]
    [InlineData("")]
    [InlineData("--column duration=2*[Duration] --where Job!=A")]
    public void A_filter_takes_the_new_column_in(string options)
    {
        byte[] filled = WriteBack(Sample("filter.xlsx"), options);
        Assert.Equal(["Job", "B", "A", "C"], SheetOf(filled).Rows().Select(row => row.Cells[0].Text));
        Assert.Equal("A1:C4", Part(filled, FirstSheet).Child("autoFilter").Attribute("ref").Value);
        Assert.Equal("'Sheet'!$A$1:$C$4", Part(filled, "xl/workbook.xml").Child("definedNames").Value);
    }

    [Fact]
    public void The_column_of_planned_machines_joins_the_table_once()
    {
        byte[] filled = WriteBack(WriteBack(Sample("table.xlsx"), "--machines 2"), "--machines 2 --strict");
        Assert.Equal("A1:D4", Part(filled, "xl/tables/table1.xml").Attribute("ref").Value);
        string[] machines = [.. SheetOf(filled).Rows().Select(row => row.Cells[^1].Text)];
        Assert.Equal(["Planned machine", machines[1], machines[2], machines[2]], machines);
        Assert.NotEqual(machines[1], machines[2]);
    }

    [Fact]
    public void The_new_column_stands_beyond_merged_cells() => Assert.Equal(
        ["Due", "8", "10"], SheetOf(WriteBack(Sample("merged-sideways.xlsx"))).Rows().Select(row => $"{row.Cells[5]}"));

    [Fact]
    public void The_new_column_stands_before_a_legend_beside_the_orders() => Assert.Equal(
        ["id", "p", "Customer", "Due", "", "Legend"],
        SheetOf(WriteBack(Xlsx.Of(["id", "p", "Customer", null, null, "Legend"], ["A", 1])))
            .Rows().First().Cells.Select(cell => $"{cell}"));

    [Fact]
    public void A_style_that_is_given_in_alternatives_is_counted_once()
    {
        byte[] filled = WriteBack(Sample("alternate-styles.xlsx"), "--start 2027-03-01");
        Assert.Equal(
            ["A", "6:00:00", "2027-03-01 06:00:00"], SheetOf(filled).Rows().ElementAt(1).Cells.Select(cell => $"{cell}"));
    }

    [Theory]
    [InlineData("C2+2", true)]
    [InlineData("B2*2", false)]
    [InlineData("C3+$C$1", false)]
    [InlineData("SUM(B:D)", true)]
    [InlineData("COUNT(2:2)", true)]
    [InlineData("MAX(C3:C9)+LOG10(2)", false)]
    [InlineData("\"C2\"&amp;'Bo''s'!C2", false)]
    [InlineData("'Bo''s'!A1", true)]
    [InlineData("First*2", true)]
    [InlineData("F2", true)]
    [InlineData("F3", false)]
    public void Only_results_that_depend_on_a_new_date_are_left_to_be_computed(string formula, bool isStale)
    {
        static Xlsx.Raw Formula(string text, string attributes = "") => new("", $"<f {attributes}>{text}</f><v>7</v>");

        object[][] rows =
        [
            ["id", "p", "due", "Remark", "Probe", "Shared"],
            ["A", Formula("3+4"), null, null, Formula(formula), Formula("C2", "t='shared' si='0' ref='F2:F3'")],
            ["B", 1, 50, null, null, Formula("", "t='shared' si='0'")],
        ];
        byte[] filled = WriteBack(Xlsx.Of(
            [new("Orders", rows), new("Bo&apos;s", [[Formula("Orders!C2")]])],
            "<definedNames><definedName name='First'>Orders!$C$2</definedName></definedNames>"));
        Assert.Equal(isStale ? NumberText.NotComputed : "7", $"{SheetOf(filled).Rows().ElementAt(1).Cells[4]}");
        Assert.Equal("7", _folder.Ddk("quote out.xlsx --format json").Json.Text("jobs.0.due"));
    }

    [Theory]
    [InlineData("Orders[[#This Row],[Duration]]*2", "B3:B3")]
    [InlineData("SUM(Orders[Job])", "A1:A4")]
    [InlineData("SUBTOTAL(109,[Duration])", "B1:B4")]
    [InlineData("ROWS(Orders[])", "A1:B4")]
    public void A_formula_may_name_the_columns_of_a_table(string formula, string area)
    {
        FormulaReferences references = new(new(SheetOf(Sample("table.xlsx")).Package));
        Assert.Equal(area, $"{Assert.Single(references.Of(formula, "Sheet", (3, 0), (3, 0))).Area}");
    }

    [Theory]
    [InlineData("zero-results.xlsx")]
    [InlineData("stale-formula.xlsx")]
    public void It_is_read_the_next_day(string name)
    {
        WriteBack(Sample(name));
        Assert.Equal("There are no new orders.", _folder.Ddk("quote out.xlsx").Succeeded().Lines[0]);
    }

    [Fact]
    public void Results_of_zero_that_were_computed_are_still_trusted()
    {
        WriteBack(Xlsx.Of(["id", "p", "release"], ["A", 1, new Xlsx.Raw("", "<f>1-1</f><v>0</v>")]));
        _folder.Ddk("quote out.xlsx").Succeeded();
    }

    [Fact]
    public void A_workbook_with_macros_becomes_a_plain_one() => Assert.DoesNotContain(
        "macroEnabled", $"{Part(WriteBack(Sample("macro.xlsm")), "[Content_Types].xml")}", StringComparison.Ordinal);

    private static byte[] Sample(string name) =>
        File.ReadAllBytes(Path.Join(Folder.Repository, "tests/DueDateKernel.Cli.Tests/Sheets/Workbooks", name));

    private static XlsxSheet SheetOf(byte[] workbook) => (XlsxSheet)new XlsxPackage(new(new MemoryStream(workbook))).Sheets[0];

    private static XElement Part(byte[] workbook, string path) =>
        XElement.Load(new ZipArchive(new MemoryStream(workbook)).GetEntry(path).Open());

    private byte[] WriteBack(byte[] workbook, string options = "")
    {
        File.Delete(_folder.PathOf("out.xlsx"));
        _folder.With("in.xlsx", workbook).Ddk($"quote in.xlsx --output out.xlsx {options}").Succeeded();
        return File.ReadAllBytes(_folder.PathOf("out.xlsx"));
    }
}
