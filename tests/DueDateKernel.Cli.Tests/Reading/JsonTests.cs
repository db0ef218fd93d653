namespace DueDateKernel.Cli.Tests.Reading;

public sealed class JsonTests
{
    private const string One = """{"jobs": [{"id": "A", "duration": 3}]}""";

    [Theory]
    [InlineData("\uFEFF" + One, "A=3")]
    [InlineData("// note\n{\"jobs\": [ /* first */ {\"id\": \"A\", \"duration\": 3,},],}", "A=3")]
    [InlineData("""{"jobs": [{"duration": 0.1}, {"duration": "7/3"}, {"id": 9, "duration": 1e-3}]}""", "1=1/10 2=7/3 9=1/1000")]
    [InlineData("""{"eta": null, "jobs": [{"id": null, "d\u0075ration": "1:30", "after": []}]}""", "1=3/2")]
    [InlineData("""{"jobs": [3, 4]}""", "1=3 2=4")]
    [InlineData("""[{"duration": 3}]""", "1=3")]
    [InlineData("[3, 4]", "1=3 2=4")]
    [InlineData("""{"jobs": []}""", "")]
    public void Is_read_under_any_name(string json, string durations) => Assert.All(
        ["a.json", "a.txt"],
        name => Assert.Equal((durations, ""), Run.Solve(name, json) is var run ? (run.Durations, run.Error) : default));

    [Theory]
    [InlineData("{\n \"earlinesCost\": 2, \"jobs\": []}", "line 2, column 2", "Did you mean 'earlinessCost'?")]
    [InlineData("""{"jobs": [{"Duration": 3}]}""", "column 12", "Did you mean 'duration'?")]
    [InlineData("""{"jobs": [{"é": 1}]}""", "column 12", "The fields here are id, duration")]
    [InlineData("""{"qCost": 1, "qCost": 2, "jobs": []}""", "column 14", "given twice")]
    [InlineData("{\r\"jobs\": [{\"duration\": -3, \"id\": \"late\"}]}", "line 2, column 23", "job 'late': '-3' is negative")]
    [InlineData("""{"jobs": [{"id": "A"}]}""", "column 11", "The duration of job 'A' is missing")]
    [InlineData("""{"jobs": [{"duration": null}]}""", "column 24", "A number belongs here, not null")]
    [InlineData("""{"jobs": [{"duration": "1,5"}]}""", "column 24", "not a number")]
    [InlineData("""{"jobs": [{"duration": NaN}]}""", "column 24", "not finite")]
    [InlineData("""{"jobs": [{"duration": 1, "release": "2026-03-01T08:00"}]}""", "column 38", "calendar date")]
    [InlineData("""{"jobs": [{"duration": 1, "after": "B"}]}""", "column 36", "A list of ids")]
    [InlineData("""{"jobs": [{"duration": 1, "id": "\ud800"}]}""", "column 33", "half a character")]
    [InlineData("""{"rule": "slack", "jobs": []}""", "column 10", "not one of con, slk")]
    [InlineData("""{"preemption": "yes", "jobs": []}""", "column 16", "true or false")]
    [InlineData("""{"rule": "con"}""", "line 1", "no 'jobs'")]
    [InlineData("{\"jobs\": [\n3 4]}", "line 2, column 3", "not valid JSON")]
    [InlineData("""{"jobs": [3""", "line 1", "ends before it is complete")]
    [InlineData("42", "column 1", "An object")]
    [InlineData("/* nothing */", "a.json", "no request")]
    public void Is_refused_with_place_and_cause(string json, string place, string cause) =>
        Run.Solve("a.json", json).Refused("a.json", place, cause);

    [Fact]
    public void A_null_cost_is_mentioned() => Assert.Contains(
        "'qCost' is null", Run.Solve("a.json", """{"qCost": null, "jobs": [1]}""").Succeeded().Error, StringComparison.Ordinal);

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void A_bad_line_gets_an_error_and_the_others_are_solved(string end)
    {
        string[] lines =
        [
            One, "", "// none", """{"jobs": [3""", """{"jobs": [-1]}""", """{"qCost": 2, "jobs": [1]}""",
            One + One, "\uFEFF" + One + ",",
        ];
        Run run = Run.Solve("a.jsonl", string.Join(end, lines));
        Assert.Equal(2, run.Status);
        Assert.Equal(
            ["optimal", "invalid-syntax", "invalid-value", "unused-setting", "invalid-syntax", "optimal"],
            run.JsonLines.Select(line => line.Text(line.TryGetProperty("error", out _) ? "error.code" : "status")));
        Assert.StartsWith("a.jsonl, line 5, column 11", run.JsonLines[2].Text("error.message"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("a.json", $"[{One},\n{One}]")]
    [InlineData("a.json", $"{One}\n{One}")]
    [InlineData("a.jsonl", $"[\n{One},\n{One}\n]")]
    public void Several_requests_may_come_in_one_document(string name, string json) =>
        Assert.Equal(2, Run.Solve(name, json).Succeeded().Lines.Length);

    [Fact]
    public void A_later_request_of_a_document_is_placed_in_the_whole_file() => Assert.Contains(
        "a.json, line 3, column 26",
        Run.Solve("a.json", $"\n[{One},\n{{\"jobs\": [1]}}, {{\"jobs\": [-1]}}]").Error,
        StringComparison.Ordinal);

    [Fact]
    public void Json_lines_may_be_utf16_and_longer_than_a_read()
    {
        string line = $$"""{"jobs": [{{string.Join(", ", Enumerable.Repeat(1, 30_000))}}]}""" + "\r\n";
        Run run = Run.Solve("a.jsonl", Encoding.Unicode.GetBytes("\uFEFF" + line + line + line), "--format json").Succeeded();
        Assert.Equal([30_000, 30_000, 30_000], run.JsonLines.Select(answer => answer.GetProperty("jobs").GetArrayLength()));
    }
}
