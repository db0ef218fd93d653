using DueDateKernel.Files.Sheets;
using DueDateKernel.Files.Solving;

namespace DueDateKernel.Files.Reporting.Quotes;

/// <summary>The planner's own sheet with the new dates filled in. A book that came as JSON has none, and gets its plan.</summary>
internal sealed class QuoteSheetReport<T>(Stream stream, OutputFormat format, Action<Place, string> notice)
    : IReport<QuotedRequest<T>>
    where T : struct, INumber<T>
{
    // The groups of a sheet come one by one, but their rows are mixed.
    private readonly List<QuotedRequest<T>> _groups = [];
    private IReport<QuotedRequest<T>>? _plan;

    public void Write(QuotedRequest<T> answer, long? number)
    {
        QuoteSummary<T> summary = new(answer);
        if (answer.Request.Source is null)
        {
            _plan ??= format == OutputFormat.Xlsx
                ? new WorkbookReport<T, QuotedRequest<T>>(stream, quoted => new QuoteSummary<T>(quoted).Facts, notice)
                : new CsvReport<T>(stream, format == OutputFormat.Tsv ? '\t' : ',', notice);
            _plan.Write(answer, number);
        }
        else
        {
            _groups.Add(answer);
        }

        if (summary.Late is { } late)
        {
            notice(answer.Request.Place, $"Late already: {late}.");
        }

        if (answer.Book.Status != SolveStatus.Optimal)
        {
            notice(answer.Request.Place, $"The search did not finish: {summary.Status}.");
        }
    }

    public void Finish()
    {
        _plan?.Finish();
        if (_groups.Count > 0)
        {
            FilledSheet.Write(
                stream,
                format,
                _groups.SelectMany(group => group.Book.Quotes, (group, quote) => (group.Request, quote.Job, quote.Due)),
                _groups[0].Request,
                _groups.Where(HasChoiceOfMachines).SelectMany(
                    group => Enumerable.Range(0, group.Count),
                    (group, position) => (group.Request, group.Indices[position], group.Row(position).Machine!)));
        }
    }

    public void Dispose() => _plan?.Dispose();

    private static bool HasChoiceOfMachines(QuotedRequest<T> quoted) =>
        quoted.Problem.Machines?.Count > 1 && quoted.Problem.Jobs.Any(job => job.Machines?.Count != 1);
}
