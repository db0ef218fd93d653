using System.Xml.Linq;

namespace DueDateKernel.Cli.Tests.Commands;

public sealed class QuoteTests : IDisposable
{
    private const string Calendar = "--start 2027-03-01 --shifts Mon-Fri";
    private const string Book = $"quote examples/order-book.csv {Calendar}";

    private const string Machines = "id,machine,p,due\nA,Lathe,4,4\nB,Mill,9,\nC,Lathe,1,\n";

    private readonly Folder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("")]
    [InlineData("--exact")]
    public void The_new_date_comes_first_with_its_reason(string exact)
    {
        Assert.Equal("Shafts     Wed 2027-03-10  limited by Brackets", _folder.Ddk($"{Book} {exact}").Succeeded().Lines[1]);
        Assert.Equal(
            ["optimal", "Shafts", "8", "8", "Brackets"],
            _folder.Ddk($"{Book} {exact} --format json").Json
                .Texts("status", "jobs.2.id", "jobs.2.due", "jobs.2.earliest", "jobs.2.limitedBy"));
    }

    [Fact]
    public void A_buffer_and_a_requested_date_are_named_and_the_late_orders_follow() => Assert.Equal(
        [
            "New order  Promise  Reason",
            "B                9  a buffer of 2 after 7; limited by A",
            "C               30  as requested, with 6 the earliest; limited by A",
            "Late already  Due  End  Tardy",
            "A               3    5      2",
        ],
        _folder.Ddk("quote - --buffer 2", "id,p,due,requested\nA,5,3,\nB,2,,\nC,1,,30").Succeeded().Lines[..5]);

    [Theory]
    [InlineData("--buffer 2", "32")]
    [InlineData("--buffer 2h", "150")]
    [InlineData("--buffer 1:30", "120")]
    [InlineData("--buffer 1d --day-length 450min", "480")]
    [InlineData("--buffer \"0.5 days\" --start 2027-03-01 --shifts 8-16", "270")]
    public void A_buffer_may_have_a_unit_of_its_own(string options, string due)
    {
        Assert.Equal(due, _folder.Ddk($"quote - --format json {options}", "p (min)\n30").Json.Text("jobs.0.due"));
        Run overridden = _folder.Ddk($"quote - --format json {options}", """{"unit": "min", "buffer": "9 h", "jobs": [30]}""");
        Assert.Equal(due, overridden.Json.Text("jobs.0.due"));
    }

    [Theory]
    [InlineData("1d", "p\n30", "--unit")]
    [InlineData("1d", "p (min)\n30", "--day-length")]
    [InlineData("1month", "p (min)\n30", "not a length of time")]
    [InlineData("-1h", "p (min)\n30", "negative")]
    public void A_buffer_that_cannot_be_measured_is_refused(string buffer, string book, string cause) =>
        _folder.Ddk($"quote - --buffer={buffer}", book).Refused("--buffer: ", cause);

    [Fact]
    public void Verify_says_that_it_does_not_check_a_quote() => _folder
        .Ddk($"verify examples/order-book.csv - {Calendar}", _folder.Ddk($"{Book} --format json").Output)
        .Refused("the answer of a quote");

    [Fact]
    public void Verify_does_not_take_the_status_of_a_book_without_new_orders_for_that_of_a_cost()
    {
        _folder.With("book.csv", "id,p,due\nA,3,10\nB,2,20");
        Run run = _folder.Ddk("verify book.csv -", _folder.Ddk("quote book.csv --format json").Output).Succeeded();
        Assert.Contains("status is not checked", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Dates_that_may_be_promises_are_pointed_out() => Assert.Contains(
        "--column \"due=Ship date\"",
        _folder.Ddk($"quote - {Calendar}", "id,Duration (days),Ship date\nA,1,2027-03-09").Succeeded().Error,
        StringComparison.Ordinal);

    [Theory]
    [InlineData("next.csv")]
    [InlineData("next.xlsx")]
    public void A_promise_that_a_workbook_shows_with_midnight_keeps_its_day(string next)
    {
        const string Hours = "--start 2027-06-14 --unit hours";
        _folder.With("book.xlsx", Xlsx.Of(["id", "p", "due"], ["A", 1, Xlsx.Formatted(46_552, "m/d/yy h:mm")], ["B", 2]));
        _folder.Ddk($"quote book.xlsx {Hours} --output {next}").Succeeded();
        Assert.Equal(["2", "24"], _folder.Ddk($"quote {next} {Hours} --format json").Json.Texts("jobs.0.due", "jobs.1.due"));
    }

    [Fact]
    public void A_start_of_today_is_not_blamed_for_another_option() => _folder
        .Ddk("quote examples/order-book.csv --start today --time-zone Europe/Berln").Refused("ddk: --time-zone: ");

    [Fact]
    public void The_sheet_comes_back_with_its_dates_and_is_the_next_days_input()
    {
        _folder.Ddk($"{Book} --output next.csv").Succeeded();
        Assert.Equal(_folder.Read("examples/order-book.csv").TrimEnd() + "2027-03-10\n", _folder.Read("next.csv"));

        _folder.With("next.csv", _folder.Read("next.csv") + "Pins,Okabe,1,\n");
        _folder.Ddk($"quote next.csv {Calendar} --output next.xlsx").Succeeded();
        string[] lines = _folder.Ddk($"quote next.xlsx {Calendar}").Succeeded().Lines;
        Assert.Equal("There are no new orders.", lines[0]);
        Assert.Matches("Pins .* Thu 2027-03-11$", lines[^1]);
    }

    [Theory]
    [InlineData("quote", "id;p\nA;1,5", "id\tp\tDue\nA\t1,5\t1,5\n")]
    [InlineData("quote", "[2]", "id\tdue\tstart\tcompletion\tearliness\ttardiness\n1\t2\t0\t2\t0\t0\n")]
    [InlineData("solve", "id,p\n=A\tB,2", "id\tdue\tstart\tcompletion\tearliness\ttardiness\n'=A\\u0009B\t2\t0\t2\t0\t0\n")]
    public void A_file_called_tsv_gets_tabs(string command, string input, string written)
    {
        _folder.Ddk($"{command} - --output next.tsv", input).Succeeded();
        Assert.Equal(written, _folder.Read("next.tsv"));
    }

    [Fact]
    public void A_sheet_cannot_say_what_is_late_so_a_note_does() =>
        Assert.Contains("Late already: A.", _folder.Ddk("quote - --format csv", "id,p,due\nA,5,3\nB,2,").Error);

    [Fact]
    public void Each_group_is_a_book_of_its_own_in_one_sheet_and_one_chart()
    {
        Assert.Equal(
            "id,machine,p,due\nA,Lathe,4,4\nB,Mill,9,9\nC,Lathe,1,5\n",
            _folder.Ddk("quote - --group-by machine --format csv", Machines).Succeeded().Output);
        Assert.Equal(
            ["Lathe", "Mill"],
            _folder.Ddk("quote - --group-by machine --format json", Machines).JsonLines.Select(book => book.Text("group")));
        XElement chart = _folder.Draw("quote - --group-by machine", Machines);
        Assert.Equal(["QUOTE · Lathe", "QUOTE · Mill"], chart.Texts("label"));
        Assert.Equal(["C", "B"], chart.Texts("new"));
    }

    [Theory]
    [InlineData("solve --ignore-column due --rule slk --objective max-deviation", "json", "several-machines")]
    [InlineData("solve --ignore-column due --group-by machine", "csv", "group,id,due")]
    [InlineData("solve --ignore-column due --group-by machine", "table", "Group     Mill")]
    public void Machines_are_warned_of_or_named(string command, string format, string shown) =>
        Assert.Contains(shown, _folder.Ddk($"{command} - --format {format}", Machines).Succeeded().Output);

    [Fact]
    public void A_bad_book_among_several_holds_its_place()
    {
        Run run = _folder.Ddk("quote - --format json", "{\"jobs\": [2]}\n{\"jobs\": [-1]}\n{\"buffer\": 1, \"jobs\": [3]}");
        Assert.Equal(2, run.Status);
        Assert.Equal(
            ["2", "invalid-value", "4"], run.JsonLines.Zip(["jobs.0.due", "error.code", "jobs.0.due"], JsonExtensions.Text));
    }

    [Fact]
    public void A_book_in_json_gets_its_plan_as_csv() =>
        Assert.Equal("1,2,0,2,0,0", _folder.Ddk("quote - --format csv", "[2]").Succeeded().Lines[1]);

    [Fact]
    public void Holidays_move_the_date_and_their_file_is_never_overwritten()
    {
        _folder.With("days.csv", "2027-03-10\n");
        Assert.Contains("Thu 2027-03-11", _folder.Ddk($"{Book} --holidays days.csv").Succeeded().Lines[1]);
        _folder.Ddk($"{Book} --holidays days.csv --output days.csv").Refused("never overwritten");
        _folder.Ddk("quote - --holidays days.csv", "[1]").Refused("days.csv", "start");
    }

    [Fact]
    public void Holidays_add_to_the_days_that_a_request_closes()
    {
        const string Request = """{"start": "2027-03-01", "unit": "days", "closed": ["2027-03-01"], "jobs": [1]}""";
        Run run = _folder.With("days.csv", "2027-03-02").Ddk("quote - --holidays days.csv --format json", Request);
        Assert.StartsWith("2027-03-03", run.Json.Text("jobs.0.startAt"), StringComparison.Ordinal);
    }

    [Fact]
    public void A_cost_is_no_option_of_a_quote() => _folder.Ddk($"{Book} --earliness-cost 2").Refused("not understood");
}
