using System.Buffers.Binary;
using static DueDateKernel.Cli.Tests.Support.Xlsx;

namespace DueDateKernel.Cli.Tests.Reading;

public sealed class WorkbookTests
{
    private static readonly object[][] Jobs = [["Job", "Duration"], ["A", 0.1], ["B", 1.234]];

    [Fact]
    public void Stored_numbers_are_never_ambiguous()
    {
        Run run = Run.Solve("a.xlsx", Of([.. Jobs, [7, "2,5"]]));
        Assert.Equal(("7=5/2 A=1/10 B=617/500", ""), (run.Durations, run.Error));
    }

    [Fact]
    public void A_title_margins_and_side_notes_are_passed_over()
    {
        Run run = Run.Solve(
            "a.xlsx", Of([null, "Orders"], [], [null, "id", "p"], [null, "A", 3, null, "call back"], [], [null, "B", 4]));
        Assert.Equal("A=3 B=4", run.Durations);
        Assert.Contains("sheet 'Orders', row 4, column E: This cell has no header", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Times_are_hours()
    {
        Run run = Run.Solve("a.xlsx", Of(["id", "p"], ["A", TimeOfDay(1.5 / 24)], ["B", Elapsed(76.0 / 72)]));
        Assert.Equal(("A=3/2 B=76/3", "hours"), (run.Durations, run.Json.Text("unit")));
    }

    [Fact]
    public void Every_minute_of_a_day_is_exact()
    {
        // Spreadsheets write 15 digits.
        static object[] Row(int minute) =>
            [Elapsed(double.Parse((minute / 1440.0).ToString("G15", CultureInfo.InvariantCulture)))];

        Parsed table = Parsed.Of(Of([["p"], .. Enumerable.Range(0, 1440).Select(Row)]), "unit=minutes");
        Assert.Equal(
            Enumerable.Range(0, 1440).Select(minute => (Rational)minute), table.Problem.Jobs.Select(job => job.Duration));
    }

    [Theory]
    [InlineData(1.25, "30", 18, 20, 21, 32, 33, 34, 35, 45, 46, 47, 55, 56, 75)]
    [InlineData(1.25, "30", "[mm]:ss", "h\"時\"mm\"分\"", "[$-F400]h:mm:ss\\ AM/PM")]
    [InlineData(90, "3/2", "0 \"min\"", "0\\ \\m\\i\\n", "#,##0.0\" Min.\";[Red]-0", "General\"分\"", "0 [$min-407]", "0分")]
    [InlineData(1.5, "3/2", 0, 2, 11, 49, "0.00E+00", "[Red]0.0_h", "0.0 \"h\"", "\"days: \"0;\"s\"", "# ?/?")]
    public void A_format_says_what_a_number_counts(double number, string hours, params object[] formats) => Assert.All(
        formats,
        format => Assert.Equal(
            $"1={hours}",
            Parsed.Of(Of(["p"], [format is int id ? Formatted(number, id) : Formatted(number, (string)format)]), "unit=hours")
                .Durations));

    [Theory]
    [InlineData(14, 22, 27, 31, 34, 55, 57, 71)]
    public void A_date_is_known_in_each_country_and_calendar(params int[] formats) => Assert.All(formats, format =>
    {
        static string Due(Raw date, string settings) =>
            Parsed.Of(Of([new Sheet("S", [["p", "due"], [1, date]])], settings), "start=2027-06-14 unit=hours").Dues;

        Assert.Equal("1=12", Due(Formatted(46_552.5, format), ""));
        Assert.Equal("1=12", Due(Formatted(45_090.5, format), "<workbookPr date1904='1'/>"));
    });

    [Fact]
    public void Merged_cells_hold_for_all_their_rows()
    {
        object[][] rows = [["Plan"], ["id", "Line", "p"], ["A", "x", 3], ["B"], ["C", null, 4], [], ["D", "y", 5]];
        byte[] workbook = Of([new Sheet("S", rows, Merged: "A1:C1 B3:B6 C3:C4 A5:A6 C5:C6")]);
        Assert.Equal("A=3 B=3 C=4 | D=5", Parsed.Of(workbook, "group=Line").Durations);
    }

    [Fact]
    public void Grouped_rows_are_an_outline_if_they_add_up() => Assert.Equal(
        "A=3 B=2",
        Parsed.Of(Of([new Sheet("S", [["id", "p"], ["F", 5], ["A", 3], ["B", 2]]) { Depths = [0, 0, 1, 1] }])).Durations);

    [Fact]
    public void A_text_in_pieces_is_joined_without_its_reading_aid() => Assert.Equal(
        "歯 車\r1=3",
        Parsed.Of(Of(
            ["id", "p"],
            [new Raw("t='inlineStr'", "<is><r><t>歯</t></r><r><t> </t></r><r><t>車_x000D_1</t></r><rPh><t>ハ</t></rPh></is>"), 3]))
            .Durations);

    [Fact]
    public void A_result_of_zero_is_believed_where_others_are_computed()
    {
        static byte[] With(int duration) => Of(
            [new Sheet("S", [["p", "r"], [new Raw("", $"<f>C1</f><v>{duration}</v>"), new Raw("", "<f>C2</f><v>0</v>")]])],
            "<calcPr fullCalcOnLoad='1'/>");

        Assert.Equal("1=3", Parsed.Of(With(3)).Durations);
        Assert.Contains("never computed", Parsed.Refusal(With(0)), StringComparison.Ordinal);
        Assert.Contains("Every duration is 0", Parsed.Of(Of(["p"], [0])).Notes, StringComparison.Ordinal);
    }

    [Fact]
    public void A_bare_column_or_row_is_a_list()
    {
        Assert.Equal("1=3 2=617/500", Run.Solve("a.xlsx", Of([3], [1.234])).Durations);
        Assert.Equal("1=3 2=617/500", Run.Solve("a.xlsx", Of([[3, 1.234]])).Durations);
    }

    [Fact]
    public void A_date_or_a_failed_formula_is_refused()
    {
        static Run With(Raw release) => Run.Solve("a.xlsx", Of(["id", "p", "release"], ["A", 3, release]));

        With(Date(46_082)).Refused("a.xlsx, sheet 'Orders', row 2, column C", "'2026-03-01' is a calendar date");
        With(new("t='e'", "<f>B9</f><v>#REF!</v>")).Refused("row 2, column C", "#REF!");
        With(new("", "<f>1+1</f><v></v>")).Refused("row 2, column C", "never computed");
        Assert.Equal("2", With(new("", "<f>1+1</f><v>2</v>")).Json.Text("jobs.0.start"));
        Assert.Equal("0", With(new("t='str'", "<f>\"\"</f><v></v>")).Json.Text("jobs.0.start"));
    }

    [Fact]
    public void The_sheet_with_jobs_is_found()
    {
        Run run = Run.Solve(
            "a.xlsx",
            Of([new Sheet("Notes", [["Read me"]]), new("Empty", []), new("Old", Jobs[..2], "hidden"), new("Now", Jobs)]));
        Assert.Equal("A=1/10 B=617/500", run.Durations);
        Assert.Contains("from the sheet 'Now'", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Two_sheets_with_jobs_need_a_choice()
    {
        byte[] workbook = Of([new Sheet("May", Jobs), new Sheet("June", Jobs[..2])]);
        Run.Solve("a.xlsx", workbook).Refused("'May', 'June'", "--sheet");
        Run.Solve("a.xlsx", workbook, "--sheet July").Refused("No sheet is called 'July'");
        Assert.Equal("A=1/10", Run.Solve("a.xlsx", workbook, "--sheet june --format json --exact").Durations);
    }

    [Fact]
    public void A_hidden_row_is_read_and_mentioned() => Assert.Contains(
        "row 3: This row is hidden",
        Run.Solve("a.xlsx", Of([new Sheet("S", Jobs, HiddenRow: 3)])).Succeeded().Error,
        StringComparison.Ordinal);

    [Fact]
    public void A_damaged_workbook_is_refused()
    {
        Run.Solve("a.xlsx", Of(Jobs)[..200]).Refused("damaged");
        Run.Solve("a.xlsx", Of([["p"], [new Raw("", "<v>1</x>")]])).Refused("damaged");
        Run.Solve("a.xlsx", Of(Array.Empty<Sheet>())).Refused("a.xlsx");
        Run.Solve("a.xls", [0xD0, 0xCF, 0x11, 0xE0, 0xA1]).Refused("damaged");
    }

    [Fact]
    public void A_workbook_that_unpacks_too_large_is_refused()
    {
        const int UnpackedSizeField = 24;
        byte[] workbook = Of(Jobs);
        int lastEntry = workbook.AsSpan().LastIndexOf("PK\x01\x02"u8);
        BinaryPrimitives.WriteInt32LittleEndian(workbook.AsSpan(lastEntry + UnpackedSizeField), int.MaxValue);
        Run.Solve("a.xlsx", workbook).Refused("1,073,741,824 bytes");
    }
}
