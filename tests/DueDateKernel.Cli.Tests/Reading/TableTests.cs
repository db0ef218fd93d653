namespace DueDateKernel.Cli.Tests.Reading;

public sealed class TableTests
{
    private const string Exactly = " --format json --exact";

    [Theory]
    [InlineData("3\n4\n6", "1=3 2=4 3=6")]
    [InlineData("3,4,6", "1=3 2=4 3=6")]
    [InlineData("3, 4.5", "1=3 2=9/2")]
    [InlineData("3 4 6", "1=3 2=4 3=6")]
    [InlineData("3;4,5", "1=3 2=9/2")]
    [InlineData("3,5 4,5", "1=7/2 2=9/2")]
    [InlineData("3,5\n4", "1=7/2 2=4")]
    [InlineData("3,\n4,", "1=3 2=4")]
    [InlineData("1 000\n2 500", "1=1000 2=2500")]
    [InlineData("# minutes each\n7/3", "1=7/3")]
    [InlineData("p\n1,5\n2,5", "1=3/2 2=5/2")]
    [InlineData("p\n0.1", "1=1/10")]
    [InlineData("job  p  r\n  A  3  0\n  B  4  0", "A=3 B=4")]
    [InlineData("id,p\nA,1.234", "A=617/500")]
    [InlineData("id;p\nA;1,234\nB;0,5", "A=617/500 B=1/2")]
    [InlineData("id,p\n12\" pipe,3\n6\" pipe,4", "12\" pipe=3 6\" pipe=4")]
    [InlineData("id,p\n\"A,3\n\"B, \"\"big\"\"\",4", "\"A=3 B, \"big\"=4")]
    [InlineData("id,p\n#1042,3\n007,4", "#1042=3 007=4")]
    [InlineData("id,p\nTotal Energies,3\nB,4\nC,7", "B=4 C=7 Total Energies=3")]
    [InlineData("id,p\nA,0\nB,0\nC,0", "A=0 B=0 C=0")]
    public void Is_read_without_remark(string table, string durations)
    {
        Run run = Run.Solve("a.csv", table);
        Assert.Equal(durations, run.Durations);
        Assert.Equal(table.StartsWith('#'), run.Error != "");
    }

    [Theory]
    [InlineData("id,p\nA,1:30\nB,0:20\nC,0", "A=3/2 B=1/3 C=0", "hours")]
    [InlineData("id,p\nA,25:00:36", "A=2501/100", "hours")]
    [InlineData("1:30 0:45", "1=3/2 2=3/4", "hours")]
    [InlineData("id,p\nA,1.5 h\nB,45min", "A=3/2 B=3/4", "hours")]
    [InlineData("id,Duration (min)\nA,1:30\nB,4\nC,1:00:00", "A=3/2 B=4 C=60", "minutes")]
    [InlineData("id,duration_days\nA,2", "A=2", "days")]
    [InlineData("id,Duration in hours\nA,2\nB,0:30", "A=2 B=1/2", "hours")]
    [InlineData("id,Minutes\nA,2", "A=2", "minutes")]
    [InlineData("id,duration\n,[h]\nA,2", "A=2", "hours")]
    [InlineData("id,qty,duration (h)\n,-,\nA,1,2", "A=2", "hours")]
    [InlineData("| id | duration (h) |\n|----|---:|\n| A | 2 |", "A=2", "hours")]
    public void Times_keep_their_unit(string table, string durations, string unit)
    {
        Run run = Run.Solve("a.csv", table);
        Assert.Equal((durations, unit), (run.Durations, run.Json.Text("unit")));
        Assert.Contains($"Times in  {unit}", Run.Solve("a.csv", table, "").Output, StringComparison.Ordinal);
        Assert.EndsWith("," + unit, Run.Solve("a.csv", table, "--format csv").Lines[1], StringComparison.Ordinal);
    }

    [Fact]
    public void Columns_in_different_units_are_brought_to_the_durations() =>
        Assert.Equal("90", Run.Solve("a.csv", "p [min],release (h)\n30,1.5").Json.Text("jobs.0.start"));

