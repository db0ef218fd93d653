using DueDateKernel.Files.Reading;
using DueDateKernel.Files.Reporting;
using DueDateKernel.Files.Reporting.Charts;
using DueDateKernel.Files.Solving;

namespace DueDateKernel.Files;

/// <summary>Writes a plan as <c>ddk solve</c> does. Text is UTF-8, names stay text, and the stream stays open.</summary>
public static class PlanWriter
{
    /// <summary>Writes the plan of a problem.</summary>
    /// <exception cref="DueDateException">The plan has other jobs than the problem, or the format cannot hold it.</exception>
    public static void Write<T>(Stream stream, Problem<T> problem, Plan<T> plan, PlanFormat format)
        where T : struct, INumber<T>
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(plan);
        _ = plan.IndicesIn(problem);
        IReport<SolvedRequest<T>> Report(OutputFormat plain) => Reports.OfPlans<T>(stream, plain, notice: (_, _) => { });

        using IReport<SolvedRequest<T>> report = format switch
        {
            PlanFormat.Table => Report(OutputFormat.Table),
            PlanFormat.Csv => Report(OutputFormat.Csv),
            PlanFormat.Xlsx => Report(OutputFormat.Xlsx),
            PlanFormat.Svg => new ChartReport<SolvedRequest<T>>(stream, ChartFormat.Svg, PlanChart.Of),
            PlanFormat.Html => new ChartReport<SolvedRequest<T>>(stream, ChartFormat.Html, PlanChart.Of),
        };
        try
        {
            report.Write(new(new Request<T>(problem, default, _ => default), plan, front: null), number: null);
            report.Finish();
        }
        catch (InputException error)
        {
            throw new DueDateException(ErrorCode.Overflow, error.Cause, nameof(plan), error);
        }
    }

    /// <summary>
    /// Writes the plan of a problem with asynchronous calls only, as a web response needs. It is made in memory first, so
    /// nothing is sent if it is refused.
    /// </summary>
    /// <inheritdoc cref="Write" path="/exception"/>
    public static async Task WriteAsync<T>(
        Stream stream, Problem<T> problem, Plan<T> plan, PlanFormat format, CancellationToken cancellationToken = default)
        where T : struct, INumber<T>
    {
        ArgumentNullException.ThrowIfNull(stream);
        cancellationToken.ThrowIfCancellationRequested();
        using MemoryStream whole = new();
        Write(whole, problem, plan, format);
        await stream.WriteAsync(whole.GetBuffer().AsMemory(0, (int)whole.Length), cancellationToken).ConfigureAwait(false);
        await stream.FlushAsync(cancellationToken).ConfigureAwait(false);
    }

    /// <summary>The media type of a format, for a <c>Content-Type</c> header.</summary>
    public static string ContentTypeOf(PlanFormat format) => format switch
    {
        PlanFormat.Table => "text/plain; charset=utf-8",
        PlanFormat.Csv => "text/csv; charset=utf-8",
        PlanFormat.Xlsx => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
        PlanFormat.Svg => "image/svg+xml",
        PlanFormat.Html => "text/html; charset=utf-8",
    };
}
