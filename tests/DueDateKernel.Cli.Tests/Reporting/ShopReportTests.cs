using DueDateKernel.Files.Reading.Workbooks;

namespace DueDateKernel.Cli.Tests.Reporting;

public sealed class ShopReportTests : IDisposable
{
    private const string TwoSpeeds = """
        {"machines": [{"id": "=fast", "speed": 2}, {"id": "slow"}, {"id": "snail", "speed": 0.01}], "tardinessCost": 3,
         "jobs": [{"id": "A", "duration": 8}, {"id": "B", "duration": 6}, {"id": "C", "duration": 4}]}
        """;

    private readonly Folder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_table_has_a_work_list_for_each_machine()
    {
        string[] lines = _folder.With("a.json", """{"machines": 3, "jobs": [5, 2]}""").Ddk("solve a.json").Lines;
        Assert.Equal(
            [
                "Machine 1: 1 job, work 5, idle 0",
                "#  Job  Idle  Start  End  Due  Early  Tardy",
                "1  1              0    5    5",
                "Machine 2: 1 job, work 2, idle 3",
                "#  Job  Idle  Start  End  Due  Early  Tardy",
                "1  2       3      3    5    5",
                "Machine 3: no jobs",
            ],
            lines[^7..]);
        Assert.Contains("Class     con-machines: P | d_j := d | sum(alpha E_j + beta T_j)", lines);
    }

    [Fact]
    public void A_csv_file_goes_machine_by_machine_and_keeps_names_as_text()
    {
        string[] lines = _folder.With("a.json", TwoSpeeds).Ddk("solve a.json --format csv").Lines;
        Assert.Equal("id,due,start,completion,earliness,tardiness,machine,setup,idle", lines[0]);
        Assert.Equal(["'=fast", "slow", "snail"], lines[1..].Select(line => line.Split(',')[6]));
    }

    [Fact]
    public void A_workbook_has_a_sheet_with_each_machines_load()
    {
        _folder.With("a.json", """{"machines": 3, "jobs": [5, 2]}""").Ddk("solve a.json --output plan.xlsx").Succeeded();
        XlsxPackage workbook = new(new(new MemoryStream(File.ReadAllBytes(_folder.PathOf("plan.xlsx")))));
        Assert.Equal(
            ["machine jobs work setup idle", "1 1 5 0 0", "2 1 2 0 3", "3 0 0 0 0"],
            workbook.Sheets.Single(sheet => sheet.Name == "Machines").Rows().Select(row => string.Join(' ', row.Cells)));
    }

    [Fact]
    public void A_batch_says_when_its_table_has_no_room_for_machines()
    {
        Run run = _folder.With("a.jsonl", "{\"jobs\": [1]}\n{\"machines\": 2, \"jobs\": [1]}").Ddk("solve a.jsonl --format csv");
        Assert.Contains("Its machines are left out", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Reports_on_given_dates_lead_with_the_late_jobs_and_verify_checks_the_count()
    {
        _folder.With("a.json", """
            {"objective": "tardy-jobs", "jobs": [{"duration": 3, "dueFrom": 4, "due": 5}, {"duration": 4, "due": 5}]}
            """);
        Run table = _folder.Ddk("solve a.json");
        Assert.Equal("Late      1 of 2 jobs", table.Lines[0]);
        Assert.Equal(
            ["#  Job  Start  End  Due from  Due  Early  Tardy", "1  1        0    3         4    5      1"], table.Lines[^3..^1]);
        Assert.Contains("Late: 1 of 2 jobs.", _folder.Ddk("solve a.json --format csv").Error, StringComparison.Ordinal);

        string answer = _folder.Ddk("solve a.json --format json").Output;
        Assert.Contains(
            "Late     1 of 2 jobs", _folder.Ddk("verify a.json -", answer.Replace("\"dueFrom\":4,", "")).Succeeded().Lines);
        Run spoilt = _folder.Ddk("verify a.json -", answer.Replace("\"tardyJobs\":1", "\"tardyJobs\":0"));
        Assert.Equal((1, "The stated number of tardy jobs is 0, but the schedule has 1."), (spoilt.Status, spoilt.Lines[^1]));
    }

    [Theory]
    [InlineData(TwoSpeeds)]
    [InlineData("""{"windowCost": 0.3, "dueDateCost": 0.1, "start": "2027-03-01", "unit": "hours", "jobs": [0.1, 0.2, 0.7]}""")]
    [InlineData("""{"rule": "slk", "windowCost": 0.2, "jobs": [0.1, 0.2, 0.7, 1.1]}""")]
    [InlineData("""{"rule": "dif", "dueDateCost": 2, "freeLeadTime": 0.3, "jobs": [0.1, 0.2, 0.7]}""")]
    [InlineData("""{"rule": "slk", "objective": "tardy-jobs", "qCost": 2, "jobs": [0.1, 0.2, 0.7, 0.3, 1.1]}""")]
    [InlineData("""
        {"objective": "tardy-jobs", "machines": [{"ready": 1.3}], "setup": 0.1,
         "jobs": [{"duration": 0.1, "setup": 0, "due": 1.4}, {"duration": 0, "due": 1.4}]}
        """)]
    public void Verify_accepts_what_solve_writes(string request) => Assert.All(["", " --exact"], flag =>
    {
        string answer = _folder.With("a.json", request).Ddk("solve a.json --format json" + flag).Output;
        Assert.Contains(
            _folder.Ddk("verify a.json -", answer).Succeeded().Lines, line => line.EndsWith("0 (0%)", StringComparison.Ordinal));
    });

    [Fact]
    public void Seconds_beside_dates_are_spelt_in_hours_and_minutes() => Assert.EndsWith(
        "  21 h 55 min",
        _folder.With("a.json", """
            {"start": "2027-03-01", "unit": "seconds", "objective": "max-tardiness", "jobs": [{"duration": 7500, "due": 86400}]}
            """).Ddk("solve a.json").Lines[^1],
        StringComparison.Ordinal);
}
