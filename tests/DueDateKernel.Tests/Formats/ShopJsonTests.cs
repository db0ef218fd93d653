using System.Text.Json;

namespace DueDateKernel.Tests.Formats;

public sealed class ShopJsonTests
{
    private const string Dated = """
        {"start": "2027-03-01T08:00", "unit": "minutes", "shifts": "Mon-Fri 08:00-16:00", "rule": "given", "setup": "2h",
         "objective": "tardy-jobs", "setups": {"red": {"white": "0:30:00", "blue": null}},
         "machines": [{"id": "L1", "speed": "1/2", "ready": "2027-03-02", "family": "red"}, {}, "L3"],
         "jobs": [{"duration": 60, "family": 7, "setup": 0, "machines": ["L1", 2], "tardyJobCost": 3,
                   "dueFrom": "2027-03-03", "due": "2027-03-04"}]}
        """;

    [Fact]
    public void A_shop_is_read_in_working_time_and_written_back()
    {
        Problem<Rational> first = Read(Dated);
        Assert.All([first, Read(JsonSerializer.Serialize(first)), first.ConvertTo<decimal>().ConvertTo<Rational>()], problem =>
        {
            Assert.Equal([new("L1") { Speed = new(1, 2), Ready = 480, Family = "red" }, new("2"), new("L3")], problem.Machines);
            Assert.Equal([new("red", "white", 30)], problem.Setups);
            Assert.Equal(120, problem.Setup);
            Assert.Equal(["L1", "2"], problem.Jobs[0].Machines);
            Assert.Equal(
                new(60) { Family = "7", Setup = 0, TardyJobCost = 3, DueFrom = 960, Due = 1920 },
                problem.Jobs[0] with { Machines = null });
        });
    }

    [Theory]
    [InlineData("""{"machines": 0, "jobs": []}""", "machines: '0' is not a whole number from 1 up")]
    [InlineData("""{"machines": 1.5, "jobs": []}""", "machines: '1.5' is not a whole number")]
    [InlineData("""{"machines": 1e30, "jobs": []}""", "more than 1,000 machines")]
    [InlineData("""{"machines": [{"sped": 2}], "jobs": []}""", "Did you mean 'speed'?")]
    [InlineData("""{"machines": [{"ready": "2027-03-01"}], "jobs": []}""", "needs a start")]
    [InlineData("""{"setups": [1], "jobs": []}""", "setups: An object such as")]
    [InlineData("""{"setups": {"a": 1}, "jobs": []}""", "setups: An object such as")]
    [InlineData("""{"setups": {"a": {"b": -1}}, "jobs": []}""", "column 24: setups: ")]
    [InlineData("""{"jobs": [{"duration": 1, "machines": "L1"}]}""", "machines of job '1': A list of ids")]
    public void A_fault_is_named_with_its_place(string request, string fragment) =>
        Assert.Contains(fragment, Assert.Throws<JsonException>(() => Read(request)).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("\"2027-03-03\"", "2027-03-03T08:00:00Z")]
    [InlineData("\"2027-03-02T19:00\"", "2027-03-02T19:00:00Z")]
    [InlineData("16", "2027-03-02T16:00:00Z")]
    public void A_window_begins_as_it_was_written(string dueFrom, string expected)
    {
        Plan<Rational> plan = DueDates.Solve(Read($$"""
            {"start": "2027-03-01T08:00", "unit": "hours", "shifts": "Mon-Fri 08:00-16:00", "objective": "tardy-jobs",
             "jobs": [{"duration": 1, "dueFrom": {{dueFrom}}, "due": "2027-03-04"}]}
            """));
        ScheduledJob<Rational> row =
            Assert.Single(JsonSerializer.Deserialize<Plan<Rational>>(JsonSerializer.Serialize(plan)).Jobs);
        Assert.Equal((16, 15, DateTimeOffset.Parse(expected, null)), (row.DueFrom, row.Earliness, row.DueFromAt));
    }

    [Fact]
    public void A_window_that_closed_before_the_start_is_no_error() => Assert.Equal(1, DueDates.Solve(Read("""
        {"start": "2027-03-10", "unit": "hours", "objective": "tardy-jobs",
         "jobs": [{"duration": 1, "dueFrom": "2027-03-03", "due": "2027-03-04"}]}
        """)).TardyJobs);

    private static Problem<Rational> Read(string request) => JsonSerializer.Deserialize<Problem<Rational>>(request);
}
