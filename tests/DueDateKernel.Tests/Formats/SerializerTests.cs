using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace DueDateKernel.Tests.Formats;

public sealed partial class SerializerTests
{
    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true };

    [Fact]
    public void An_indented_plan_has_the_same_text_but_for_its_blanks()
    {
        Plan<double> plan = DueDates.Solve(JsonSerializer.Deserialize<Problem<double>>("[0.1, 0.2, 3, 1e-7, 1e20]"));
        string[] lines = JsonSerializer.Serialize(plan, Indented).Split('\n');
        Assert.Equal(5, lines.Count(line => line.TrimStart().StartsWith("\"tardiness\": ", StringComparison.Ordinal)));
        Assert.Equal(
            JsonSerializer.Serialize(plan).Replace(" ", ""), string.Concat(lines.Select(line => line.Trim())).Replace(" ", ""));
    }

    [Fact]
    public void A_rational_is_a_string_and_reads_any_number_exactly()
    {
        Assert.Equal("""["7/3","4"]""", JsonSerializer.Serialize<Rational[]>([new(7, 3), 4]));
        Assert.Equal([new(7, 3), new(1, 10), 1000], JsonSerializer.Deserialize<Rational[]>("""["7/3", 0.1, 1e3]"""));
        Assert.Equal(1, JsonSerializer.Deserialize<Dictionary<Rational, int>>("""{"1/2": 1}""")[new(1, 2)]);
        Assert.All(["{}", "null", "\"1/0\"", "true"], bad =>
            Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Rational>(bad)));
    }

    [Theory]
    [MemberData(nameof(Samples.ClassNames), MemberType = typeof(Samples))]
    public void A_problem_and_its_plan_come_back_whole(string name)
    {
        Problem<double> problem = Samples.Of(name).WithJob("A", job => job with { Duration = 3.1 });
        RoundTrip(problem);
        if (!problem.NeedsFloatingPoint)
        {
            RoundTrip(Samples.Of<Rational>(Samples.Class(name)).WithJob("A", job => job with { Duration = new(7, 3) }));
        }
    }

    [Fact]
    public void Other_number_types_come_back_whole()
    {
        RoundTrip(Samples.Of<long>(Samples.Class("slk-tmax")));
        RoundTrip(Samples.Of<decimal>(Samples.Class("twk-tmax")));
        RoundTrip(Samples.Of<float>(Samples.Class("twk-tmax")));
        RoundTrip(Samples.Of<BigInteger>(Samples.Class("con")));
    }

    [Fact]
    public void A_calendar_and_its_dates_come_back_whole()
    {
        const string Request = """
            {"rule":"given","objective":"max-tardiness","start":"2027-03-25T08:00:00","timeZone":"Europe/Berlin","unit":"hours",
            "shifts":"Mon-Fri 08:00-16:00","dayLength":"15/2","closed":["2027-03-26..2027-03-29"],
            "jobs":[{"id":"A","duration":"10","due":"2027-03-28"}]}
            """;
        Problem<Rational> problem = JsonSerializer.Deserialize<Problem<Rational>>(Request);
        Assert.Equal(Request.ReplaceLineEndings(""), JsonSerializer.Serialize(problem));
        string answer = JsonSerializer.Serialize(DueDates.Solve(problem));
        Assert.Contains(
            """completionAt":"2027-03-30T10:00:00+02:00","dueAt":"2027-03-28T23:59:59+02:00""", answer, StringComparison.Ordinal);
        RoundTrip(problem);
    }

    [Theory]
    [InlineData("""{"jobs":[{"p":3}]}""", "line 1, column 11: 'p' is not a known field", "unknown-field")]
    [InlineData("{\"jobs\":[\n{\"id\":\"A\"}]}", "line 2, column 1: The duration of job 'A' is missing", "missing-value")]
    [InlineData("""{"qcost":1,"jobs":[]}""", "Did you mean 'qCost'?", "unknown-field")]
    [InlineData("""{"jobs":[-1]}""", "duration of job '1': '-1' is negative", "invalid-value")]
    [InlineData("""{"jobs":[1.5]}""", "would be rounded in the type Int64", "overflow")]
    [InlineData("""{"jobs":[1e30]}""", "is too large for the type Int64", "overflow")]
    [InlineData("""{"rule":9,"jobs":[]}""", "rule: '9' is not one of con", "invalid-value")]
    [InlineData("""{"jobs":[{"duration":1,"due":"2027-03-01"}]}""", "needs a start", "missing-value")]
    [InlineData("""{"start":"2027-03-01","jobs":[1]}""", "need a unit", "missing-value")]
    [InlineData("""{"shifts":"Mon-Fri","jobs":[1]}""", "shifts: This has no effect until", "missing-value")]
    [InlineData(
        """{"start":"2027-03-01","unit":"days","timeZone":"Mars","jobs":[1]}""", "column 48: timeZone", "invalid-calendar")]
    [InlineData("7", "A request in { } belongs here", "invalid-value")]
    public void A_bad_request_is_refused_with_place_and_cause(string json, string fragment, string code)
    {
        JsonException error =
            Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Problem<long>>(json, JsonSerializerOptions.Web));
        Assert.Contains(fragment, error.Message, StringComparison.Ordinal);
        Assert.Equal(code, Assert.IsType<InputException>(error.InnerException).Code);
    }

    [Theory]
    [InlineData("""{"status":"optimal","objective":1,"lowerBound":1,"jobs":[]}""", "names a class")]
    [InlineData("""{"class":"con","status":"optimal","lowerBound":1,"jobs":[]}""", "no 'objective'")]
    [InlineData("""{"error":{"code":"cycle"}}""", "an error, not an answer")]
    public void A_bad_answer_is_refused(string json, string fragment) => Assert.Contains(
        fragment, Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Plan<double>>(json)).Message,
        StringComparison.Ordinal);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void What_the_serializer_wrote_of_release_1_is_read(bool web)
    {
        string stored = """
            {"Jobs":[{"Duration":3,"Id":"A","Release":1.5,"After":null,"Due":null,"EarlinessCost":null,"TardinessCost":null},
            {"Duration":4,"Id":null,"Release":0,"After":["A"],"Due":null,"EarlinessCost":null,"TardinessCost":2}],"Rule":4,
            "Objective":2,"EarlinessCost":1,"TardinessCost":2,"DueDateCost":0,"KCost":5,"KSquaredCost":0,"QCost":0,
            "QSquaredCost":0,"CCost":0,"CMax":4,"Eta":null,
            "Preemption":true,"KeepOrder":false,"FromRelease":false,"NonNegativeQ":false}
            """;
        stored = web ? System.Text.RegularExpressions.Regex.Replace(
            stored, "\"[A-Z](?=\\w+\":)", name => name.Value.ToLowerInvariant()) : stored;
        Problem<double> expected = new()
        {
            Jobs = [new(3) { Id = "A", Release = 1.5 }, new(4) { After = ["A"], TardinessCost = 2 }],
            Rule = Rule.Ppw,
            Objective = Objective.MaxTardiness,
            TardinessCost = 2,
            KCost = 5,
            Preemption = true,
        };
        Assert.Equivalent(expected, JsonSerializer.Deserialize<Problem<double>>(stored), strict: true);
    }

    [Fact]
    public async Task A_generated_context_reads_a_nested_problem_from_a_slow_stream()
    {
        using MemoryStream body =
            new(Encoding.UTF8.GetBytes($$"""[{"jobs": [{{string.Join(", ", Enumerable.Repeat("\"1/3\"", 999))}}]}]"""));
        Context context = new(new() { DefaultBufferSize = 16 });
        List<Problem<Rational>> problems =
            await JsonSerializer.DeserializeAsync(body, context.ListProblemRational, TestContext.Current.CancellationToken);
        Assert.StartsWith("""{"problem":""", JsonSerializer.Serialize(
            DueDates.Solve(problems[0]), context.PlanRational), StringComparison.Ordinal);
        Assert.Equal(999, problems[0].Jobs.Count);
    }

    private static void RoundTrip<T>(Problem<T> problem)
        where T : struct, INumber<T>
    {
        Problem<T> read = JsonSerializer.Deserialize<Problem<T>>(JsonSerializer.Serialize(problem));
        Assert.Equal(
            problem with { Jobs = read.Jobs, Calendar = read.Calendar, Unit = read.Unit, Machines = read.Machines }, read);
        Assert.Equal(problem.Machines, read.Machines);
        Assert.Equal(problem.Jobs.Select(job => job with { After = null }), read.Jobs.Select(job => job with { After = null }));
        Assert.Equal(problem.Jobs.Select(job => job.After), read.Jobs.Select(job => job.After));

        Plan<T> plan = DueDates.Solve(read);
        string answer = JsonSerializer.Serialize(plan);
        Plan<T> stored = JsonSerializer.Deserialize<Plan<T>>(answer);
        Assert.Equivalent(plan.Class, stored.Class);
        Assert.Equal((plan.Objective, plan.Parameters, plan.OptimalQ), (stored.Objective, stored.Parameters, stored.OptimalQ));
        Assert.Equal(answer, JsonSerializer.Serialize(stored));
        Assert.Equal(plan.Costs(read), stored.Costs(problem));
        Assert.True(Verifier.Verify(problem, stored).IsValid);
    }

    [JsonSerializable(typeof(List<Problem<Rational>>))]
    [JsonSerializable(typeof(Plan<Rational>))]
    private sealed partial class Context : JsonSerializerContext;
}
