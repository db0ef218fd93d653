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
        With(new("", "<f>1+1</f><v></v>")).Refused("row 2, column C", "formula without a result");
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
