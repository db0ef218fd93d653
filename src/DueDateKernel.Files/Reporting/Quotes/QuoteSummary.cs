using DueDateKernel.Files.Solving;

namespace DueDateKernel.Files.Reporting.Quotes;

/// <summary>A quoted request in words.</summary>
internal sealed class QuoteSummary<T>(QuotedRequest<T> quoted)
    where T : struct, INumber<T>
{
    private const int MostNamed = 5;

    private readonly TimeText<T> _times = new(quoted);

    public string Status => Caveat.StatusOf(quoted.Book.Status == SolveStatus.Optimal, quoted.Request.Warnings)
        ?? (quoted.Book.Status != SolveStatus.Optimal ? "every date is safe, but not proved the earliest"
            : quoted.Book.Quotes.All(quote => quote.Due == quote.Earliest) ? "optimal: no earlier date is safe"
            : "optimal");

    /// <summary>The orders that are late already, if there are any.</summary>
    public string? Late => quoted.Late is { Length: > 0 } late
        ? string.Join(", ", late.Take(MostNamed).Select(position => quoted.Row(position).Id))
            + (late.Length > MostNamed ? $" and {Figures.Count(late.Length - MostNamed, "other")}" : "")
        : null;

    public (string Label, string? Value)[] Facts => [("Status", Status), ("Times in", _times.Legend)];

    /// <summary>Why an order has got its date.</summary>
    public string Reason(JobQuote<T> quote)
    {
        Job<T> job = quoted.Problem.Jobs[quote.Job];
        string? earliest = quote.Due == quote.Earliest ? null
            : quote.Due == job.Requested ? $"as requested, with {_times.End(quote.Earliest)} the earliest"
            : $"a buffer of {_times.Amount(quoted.Problem.Buffer)} after {_times.End(quote.Earliest)}";
        string limit = quote.LimitedBy is { } id ? $"limited by {id}" : "no promise holds it back";
        string? doubt = quote.LowerBound < quote.Earliest ? $"{_times.End(quote.LowerBound)} is not ruled out" : null;
        return string.Join("; ", new[] { earliest, limit, doubt }.OfType<string>());
    }
}
