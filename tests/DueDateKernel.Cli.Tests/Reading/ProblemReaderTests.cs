using DueDateKernel.Files;

namespace DueDateKernel.Cli.Tests.Reading;

public sealed class ProblemReaderTests
{
    [Fact]
    public async Task An_upload_is_read_with_its_calendar_notes_and_warnings()
    {
        ProblemFileOptions options = new()
        {
            Settings =
                new Dictionary<string, string> { ["start"] = "2027-03-01", ["shifts"] = "Mon-Fri", ["tardinessCost"] = "3" },
            Columns = new Dictionary<string, string> { ["Effort (days)"] = "duration" },
            DateOrder = DateOrder.Dmy,
        };
        using AsyncOnly body = new("Job;Effort (days);Due;Qty;Customer\nA;2;3/3/2027;5;X\nB;1,5;8/3/2027;9;Y\n");
        ProblemFile<Rational> file =
            await ProblemReader.ReadAsync<Rational>(body, "orders.csv", options, TestContext.Current.CancellationToken);

        Assert.Equal([new(2) { Id = "A", Due = 3 }, new(new(3, 2)) { Id = "B", Due = 6 }], file.Problem.Jobs);
        Assert.Equal((3, TimeUnit.Days), (file.Problem.TardinessCost, file.Problem.Calendar.Unit));
        Assert.Contains(
            file.Notes, note => note.StartsWith("orders.csv, line 1", StringComparison.Ordinal) && note.Contains("Customer"));
        Assert.Equal(WarningCode.UnreadQuantity, Assert.Single(file.Warnings).Code);
    }

    [Fact]
    public void Several_requests_are_not_taken_for_one()
    {
        ProblemFile<double> file = Read("{\"jobs\": [1]}\n{\"jobs\": [2]}\n", "a.jsonl");
        Assert.Equal([1.0, 2.0], file.Problems.Select(problem => problem.Jobs[0].Duration));
        Assert.Contains("2 requests", Assert.Throws<InputException>(() => file.Problem).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_fault_has_its_code_and_place()
    {
        InputException error = Assert.Throws<InputException>(() => Read("id,p\nA,-3\n", "a.csv"));
        Assert.Equal(("invalid-value", 2, 2), (error.Code, error.Line, error.Column));
        ProblemFileOptions misspelt = new() { Settings = new Dictionary<string, string> { ["strat"] = "today" } };
        Assert.Contains(
            "'strat'", Assert.Throws<InputException>(() => Read("p\n1", "a.csv", misspelt)).Message, StringComparison.Ordinal);
    }

    private static ProblemFile<double> Read(string text, string name, ProblemFileOptions options = null) =>
        ProblemReader.Read<double>(new MemoryStream(Encoding.UTF8.GetBytes(text)), name, options);

    private sealed class AsyncOnly(string text) : MemoryStream(Encoding.UTF8.GetBytes(text))
    {
        public override int Read(byte[] buffer, int offset, int count) =>
            throw new InvalidOperationException("Synchronous read.");

        public override ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default)
        {
            byte[] bytes = new byte[Math.Min(7, buffer.Length)];
            int count = base.Read(bytes, 0, bytes.Length);
            bytes.CopyTo(buffer);
            return new(count);
        }
    }
}
