using System.Text.Json;
using Json.Schema;

namespace DueDateKernel.Tests.Formats;

public sealed class SchemaTests
{
    private static readonly JsonSchema Request = JsonSchema.FromText(JsonSchemas.Request);
    private static readonly JsonSchema Answer = JsonSchema.FromText(JsonSchemas.Answer);

    [Fact]
    public void What_is_written_fits()
    {
        WorkingCalendar calendar =
            new(new DateOnly(2027, 3, 1), TimeUnit.Hours, "Mon-Fri 08:00-16:00", closed: [new DateOnly(2027, 3, 2)]);
        Assert.All(DueDates.Classes, each => Fits(Samples.Of<double>(each) with { Calendar = calendar }));
        Fits(Samples.Of<Rational>(Samples.Class("twk-tmax")));
    }

    [Theory]
    [InlineData(
        """{"jobs": [3, "7/3", "1:30", {"id": 4, "duration": 1, "due": -2, "after": [1]}], "eta": null, "unit": "h"}""", true)]
    [InlineData("""{"jobs": [{"p": 3}]}""", false)]
    [InlineData("""{"jobs": [-1]}""", false)]
    [InlineData("""{"jobs": [], "qcost": 1}""", false)]
    [InlineData("""{"jobs": [], "qCost": "much"}""", false)]
    [InlineData("""{"jobs": [], "rule": "slack"}""", false)]
    [InlineData("""{"jobs": [], "keepOrder": 1}""", false)]
    [InlineData("""{"rule": "con"}""", false)]
    public void The_schema_and_the_reader_agree(string json, bool isValid)
    {
        Assert.Equal(isValid, Request.Evaluate(JsonElement.Parse(json)).IsValid);
        Assert.Equal(isValid, Record.Exception(() => JsonSerializer.Deserialize<Problem<double>>(json)) is null);
    }

    [Theory]
    [InlineData("""{"error": {"code": "cycle", "message": "A waits for A."}}""", true)]
    [InlineData("""{"status": "optimal", "jobs": [{"id": "A"}]}""", false)]
    [InlineData("""{"status": "best", "jobs": []}""", false)]
    public void An_answer_is_a_schedule_or_an_error(string json, bool isValid) =>
        Assert.Equal(isValid, Answer.Evaluate(JsonElement.Parse(json)).IsValid);

    private static void Fits<T>(Problem<T> problem)
        where T : struct, INumber<T>
    {
        Assert.True(Request.Evaluate(JsonSerializer.SerializeToElement(problem)).IsValid);
        Assert.True(Answer.Evaluate(JsonSerializer.SerializeToElement(DueDates.Solve(problem))).IsValid);
    }
}
