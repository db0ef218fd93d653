using DueDateKernel.Files.Reading;
using DueDateKernel.Files.Reading.Text;
using DueDateKernel.Files.Reporting;
using DueDateKernel.Files.Reporting.Charts;

namespace DueDateKernel.Cli.Commands;

/// <summary>One run of <c>solve</c> or <c>quote</c>: file to request to answer to report, one request at a time.</summary>
internal sealed class FileRun(Shell shell, string input, ReadOptions options, Outputs outputs)
{
    private const int ManyJobs = 500_000;

    public int Run<T, TAnswer>(
        Func<Request<T>, TAnswer> answer, Func<Stream, IReport<TAnswer>> reportTo, Func<TAnswer, Chart> draw)
        where T : struct, INumber<T>
    {
        using Stream stream = shell.OpenInput(input);
        Batch<Request<T>> requests = RequestReader.Read<T>(new InputFile(Shell.NameOf(input), stream, options), options);
        requests = outputs.Chart is null ? requests : requests.AtMostOne("A chart shows one request. Choose it with --instance.");

        // Both are opened first, so that a wrong path does not cost a long search.
        using OutputFile? chartFile = outputs.Chart is { } named ? new(named.File, shell) : null;
        using OutputFile? resultFile = outputs.File is null ? null : new(outputs.File, shell);
        BatchLoop loop = new(shell);
        using ChartReport<TAnswer>? charts = chartFile is null ? null : new(chartFile.Stream, outputs.Chart!.Value.Format, draw);
        using (IReport<TAnswer> report = reportTo(resultFile?.Stream ?? shell.Output))
        {
            loop.Run(requests, report.WriteError, (request, number) =>
            {
                ReleaseText(request.Problem.Jobs.Count);
                TAnswer result = answer(request);
                charts?.Write(result, number);
                report.Write(result, number);
            });
            if (!loop.IsWorthKeeping)
            {
                return loop.Status;
            }

            report.Finish();
        }

        shell.Output.Flush();
        charts?.Finish();
        OutputFile.CommitAll(resultFile, chartFile);
        return loop.Status;
    }

    // The file's text is garbage by now, and the solver should reuse that memory rather than take more.
    private static void ReleaseText(int jobs)
    {
        if (jobs >= ManyJobs)
        {
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }
    }
}
