using DueDateKernel.Files;

namespace DueDateKernel.Cli.Tests.Commands;

/// <summary><c>inspect</c>, profiles and <c>--strict</c>, in the tool and in the package.</summary>
public sealed class InspectTests
{
    private const string Export = "Order,Customer,Status,Qty,Run (min),Need by\nA,Nord,Closed,9,9,\nB,Süd,Open,40,12,2027-03-01\n"
        + "C,Nord,Open,20,12,\n";

    private const string Options = "--where Status=Open --column \"duration=[Qty]*[Run (min)]\" --column \"due=Need by\" "
        + "--start 2027-03-01 --shifts \"Mon-Fri 08:00-16:00\"";

    [Fact]
    public void Every_column_is_accounted_for()
    {
        using Folder folder = new Folder().With("a.csv", Export);
        JsonElement json = folder.Ddk($"inspect a.csv {Options} --format json").Json;
        Assert.Equal(
            ["id", "not read: names or remarks", "filters the rows", "in the formula for the duration",
                "in the formula for the duration", "due", "duration"],
            json.GetProperty("columns").EnumerateArray().Select(column => column.Text("use")));
        Assert.Equal(
            ["minutes", "480", "240", "2027-03-01", "2", "2"],
            json.Texts(
                "columns.6.unit", "columns.6.values.0", "columns.6.values.1", "columns.5.values.0",
                "jobs", "rowsLeftOut.0.lines.0"));
    }

    [Theory]
    [InlineData("Nr;Aufwand;Bis\n1;3;01.02.2027", 2, "may be the durations")]
    [InlineData("id,p,Note\nA,x,call", 2, "not read: names or remarks")]
    [InlineData("id,p (h),due\nA,1,2027-03-05", 0, "needs --start")]
    public void It_shows_the_columns_of_a_table_that_would_be_refused(string table, int status, string shown)
    {
        using Folder folder = new Folder().With("a.csv", table);
        Run run = folder.Ddk("inspect a.csv --save p.json");
        Assert.Equal((status, status == 0), (run.Status, File.Exists(folder.PathOf("p.json"))));
        Assert.Contains(shown, run.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_profile_gives_the_answer_of_its_options_and_catches_a_new_column()
    {
        using Folder folder = new Folder().With("a.csv", Export).With("off.csv", "2027-03-02");
        Directory.CreateDirectory(folder.PathOf("shop"));
        folder.Ddk($"inspect a.csv {Options} --holidays off.csv --buffer 1h --for quote --save shop/p.json").Succeeded();
        Assert.Contains("\"../off.csv\"", folder.Read("shop/p.json"), StringComparison.Ordinal);
        string Due(string more) =>
            folder.Ddk($"quote a.csv --profile shop/p.json --strict --format json {more}").Json.Text("jobs.1.dueAt");

        Assert.Equal("2027-03-03T13:00:00+00:00", Due(""));
        Assert.Equal("2027-03-04T12:00:00+00:00", Due("--buffer 0 --closed 2027-03-03"));
        Run all = folder.Ddk("solve a.csv --profile shop/p.json --where Status=Open,Closed --format json");
        Assert.Equal(3, all.Json.GetProperty("jobs").GetArrayLength());

        folder.With("a.csv", Export.Replace("Need by", "Need by,Material").Replace("12,\n", "12,,2027-03-09\n"));
        folder.Ddk("quote a.csv --profile shop/p.json --strict").Refused("'Material' is not read", "[unread-dates]");
    }

    [Fact]
    public void No_other_file_is_lost_to_a_profile()
    {
        using Folder folder =
            new Folder().With("a.csv", "p\n1").With("p.json", """{"formatVersion": 1, "ignoreColumn": "Gone"}""");
        Assert.Equal(2, folder.Ddk("inspect a.csv --save a.csv").Status);
        folder.Ddk("solve a.csv --profile p.json --output p.json").Refused("never overwritten");
        folder.Ddk("inspect a.csv --profile p.json --unit hours --save p.json").Succeeded();
        Assert.Equal(("p\n1", "Gone"), (folder.Read("a.csv"), JsonElement.Parse(folder.Read("p.json")).Text("ignoreColumn.0")));
    }

    [Theory]
    [InlineData("""{"formatVersion": 2, "later": 1}""", "format version 2")]
    [InlineData("""{"jobs": [1]}""", "no profile")]
    [InlineData("""{"formatVersion": 1, "shift": "Mon"}""", "Did you mean 'shifts'?")]
    [InlineData("""{"formatVersion": 1, "unit": "h", "unit": "min"}""", "given twice")]
    [InlineData("""{"formatVersion": 1, "skipStruckOut": "yes"}""", "True or false belongs here")]
    [InlineData("{\"formatVersion\": 1,\n\"dateOrder\": \"dym\"}", "p.json, line 2")]
    public void A_bad_profile_is_refused(string profile, string cause)
    {
        using Folder folder = new Folder().With("a.csv", "p\n1").With("p.json", profile);
        folder.Ddk("solve a.csv --profile p.json").Refused(cause);
    }

    [Fact]
    public void The_package_offers_all_three()
    {
        ProblemFileOptions first = new()
        {
            ForQuote = true,
            Strict = true,
            Settings = new Dictionary<string, string> { ["start"] = "2027-03-01" },
            Columns = new Dictionary<string, string> { ["[Qty]*[Run (min)]"] = "duration", ["Need by"] = "due" },
        };
        Assert.Equal(
            "unread-status", Assert.Throws<InputException>(() => ProblemReader.Read<double>(Of(Export), "a", first)).Code);
        Inspection inspection = ProblemReader.Inspect(Of(Export), "a", first);
        Assert.Equal(
            (WarningCode.UnreadStatus, 3, "due"),
            (Assert.Single(inspection.Warnings).Code, inspection.JobCount, inspection.Columns[5].Field));

        string saved = ReadingProfile.Of(first with { Where = ["Status=Open"] }).ToJson();
        ProblemFileOptions daily = new() { ForQuote = true, Strict = true, Profile = ReadingProfile.Read(Of(saved), "p.json") };
        Assert.Equal([480, 240], ProblemReader.Read<double>(Of(Export), "a", daily).Problem.Jobs.Select(job => job.Duration));
    }

    [Fact]
    public void The_package_opens_no_file_unless_it_is_told_how()
    {
        ProblemFileOptions options = new()
        {
            Profile =
                ReadingProfile.Read(Of("""{"formatVersion": 1, "start": "2027-03-01", "holidays": ["off.csv"]}"""), "p.json"),
        };
        Assert.Equal(
            "file-access", Assert.Throws<InputException>(() => ProblemReader.Read<double>(Of("Days\n1"), "a", options)).Code);
        options = options with { OpenFile = _ => Of("2027-03-02") };
        Assert.Single(ProblemReader.Read<double>(Of("Days\n1"), "a", options).Problem.Calendar.Closed);
    }

    private static MemoryStream Of(string text) => new(Encoding.UTF8.GetBytes(text));
}
