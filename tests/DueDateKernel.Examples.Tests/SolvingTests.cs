using System.Net;
using System.Text.Json.Nodes;

namespace DueDateKernel.Examples.Tests;

public sealed class SolvingTests() : RunningService("--Limits:Jobs=300", "--Limits:SolveSeconds=0.05")
{
    [Fact]
    public Task Concurrent_requests_each_get_their_own_quote() => Task.WhenAll(Enumerable.Range(1, 50).Select(async scale =>
    {
        string durations = string.Join(",", new[] { 3, 4, 6, 9, 14, 18, 20 }.Select(duration => duration * scale));
        (_, JsonNode answer) = await Send(
            "POST /quote", $$"""{"durations":[{{durations}}],"earlinessCost":11,"tardinessCost":18,"dueDateCost":5}""");
        Assert.Equal($$"""{"dueDate":{{34 * scale}},"cost":{{2664 * scale}},"order":[5,3,1,0,2,4,6]}""", answer.ToJsonString());
    }));

    [Fact]
    public async Task Solves_a_dated_request()
    {
        (_, JsonNode plan) = await Send(
            "POST /solve", """{"start":"2027-03-01","unit":"hours","shifts":"Mon-Fri 08:00-16:00","jobs":[3,9]}""");
        Assert.Equal(("optimal", "2027-03-02T09:00:00+00:00"), ((string)plan["status"], (string)plan["jobs"][0]["dueAt"]));
    }

    [Fact]
    public async Task A_hard_problem_gets_the_best_plan_at_the_time_limit()
    {
        Random random = new(1);
        IEnumerable<string> jobs = Enumerable.Range(0, 300).Select(_ =>
            $$"""{"duration":{{random.Next(1, 99)}},"release":{{random.Next(9000)}},"tardinessCost":{{random.Next(1, 9)}}}""");
        (_, JsonNode plan) = await Send("POST /solve", $$"""{"jobs":[{{string.Join(",", jobs)}}]}""");
        Assert.Equal(("feasible", 300), ((string)plan["status"], plan["jobs"].AsArray().Count));
    }

    [Fact]
    public async Task A_bad_request_is_told_why()
    {
        string tooMany = string.Join(",", Enumerable.Repeat(1, 301));
        foreach ((string route, string json, string cause) in new[]
        {
            ("/quote", """{"durations":[0,-1]}""", "invalid-value: The duration of job [1]"),
            ("/quote", """{"durations":[1,2],"releases":[0,5]}""", "'releases'"),
            ("/quote", """{"durations":[1,2],"tardynessCost":5}""", "'tardynessCost'"),
            ("/quote", """{"durations":[1],"durations":[2]}""", "'durations'"),
            ("/quote", """{"durations":null}""", "Give durations"),
            ("/quote", "{}", "'durations'"),
            ("/quote", "{", "invalid-request"),
            ("/quote", $$"""{"durations":[{{tooMany}}]}""", "at most 300"),
            ("/solve", $$"""{"jobs":[{{tooMany}}]}""", "at most 300"),
            ("/solve", """{"jobs":[1],"tardynessCost":5}""", "Did you mean 'tardinessCost'?"),
            ("/solve", """{"jobs":[1],"kCost":5}""", "unused-setting"),
            ("/solve", """{"jobs":[{"id":"A","duration":1},{"id":"A","duration":1}]}""", "duplicate-id"),
        })
        {
            await Refused(HttpStatusCode.BadRequest, cause, $"POST {route}", json);
        }

        await Refused(HttpStatusCode.RequestEntityTooLarge, "", "POST /quote", new string(' ', 2 << 20));
    }

    [Fact]
    public async Task Describes_itself_in_OpenAPI()
    {
        (_, JsonNode document) = await Send("GET /openapi/v1.json");
        Assert.Equal(
            ["/book/inquiries", "/book/orders", "/book/orders/{id}", "/book/plan", "/quote", "/solve"],
            document["paths"].AsObject().Select(path => path.Key).Where(path => !path.Contains("/shop/")).Order());
        Assert.NotNull(document["components"]["schemas"]["ProblemOfdouble"]["properties"]["shifts"]);
        Assert.NotNull(document["components"]["schemas"]["PlanOfdouble"]["properties"]["lowerBound"]);
    }
}