    [Theory]
    [InlineData("id,p,Customer,relase\nA,3,x,0", "A=3", "not read: 'Customer', 'relase' (did you mean 'release'?)")]
    [InlineData("name,id,time,p\nx,A,9,3", "A=3", "'name' (the id comes from 'id')")]
    [InlineData("Earliness cost,11\nid,p\nA,3", "A=3", "line 1: 'Earliness cost' stands above the table")]
    [InlineData("Orders\n\n3\n4", "1=3 2=4", "line 1: 'Orders' stands above the table")]
    [InlineData(",id,p\n0,A,3\n1,B,4", "A=3 B=4", "column 1: This cell has no header and is not read (and 1 more like it)")]
    [InlineData("id,p,r\nA,3,0\nB,4", "A=3 B=4", "line 3, column 3: The release is empty, so it is 0")]
    [InlineData("id,p,beta\nA,3,\nB,4,1", "A=3 B=4", "line 2, column 3: The tardiness cost is empty")]
    [InlineData("id,p\nA,3\n,4", "2=4 A=3", "line 3, column 1: The id is empty")]
    [InlineData("id,p\nA,3\n# B,4", "# B=4 A=3", "line 3: This row looks commented out")]
    [InlineData("id;p\nA;1.234\nB;2,5", "A=1234 B=5/2", "'1.234' is read as 1234")]
    [InlineData("id\tp\nA\t1.234", "A=617/500", "'1.234' is read as 1.234")]
    [InlineData("3\n4\n5\n12", "1=3 2=4 3=5 4=12", "line 4: This duration is the sum of the others")]
    [InlineData("id,p,release date\nA,3,45000", "A=3", "looks like a calendar date stored as a number")]
    [InlineData("id,Length\nA,3", "A=3", "'Length' is taken for the duration")]
    [InlineData("Job hours,p\n9,3", "1=3", "'Job hours' is not read")]
    [InlineData("id,p", "", "no jobs")]
    public void Is_read_with_a_notice(string table, string durations, string notice)
    {
        Run run = Run.Solve("a.csv", table);
        Assert.Equal(durations, run.Durations);
        Assert.Contains(notice, run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("id,p\nA,\"1,234\"", "line 2, column 2", "may be 1234 or 1.234")]
    [InlineData("id;p\nA;1.234", "line 2, column 2", "--decimal")]
    [InlineData("id;p\nA;1.5\nB;2,5\nC;1,234", "line 4, column 2", "--decimal")]
    [InlineData("id,p\nA,1,5", "line 2, column 3", "no header")]
    [InlineData("1,3\n2,4", "line 1", "one number or two")]
    [InlineData("1,234.5", "line 1", "one number or two")]
    [InlineData("1,000,2,000", "line 1, column 1", "not a number")]
    [InlineData("3\n4\t5", "line 2, column 2", "one duration in each row")]
    [InlineData("A,3\nB,4", "line 1", "No column is headed 'duration'")]
    [InlineData("A,3\nP,5", "line 1", "No column is headed 'duration'")]
    [InlineData("sku,work,unit\nA,3,hours", "line 1", "'sku', 'work', 'unit'")]
    [InlineData("p (ms),r (s)\n1,2", "line 1, column 1", "no known unit")]
    [InlineData("weight\n3\n4", "line 1", "--column duration=")]
    [InlineData("id,p\nA,3\nB,4\nTOTAL:,7", "line 4, column 1", "totals row")]
    [InlineData("p,note,id\n3,,A\n4,,B\n7,,Итого", "line 4, column 3", "totals row")]
    [InlineData("note,id,p\n,A,3\n,B,4\nSum,,", "line 4, column 1", "totals row")]
    [InlineData("id,p\nA,3\nB,4.1\n,7.1", "line 4", "totals row")]
    [InlineData("id,p\nA,3\nB,4\nWeek 1 total,7\nC,2", "line 4", "totals row")]
    [InlineData("id,p\nAll orders,7\nA,3\nB,4", "line 2", "totals row")]
    [InlineData("id,p,r\nA,3,2026-03-01", "line 2, column 3", "calendar date")]
    [InlineData("id,p,r\nA,3,3/1/2026 08:00", "line 2, column 3", "calendar date")]
    [InlineData("id;p\nA;01.03.2026", "line 2, column 2", "calendar date")]
    [InlineData("id,p\nA,03/04", "line 2, column 2", "calendar date")]
    [InlineData("id,p\nA,3-Apr", "line 2, column 2", "calendar date")]
    [InlineData("id,p\nA,NaN", "duration of job 'A'", "not a finite number")]
    [InlineData("id,p,r\nA,1,Infinity", "release of job 'A'", "not a finite number")]
    [InlineData("id,p\nA,#DIV/0!", "line 2, column 2", "formula")]
    [InlineData("id,p\nA,−3", "duration of job 'A'", "negative")]
    [InlineData("id,p,alpha\nA,3,-1", "earlinessCost of job 'A'", "negative")]
    [InlineData("id,p\nA,", "line 2, column 2", "The duration of job 'A' is missing")]
    [InlineData("id,p\nA,1 1/2", "line 2, column 2", "not a number")]
    [InlineData("id,p\nA,12,34,5", "line 2, column 3", "no header")]
    [InlineData("p\n-\n3", "line 2, column 1", "not a number")]
    [InlineData("id,p\nD,-\nE,3", "line 2, column 2", "not a number")]
    [InlineData("id,p\nA,1/0", "line 2, column 2", "not a number")]
    [InlineData("id,p\nA,1:75", "line 2, column 2", "not a time")]
    [InlineData("id,p\nA,1:30\nB,45", "line 3, column 2", "--unit")]
    [InlineData("id,p\nA,45\nB,1:30", "line 3, column 2", "--unit")]
    [InlineData("p (min),r\n45,8:30", "line 2, column 2", "minutes and seconds")]
    [InlineData("p (days),r (h)\n1,2", "line 2, column 2", "working day")]
    [InlineData("p (h),beta ($/day)\n1,2", "line 1, column 2", "counts days")]
    [InlineData("id,p,duration\nA,3,4", "line 1, column 3", "Both 'p' and 'duration'")]
    [InlineData("id,p\nA,3\nA,4", "line 3", "both called 'A'")]
    [InlineData("id,p,after\nA,3,\nB,4,C", "line 3", "'C', which is not a job")]
    [InlineData("\"two\nlines\"\nid,p\r\n\"A\r\nB\",3\rC,x", "line 6, column 2", "not a number")]
    public void Is_refused_with_place_and_cause(string table, string place, string cause) =>
        Run.Solve("a.csv", table).Refused("a.csv, line", place, cause);

    [Theory]
    [InlineData("id;p\nA;1,234", "--decimal point", "A=1234")]
    [InlineData("id;p\nA;1,234", "--decimal comma", "A=617/500")]
    [InlineData("3,5\n4,5", "--decimal comma", "1=7/2 2=9/2")]
    [InlineData("id,p\nA,1:30\nB,2", "--unit hours", "A=3/2 B=2")]
    [InlineData("SKU,Machine hours\nA,3", "--column id=sku --column \"duration=Machine hours\"", "A=3")]
    [InlineData("id,p,duration\nA,3,4", "--column duration=duration", "A=4")]
    [InlineData("id,p,Due date\nA,3,2026-03-01", "--ignore-column \"due date\"", "A=3")]
    public void An_option_settles_the_doubt(string table, string option, string durations) =>
        Assert.Equal(durations, Run.Solve("a.csv", table, option + Exactly).Durations);

    [Fact]
    public void An_option_that_does_not_fit_the_file_is_refused()
    {
        Run.Solve("a.csv", "p\n1.5", "--decimal comma").Refused("'1.5' is not a number with a decimal comma");
        Run.Solve("a.csv", "p\n1", "--column release=start").Refused("No column is headed 'start'");
        Run.Solve("a.csv", "p\n1", "--sheet Orders").Refused("--sheet");
        Run.Solve("a.json", "[1]", "--column duration=p").Refused("tables only");
    }

    [Fact]
    public void A_repeated_id_is_found_among_many() => Run.Solve("a.csv", Samples.Durations(5_000) + "J4097,1")
        .Refused("line 5002", "number 4097 and 5001 are both called 'J4097'");

    [Fact]
    public void Costs_may_carry_a_currency() =>
        Assert.Equal("9/2", Run.Solve("a.csv", "p;α;β\n3;$1,5;9 €\n3;$1,5;9 €").Json.Text("objective"));

    [Theory]
    [InlineData("A; B, C")]
    [InlineData("\"B, C\"|A")]
    [InlineData("['A';'B, C']")]
    public void Predecessors_are_split_where_the_ids_say(string cell)
    {
        string table = $"id\tp\tafter\nD\t1\t{cell}\nB, C\t5\t\nA\t4\t";
        Assert.Equal(
            "D", Run.Solve("a.tsv", table, "--rule twk --objective max-tardiness --k-cost 99" + Exactly).Json.Text("jobs.2.id"));
    }

    [Fact]
    public void Predecessors_may_be_row_numbers() => Assert.Equal(
        "1",
        Run.Solve("a.csv", "p,after\n1,2 3\n5,\n4,", "--rule twk --objective max-tardiness --k-cost 99" + Exactly)
            .Json.Text("jobs.2.id"));
}
