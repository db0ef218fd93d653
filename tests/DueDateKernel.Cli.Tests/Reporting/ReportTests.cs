using DueDateKernel.Files.Reporting;

namespace DueDateKernel.Cli.Tests.Reporting;

public sealed class ReportTests
{
    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("+SUM(A1)", "'+SUM(A1)")]
    [InlineData(" @cmd", "' @cmd")]
    [InlineData("-2+3", "'-2+3")]
    [InlineData("x;=1+1;", "x;'=1+1;")]
    [InlineData("a-b; @c;d;+1", "a-b;' @c;d;'+1")]
    [InlineData(@"x;\""=1", "\"x;'\"\"=1\"")]
    [InlineData(@"\t=1", @"\u0009=1")]
    [InlineData(@"\u001b[2J\u009b", @"\u001b[2J\u009b")]
    [InlineData(@"a\n=b", @"a\u000a=b")]
    [InlineData(@"a,\""b\""", "\"a,\"\"b\"\"\"")]
    public void A_name_stays_text_in_csv(string json, string cell) => Assert.Equal(
        $"{cell},1,0,1,0,0", Run.Solve("a.json", $$"""[{"id": "{{json}}", "duration": 1}]""", "--format csv").Lines[1]);

    [Theory]
    [InlineData("table", 1)]
    [InlineData("json", 1)]
    [InlineData("table", -1)]
    public void A_name_cannot_steer_the_terminal(string format, int duration)
    {
        string request = $$"""[{"id": "\u001b]0;x\u0007\u009b\r", "duration": {{duration}}}]""";
        Run run = Run.Solve("a.json", request, $"--format {format}");
        Assert.Contains(@"\u001b]0;x", run.Output + run.Error, StringComparison.OrdinalIgnoreCase);
        Assert.DoesNotContain((run.Output + run.Error).ReplaceLineEndings(""), char.IsControl);
    }

    [Fact]
    public void Rows_and_names_beyond_the_csv_writers_buffer_come_out_whole()
    {
        string[] ids = [.. Enumerable.Range(0, 5_000).Select(job => new string('é', job == 2_500 ? 70_000 : job % 7) + job)];
        string table = "id,p\n" + string.Concat(ids.Select(id => $"{id},1\n"));
        Assert.Equal(
            ids.Select((id, job) => $"{id},0,{job},{job + 1},0,{job + 1}"),
            Run.Solve("a.csv", table, "--format csv --keep-order --due-date-cost 2").Succeeded().Lines[1..]);
    }

    [Fact]
    public void Wide_characters_line_up()
    {
        string[] rows = Run.Solve("a.csv", "id,p\n歯車箱,1\nabcdef,1", "--keep-order").Lines[^2..];
        Assert.Equal(["1  歯車箱      0    1    1", "2  abcdef      1    2    1             1"], rows);
    }

    [Fact]
    public void Thousands_of_jobs_are_shortened_in_the_table_only()
    {
        string[] table = Run.Solve("a.csv", Samples.Durations(3000), "").Lines;
        Assert.Equal((46, "... 2,960 more jobs; --format csv gives them all ..."), (table.Length, table[25]));
        Assert.Equal(3001, Run.Solve("a.csv", Samples.Durations(3000), "--format csv").Lines.Length);
    }

    [Fact]
    public void Programs_get_every_digit_and_people_do_not()
    {
        Assert.Equal(
            "2,0.1,0.1,0.30000000000000004,0,0.20000000000000004",
            Run.Solve("a.json", "[0.1, 0.2]", "--keep-order --format csv").Lines[2]);
        Assert.Equal("2  2      0.1  0.3  0.1           0.2", Run.Solve("a.json", "[0.1, 0.2]", "--keep-order").Lines[^1]);
    }

    [Fact]
    public void Every_row_of_a_long_csv_has_the_numbers_of_the_json()
    {
        string table = Samples.Table("id,p", 700, (number, random) => $"J{number},{random.Next(1, 999)}e-2");
        Assert.Equal(
            Run.Solve("a.csv", table, "--format json").Json.GetProperty("jobs").EnumerateArray()
                .Select(job => string.Join(',', job.Texts("id", "due", "start", "completion", "earliness", "tardiness"))),
            Run.Solve("a.csv", table, "--format csv").Lines[1..]);
    }

    [Fact]
    public void Fractions_in_csv_keep_their_form_and_get_a_note()
    {
        Run run = Run.Solve("a.json", """["7/3"]""", "--exact --format csv");
        Assert.Equal("1,7/3,0,7/3,0,0", run.Lines[1]);
        Assert.Contains("such as 7/3 for a date", run.Error, StringComparison.Ordinal);
        Assert.Equal("", Run.Solve("a.json", "[7]", "--exact --format csv").Error);
    }

    [Theory]
    [InlineData("table")]
    [InlineData("csv")]
    [InlineData("json")]
    public void A_warning_says_why_and_what_to_set_in_every_format(string format)
    {
        string message = Run.Solve("a.json", "[3, 4]", "--due-date-cost 2 --format json").Json.Text("warnings.0.message");
        Assert.Contains("dueDateCost", message, StringComparison.Ordinal);
        Run run = Run.Solve("a.json", "[3, 4]", $"--due-date-cost 2 --format {format}").Succeeded();
        Assert.Matches($"^ddk: warning: a.json.*: {System.Text.RegularExpressions.Regex.Escape(message)}", run.Error);
    }

    [Fact]
    public void A_batch_is_one_csv_table()
    {
        Run run = Run.Solve("a.jsonl", "{\"jobs\": [2]}\n{}\n{\"jobs\": [\"0:30\"]}", "--format csv");
        Assert.Equal(
            ["request,id,due,start,completion,earliness,tardiness,pieces,unit", "1,1,2,0,2,0,0,,", "3,1,0.5,0,0.5,0,0,,hours"],
            run.Lines);
    }

    [Theory]
    [InlineData("--rule slk --objective earliness --eta 0.01 --q-cost 1")]
    [InlineData("--rule twk-power --objective max-tardiness --k-cost 1 --c-cost 2")]
    [InlineData("--rule ppw --objective max-tardiness --k-cost 2 --k-squared-cost 1 --q-squared-cost 0.1")]
    [InlineData("--rule slk --q-cost 3 --tardiness-cost 2")]
    public void The_breakdown_adds_up_to_the_cost(string options)
    {
        string[] words = Run.Solve("a.csv", Samples.Durations(9), options).Succeeded().Lines[1].Split(' ');
        double[] figures =
            [.. words.Where(word => word.Any(char.IsDigit)).Select(word => double.Parse(word, CultureInfo.InvariantCulture))];
        Assert.Equal("Cost", words[0]);
        Assert.Equal(figures[0], figures[1..].Sum(), figures[0] * 1e-8);
    }

    [Theory]
    [InlineData(100, 100, "0%")]
    [InlineData(100, 93, "7%")]
    [InlineData(1e9, 999_999_999, "0.01%")]
    [InlineData(3, 2, "33.34%")]
    public void A_gap_is_never_rounded_away(double cost, double bound, string gap) => Assert.Equal(gap, Figures.Gap(cost, bound));
}
