using DueDateKernel.Files;

namespace DueDateKernel.Cli.Tests.Reporting;

public sealed class PlanWriterTests : IDisposable
{
    private readonly Folder _folder = new();

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(PlanFormat.Table, "--output a.txt", "text/plain")]
    [InlineData(PlanFormat.Csv, "--output a.csv", "text/csv")]
    [InlineData(PlanFormat.Svg, "--gantt a.svg", "image/svg+xml")]
    [InlineData(PlanFormat.Html, "--gantt a.html", "text/html")]
    public async Task A_service_writes_what_the_tool_writes(PlanFormat format, string option, string contentType)
    {
        _folder.Ddk($"solve examples/bakery.json --exact {option}").Succeeded();
        Problem<Rational> problem = JsonSerializer.Deserialize<Problem<Rational>>(_folder.Read("examples/bakery.json"));
        using Response response = new();
        await PlanWriter.WriteAsync(response, problem, DueDates.Solve(problem), format, Token);
        Assert.Equal(_folder.Read(option.Split(' ')[1]), Encoding.UTF8.GetString(response.Body.ToArray()));
        Assert.StartsWith(contentType, PlanWriter.ContentTypeOf(format), StringComparison.Ordinal);
    }

    [Fact]
    public void Every_format_takes_integers_and_a_plan_that_was_stored()
    {
        Problem<long> problem = new() { Jobs = [new(3) { Id = "A" }, new(4), new(6)], TardinessCost = 2 };
        Plan<long> stored = JsonSerializer.Deserialize<Plan<long>>(JsonSerializer.Serialize(DueDates.Solve(problem)));
        Dictionary<PlanFormat, string> texts = Enum.GetValues<PlanFormat>().ToDictionary(format => format, format =>
        {
            using MemoryStream stream = new();
            PlanWriter.Write(stream, problem, stored, format);
            Assert.True(stream.CanWrite);
            return Encoding.UTF8.GetString(stream.ToArray());
        });
        Assert.StartsWith("PK", texts[PlanFormat.Xlsx], StringComparison.Ordinal);
        Assert.Contains("10 = earliness 4 + tardiness 6", texts[PlanFormat.Table], StringComparison.Ordinal);
        Assert.Contains(">40%<", texts[PlanFormat.Svg], StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_plan_of_another_problem_is_refused_before_anything_is_sent()
    {
        Problem<double> problem = new() { Jobs = [new(3) { Id = "A" }] };
        using Response response = new();
        await Assert.ThrowsAsync<DueDateException>(() => PlanWriter.WriteAsync(
            response, problem with { Jobs = [new(3) { Id = "B" }] }, DueDates.Solve(problem), PlanFormat.Csv, Token));
        Assert.Equal(0, response.Body.Length);
    }

    /// <summary>Forbids synchronous calls, as the response of a web server does.</summary>
    private sealed class Response : MemoryStream
    {
        public MemoryStream Body { get; } = new();

        public override void Write(byte[] buffer, int offset, int count) => throw new InvalidOperationException();

        public override void Flush() => throw new InvalidOperationException();

        public override ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default) =>
            Body.WriteAsync(buffer, cancellationToken);

        public override Task FlushAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
