using DueDateKernel.Files.Reporting.Quotes;
using DueDateKernel.Files.Solving;

namespace DueDateKernel.Files.Reporting.Charts;

/// <summary>Makes the <see cref="Chart"/> of a quoted request.</summary>
internal static class QuoteChart
{
    private const int MostListed = 8;

    public static Chart Of<T>(QuotedRequest<T> quoted)
        where T : struct, INumber<T>
    {
        (QuoteSummary<T> summary, TimeText<T> times) = (new(quoted), new(quoted));
        IReadOnlyList<JobQuote<T>> quotes = quoted.Book.Quotes;
        string bold = quotes.Count > 0 && quoted.Count <= RowsPanel.MostJobs ? ", the new ones in bold" : "";
        string[] facts =
        [
            .. quotes.Take(MostListed).Select(quote => $"{quote.Id}: {times.Promise(quote.Due)}, {summary.Reason(quote)}"),
            .. quotes.Count > MostListed ? [$"and {Figures.Count(quotes.Count - MostListed, "more order")}"] : (string[])[],
            $"{Figures.Count(quoted.Count, "job")}{bold}; {summary.Status}",
        ];
        (string figure, string lead) = quotes is [var only]
            ? (times.Promise(only.Due), $"for {ChartJobs.Clipped(only.Id)}")
            : (Figures.Count(quotes.Count, "new date"), "");
        Headline headline = new("Quote", figure, lead, [.. facts.Select(ChartJobs.Clipped)])
        {
            Warnings =
            [
                .. quoted.Warnings.Select(warning => warning.Message)
                    .Concat(summary.Late is { } late ? [$"Late already: {late}."] : []).Select(SafeText.Visible),
            ],
        };
        Chart chart = ChartJobs.Chart(quoted, headline, position =>
            ("New", quoted.Book.QuoteAt(position) is { } quote ? ChartJobs.Clipped(summary.Reason(quote)) : ""));
        return chart with
        {
            Jobs = [.. chart.Jobs.Select(job => job with { IsNew = quoted.Book.QuoteAt(job.Number - 1) is not null })],
        };
    }
}
