using DueDateKernel.Files.Solving;

namespace DueDateKernel.Files.Reporting.Quotes;

/// <summary>A quote for a person: the new dates with their reasons, the orders that are late already, then the plan.</summary>
internal sealed class QuoteTableReport<T>(Stream stream) : IReport<QuotedRequest<T>>
    where T : struct, INumber<T>
{
    private readonly TableWriter _table = new(stream);

    public void Write(QuotedRequest<T> answer, long? number)
    {
        (QuoteSummary<T> summary, TimeText<T> times) = (new(answer), new(answer));
        (IReadOnlyList<JobQuote<T>> quotes, int[] late) = (answer.Book.Quotes, answer.Late);
        char time = answer.Calendar is null ? '>' : '<';
        if (TableWriter.Heading(answer.Request.Group, number) is { Value: not null } heading)
        {
            _table.WriteFacts(heading);
        }

        bool namesMachines = answer.Problem.Machines is not null;
        Dictionary<int, string?> machines = Enumerable.Range(0, namesMachines ? answer.Count : 0)
            .ToDictionary(position => answer.Indices[position], position => answer.Row(position).Machine);
        string[] Cells(string id, string promise, string? machine, string reason) =>
            namesMachines ? [id, promise, machine ?? "", reason] : [id, promise, reason];
        string[] RowOf(JobQuote<T> quote) =>
            Cells(quote.Id, times.End(quote.Due), machines.GetValueOrDefault(quote.Job), summary.Reason(quote));

        string[] header = Cells("New order", "Promise", "Machine", "Reason");
        _table.WriteRows($"<{time}<<"[..header.Length], header, quotes.Count, "new order", index => RowOf(quotes[index]));
        if (late.Length > 0)
        {
            _table.WriteRows($"<{time}{time}>", ["Late already", "Due", "End", "Tardy"], late.Length, "late order", index =>
            {
                ScheduledJob<T> job = answer.Row(late[index]);
                return [job.Id, times.Due(late[index]), times.End(job.Completion), times.Span(job.Tardiness)];
            });
        }

        _table.WriteFacts(summary.Facts);
        _table.WriteJobs(answer);
        _table.Flush();
    }

    public void Dispose() => _table.Dispose();
}
