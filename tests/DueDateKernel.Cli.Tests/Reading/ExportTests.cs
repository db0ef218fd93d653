namespace DueDateKernel.Cli.Tests.Reading;

/// <summary>Files after the exports of ERP systems, MS Project, Jira and Excel, through the whole tool.</summary>
public sealed class ExportTests
{
    [Theory]
    [InlineData("per-piece.csv", "", "Brackets=250 Covers=40 Shafts=200", "minutes")]
    [InlineData("format-units.xlsx", "", "Brackets=90 Covers=120 Shafts=45", "minutes")]
    [InlineData("unit-column.csv", "", "Brackets=90 Covers=120 Shafts=45", "minutes")]
    [InlineData("summary-rows.csv", "", "2=3 3=2 5=4 6=7", "hours")]
    [InlineData("compound.csv", "", "Brackets=5/2 Covers=3/4", "hours")]
    [InlineData("minutes-seconds.csv", "--unit minutes", "Cut=60 Drill=15/2", "minutes")]
    [InlineData("semicolons-in-cells.csv", "", "P-1=3600 P-2=7200", "seconds")]
    public void The_durations_are_right(string file, string options, string durations, string unit)
    {
        Run run = Solve(file, options);
        Assert.Equal((durations, unit), (run.Durations, run.Json.Text("unit")));
    }

    [Theory]
    [InlineData("per-piece.csv", "", "290", "240")]
    [InlineData("format-units.xlsx", "", "165", "135")]
    [InlineData("unit-column.csv", "", "165", "135")]
    [InlineData("summary-rows.csv", "", "5", "17")]
    [InlineData("elapsed.xlsx", "--unit minutes", "740", "")]
    [InlineData("merged.xlsx", "", "12", "")]
    [InlineData("strict.xlsx", "", "3", "2")]
    [InlineData("hidden-columns.xlsx", "", "3", "2")]
    [InlineData("old-format.xls", "", "9", "7")]
    public void The_answer_is_right(string file, string options, string due, string cost)
    {
        JsonElement answer = Solve(file, options).Json;
        Assert.Equal(due, answer.Text("parameters.d"));
        Assert.True(cost == "" || cost == answer.Text("objective"), answer.Text("objective"));
    }

    [Theory]
    [InlineData("summary-rows.csv", "line 2: This is a summary row of an outline, so it is not a job (and 1 more")]
    [InlineData("hidden-row.xlsx", "row 3: This row is hidden")]
    [InlineData("minutes-seconds.csv", "'60:00' is read as hours and minutes")]
    [InlineData("czech.csv", "windows-1250")]
    [InlineData("end-date.csv", "'End date' is not read, but holds dates")]
    public void The_user_is_told(string file, string note) =>
        Assert.Contains(note, Solve(file, "").Succeeded().Error, StringComparison.Ordinal);

    [Theory]
    [InlineData("month-day.csv", "'11/24' is a calendar date", "--start")]
    [InlineData("day-month.csv", "'24.11' is a calendar date", "--start")]
    [InlineData("uncomputed.xlsx", "row 2, column B", "never computed")]
    [InlineData("two-tables.csv", "line 6", "A second table begins here, headed 'ID', 'Name', 'Default role'")]
    public void What_cannot_be_known_is_refused(string file, string what, string why) =>
        Solve(file, "--rule given --objective max-tardiness").Refused(what, why);

    [Fact]
    public void Names_and_links_are_right()
    {
        Assert.Equal("Hřídel=3 Čep=4 Příruba=2", Parsed.Of(Bytes("czech.csv")).Durations);
        Assert.Equal("2=1", Parsed.Of(Bytes("link-type.csv")).Arcs());
        Assert.Equal("Brackets=5 Covers=12", Parsed.Of(Bytes("day-month.csv"), "start=2026-11-20").Dues);
        Assert.Equal("Brackets=5 Covers=12 Shafts=11", Parsed.Of(Bytes("month-day.csv"), "start=2026-11-20").Dues);
    }

    [Fact]
    public void Machines_are_planned_apart_or_warned_of()
    {
        Assert.Contains(
            "'Lathe', 'Welder'", Parsed.Of(Bytes("machines.csv"), "objective=max-deviation").Warnings, StringComparison.Ordinal);
        Parsed apart = Parsed.Of(Bytes("machines.csv"), "group=Machine");
        Assert.Equal(
            [("Lathe", 4), ("Welder", 9)],
            apart.Requests.Select(request => (request.Group, DueDates.Solve(request.Problem).Parameters.D)));
        Assert.Equal("", apart.Warnings + apart.Notes);
    }

    private static byte[] Bytes(string file) =>
        File.ReadAllBytes(Path.Join(Folder.Repository, "tests/DueDateKernel.Cli.Tests/Reading/Exports", file));

    private static Run Solve(string file, string options) => Run.Solve(file, Bytes(file), options + " --format json --exact");
}
