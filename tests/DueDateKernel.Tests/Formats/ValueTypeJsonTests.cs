using System.Text.Json;
using System.Text.Json.Serialization;

namespace DueDateKernel.Tests.Formats;

/// <summary>A public value goes through the serializer or is refused. None comes back as a default.</summary>
public sealed partial class ValueTypeJsonTests
{
    private static readonly DateTimeOffset Noon = new(2027, 3, 1, 12, 0, 0, TimeSpan.FromHours(1));

    private static readonly ScheduledJob<Rational> Row = new("A", 1, 9)
    {
        Due = 8,
        DueFrom = new(7, 3),
        Machine = "L1",
        Setup = 1,
        Pieces = [(1, 2), (new(7, 2), 9)],
        StartAt = Noon,
        CompletionAt = Noon,
        DueAt = Noon,
        DueFromAt = Noon,
    };

    private static readonly object[] Values =
    [
        new Rational(7, 3),
        new Job<Rational>(1) { Id = "A", Release = 2, Due = 3, DueFrom = 1, After = ["B"], Machines = ["L1"], Family = "red" },
        new Job<Rational>(1) { Setup = 2, Order = "SO-1", Requested = 4, EarlinessCost = 5, TardinessCost = 6, TardyJobCost = 7 },
        new DatedJob<Rational>(TimeSpan.FromHours(2)) { Due = Noon, DueFrom = Noon, Setup = TimeSpan.FromHours(1) },
        Row,
        new Machine<Rational>("L1") { Speed = new(1, 2), Ready = 4, Family = "red" },
        new Changeover<Rational>("red", "white", 30),
        new Parameters<Rational> { D = 1, K = 2, Q = 3, C = 4, W = 5 },
        new Solution<Rational> { Status = SolveStatus.Feasible, Parameters = new() { D = 1 }, OptimalQ = new(1, 2) },
        new Interval<Rational>(1, 2),
        new Piece<Rational>(1, 2, 3),
        new FrontPoint<Rational>(1, 2, 3),
        new ParameterCost<Rational>(1, 2),
        new CostTerm<Rational>("earliness", 2),
        new SearchProgress<Rational>(2, 1, TimeSpan.FromSeconds(1)),
        new Arc(1, 2),
        new WorkspaceSize(1, 2),
        new JobDates { Job = 1, StartAt = Noon, CompletionAt = Noon, DueAt = Noon, DueDay = new(2027, 3, 1) },
        new PlanWarning(WarningCode.ZeroDueDate, "text"),
        new Violation(ViolationKind.Setup, "A", "text"),
    ];

    [Fact]
    public void Every_value_comes_back_whole() => Assert.All(Values, value =>
    {
        foreach (JsonSerializerOptions options in new[] { JsonSerializerOptions.Default, JsonSerializerOptions.Web })
        {
            string text = JsonSerializer.Serialize(value, options);
            Assert.Equivalent(value, JsonSerializer.Deserialize(text, value.GetType(), options), strict: true);
        }
    });

    [Fact]
    public void Pieces_come_back_through_a_generated_context_too()
    {
        string text = JsonSerializer.Serialize(Row, RowContext.Default.ScheduledJobRational);
        Assert.Equal(Row.Pieces, JsonSerializer.Deserialize(text, RowContext.Default.ScheduledJobRational).Pieces);
    }

    [Fact]
    public void Pieces_are_read_as_the_fields_of_tuples_and_refused_where_those_were_lost()
    {
        const string WithFields = """{"Id": "A", "Pieces": [{"Item1": 1, "Item2": 2}]}""";
        Assert.Equal([(1, 2)], JsonSerializer.Deserialize<ScheduledJob<double>>(WithFields).Pieces);
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<ScheduledJob<double>>("""{"Pieces": [{}, {}]}"""));
    }

    [Fact]
    public void What_cannot_come_back_is_refused()
    {
        ScheduledJob<Int128> wide = new("A", 1, 2);
        Assert.Equal(wide, JsonSerializer.Deserialize<ScheduledJob<Int128>>(JsonSerializer.Serialize(wide)));
        Assert.Throws<NotSupportedException>(() => JsonSerializer.Serialize(wide with { Pieces = [(1, 2)] }));

        string work = JsonSerializer.Serialize(QuadraticWork.Of(Samples.Of("twk-et")));
        Assert.Equal("""{"Size":4,"Limit":400000000}""", work);
        Assert.Throws<NotSupportedException>(() => JsonSerializer.Deserialize<QuadraticWork>(work));
        Assert.Throws<NotSupportedException>(() => JsonSerializer.Deserialize<WorkspaceLease<double>>("{}"));
    }

    [JsonSerializable(typeof(ScheduledJob<Rational>))]
    private sealed partial class RowContext : JsonSerializerContext;
}
