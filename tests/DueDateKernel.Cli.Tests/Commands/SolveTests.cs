using DueDateKernel.Cli.Commands;

namespace DueDateKernel.Cli.Tests.Commands;

public sealed class SolveTests : IDisposable
{
    private readonly Folder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("", JsonValueKind.Number)]
    [InlineData("--exact", JsonValueKind.String)]
    public void The_answer_has_its_fixed_fields(string option, JsonValueKind kind)
    {
        JsonElement answer = _folder.Ddk($"solve examples/orders.csv {Samples.OrderCosts} --format json {option}").Json;
        Assert.Equal(
            ["problem", "class", "method", "status", "objective", "lowerBound", "parameters", "jobs"],
            answer.EnumerateObject().Select(field => field.Name));
        Assert.Equal(
            ["con", "optimal", "2664", "2664", "34"], answer.Texts("class", "status", "objective", "lowerBound", "parameters.d"));
        Assert.Equal(
            ["id Gearbox covers", "due 34", "start 0", "completion 18", "earliness 16", "tardiness 0"],
            answer.GetProperty("jobs")[0].EnumerateObject().Select(field => $"{field.Name} {field.Value}"));
        Assert.Equal(kind, answer.GetProperty("objective").ValueKind);
    }

    [Fact]
    public void Options_override_the_file()
    {
        const string Request = """{"keepOrder": true, "earlinessCost": 9, "tardinessCost": 9, "jobs": [1, 5]}""";
        Assert.Equal("45", _folder.Ddk("solve - --format json", Request).Json.Text("objective"));
        Assert.Equal("9", _folder.Ddk("solve - --format json --keep-order false", Request).Json.Text("objective"));
        Assert.Equal(
            "5/3",
            _folder.Ddk("solve --keep-order - --format json --exact --earliness-cost 1/3", Request).Json.Text("objective"));
    }

    [Fact]
    public void A_cost_that_every_job_replaces_is_mentioned() => Assert.Contains(
        "--tardiness-cost has no effect",
        _folder.Ddk("solve - --tardiness-cost 3", "p,beta\n1,2").Succeeded().Error,
        StringComparison.Ordinal);

    [Fact]
    public void Pieces_and_the_interval_of_q_are_given()
    {
        const string Command = "solve - --rule slk --objective max-tardiness --preemption";
        const string Jobs = "id,p,r\nlong,5,0\nrush,1,1";
        JsonElement answer = _folder.Ddk($"{Command} --format json --q-cost 1", Jobs).Json;
        Assert.Equal(["[[0,1],[2,6]]", """{"low":0,"high":1}"""], answer.Texts("jobs.1.pieces", "optimalQ"));
        Assert.Equal("""{"low":1,"high":null}""", _folder.Ddk($"{Command} --format json", Jobs).Json.Text("optimalQ"));
        Assert.EndsWith(",0..1 2..6", _folder.Ddk($"{Command} --format csv", Jobs).Lines[2], StringComparison.Ordinal);
    }

    [Fact]
    public void The_front_comes_in_every_format()
    {
        const string Command = "solve - --rule slk --objective earliness --front --format";
        const string Jobs = "id,p,alpha\nA,3,1\nB,2,9";
        Assert.Equal(
            """[{"q":2,"earliness":18,"lastJob":"A"},{"q":3,"earliness":3,"lastJob":"B"}]""",
            _folder.Ddk($"{Command} json", Jobs).Json.Text("front"));
        Assert.Equal(
            "q,earliness,lastJob\n45,592,Rye",
            string.Join('\n', _folder.Ddk("solve examples/bakery.json --front --format csv").Lines[..2]));
        Assert.EndsWith("B         <- quoted", _folder.Ddk($"{Command} table", Jobs).Lines[^1], StringComparison.Ordinal);
        _folder.Ddk("solve examples/orders.csv --front").Refused("front");
    }

    [Theory]
    [InlineData("solve", "FILE", "'ddk solve --help'")]
    [InlineData("slove a.csv", "'slove'", "Did you mean 'solve'?")]
    [InlineData("solve examples/orders.csv --earlyness-cost 2", "'--earlyness-cost'", "Did you mean '--earliness-cost'?")]
    [InlineData("solve --exakt examples/orders.csv", "'--exakt'", "Did you mean '--exact'?")]
    [InlineData("solve examples/orders.csv --format xml", "--format", "table, json, csv")]
    [InlineData("solve examples/quotes.jsonl --format json --q-cost -1", "--q-cost", "negative")]
    [InlineData("solve examples/orders.csv --earliness-cost NaN", "--earliness-cost", "not a finite number")]
    [InlineData("solve examples/orders.csv --time-limit 0", "--time-limit", "not above 0")]
    [InlineData("solve examples/orders.csv --encoding klingon", "--encoding", "not an encoding")]
    [InlineData("solve examples/orders.csv --column weight=w", "--column", "FIELD=HEADER")]
    [InlineData("solve examples/orders.csv --gantt a.png", "--gantt", ".html or .svg")]
    [InlineData("solve examples/orders.csv --q-cost 2", "qCost", "does not use it")]
    [InlineData("solve examples/workshop.csv --objective max-deviation", "max-deviation", "no meaning")]
    [InlineData("solve examples/bakery.json --eta 0.1 --exact", "irrational", "Leave out --exact")]
    [InlineData("solve examples/quotes.jsonl --gantt a.svg", "one request", "--instance")]
    [InlineData("solve @missing.csv", "@missing.csv", "no such file")]
    [InlineData("solve examples", "examples", "folder")]
    [InlineData("solve \"\"", "file name", "empty")]
    public void A_bad_command_gets_one_line(string command, string subject, string cause)
    {
        Run run = _folder.Ddk(command);
        run.Refused(subject, cause);
        Assert.Single(run.Error.Split('\n', StringSplitOptions.RemoveEmptyEntries));
    }

    [Theory]
    [InlineData("", "Exit status")]
    [InlineData("solve --help", "--non-negative-q")]
    [InlineData("verify -h", "--tolerance")]
    [InlineData("--version", "1.")]
    public void Help_is_a_result(string command, string fragment) =>
        Assert.Contains(fragment, _folder.Ddk(command).Succeeded().Output, StringComparison.Ordinal);

    [Fact]
    public void Problems_lists_the_catalog()
    {
        Assert.Equal(
            DueDates.Classes.Select(problem => (problem.Name, problem.Notation, problem.Complexity, problem.Method)),
            _folder.Ddk("problems --format json").JsonLines.Select(
                line => (line.Text("class"), line.Text("problem"), line.Text("complexity"), line.Text("method"))));
        string table = _folder.Ddk("problems").Succeeded().Output;
        Assert.All(
            DueDates.Classes,
            problem => Assert.Contains(problem.Family is null ? problem.Notation : problem.Method, table));
    }

    [Fact]
    public void Effort_and_time_limit_reach_the_search()
    {
        double Cost(string option) =>
            _folder.Ddk($"solve - --format json {option}", Samples.Hard).Json.GetProperty("objective").GetDouble();

        double searched = Cost("--effort 0.2");
        Assert.True(Cost("--effort 1e-9") > searched && Cost("--time-limit 1e-6") > searched);
    }

    [Fact]
    public void A_terminal_shows_the_search_and_ctrl_c_keeps_its_best()
    {
        using Interruption interruption = new();
        using Terminal terminal = new(drawn =>
        {
            if (drawn.Contains("gap", StringComparison.Ordinal) && !interruption.Token.IsCancellationRequested)
            {
                interruption.Interrupt();
            }
        });
        Run run = _folder.With("a.csv", Samples.Hard)
            .Ddk("solve a.csv --time-limit 60 --output a.json", Stream.Null, error: terminal, interruption: interruption);
        Assert.Equal(130, run.Status);
        Assert.Matches(@"^\r[\d.]+ s  cost \S+  bound \S+  gap [\d.]+%.*\r +\rddk: Interrupted", run.Error);
        Assert.Equal("True", _folder.Ddk("verify a.csv a.json --effort 1e-9 --format json").Json.Text("valid"));
    }
}
