using System.CommandLine;
using DueDateKernel.Files.Reporting;
using DueDateKernel.Files.Reporting.Charts;
using DueDateKernel.Files.Solving;

namespace DueDateKernel.Cli.Commands;

/// <summary><c>ddk quote</c>: gives each new order of a book its earliest safe date.</summary>
internal sealed class QuoteCommand(Shell shell) : FileCommand(
    "quote",
    "Give each order without a due date the earliest one that breaks no promise. "
        + "As CSV, TSV or xlsx the result is the same sheet, with the dates filled in.",
    "The orders, in any file that solve reads. Those with a due date are promises; the others are quoted in turn. "
        + "A table needs a duration column, and may have id, due, requested, release, after, order, machines, family "
        + "and setup.",
    new RequestFlags(isQuote: true),
    shell)
{
    protected override int Run<T>(ParseResult parsed) =>
        Run<T, QuotedRequest<T>>(parsed, (solver, request) => solver.Quote(request), Reports.OfQuotes<T>, QuoteChart.Of);
}
