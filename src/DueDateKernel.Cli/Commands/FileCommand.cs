using System.CommandLine;
using DueDateKernel.Files;
using DueDateKernel.Files.Reading;
using DueDateKernel.Files.Reading.Text;
using DueDateKernel.Files.Reporting;
using DueDateKernel.Files.Reporting.Charts;
using DueDateKernel.Files.Solving;

namespace DueDateKernel.Cli.Commands;

/// <summary>What <c>solve</c> and <c>quote</c> share: file to request to answer to report, one request at a time.</summary>
internal abstract class FileCommand : Command
{
    private const int ManyJobs = 500_000;
    private const long LargeHeap = 100 << 20;

    private readonly Argument<string> _file;
    private readonly Option<bool> _exact =
        new("--exact") { Description = "Compute in fractions: 0.1 is one tenth, and nothing is rounded." };
    private readonly OutputFlags _outputs = new();
    private readonly SearchFlags _search = new();
    private readonly RequestFlags _request;
    private readonly Shell _shell;

    protected FileCommand(string name, string help, string fileHelp, RequestFlags request, Shell shell)
        : base(name, help)
    {
        (_file, _request, _shell) = (new("FILE") { Description = fileHelp }, request, shell);
        Arguments.Add(_file);
        this.AddAll([.. _outputs.Options, _exact, .. request.SettingOptions, .. _search.Options, .. request.FileOptions]);
        SetAction(parsed => parsed.GetValue(_exact) ? Run<Rational>(parsed) : Run<double>(parsed));
    }

    /// <summary>Calls the other <c>Run</c> with the command's own steps.</summary>
    protected abstract int Run<T>(ParseResult parsed)
        where T : struct, INumber<T>;

    /// <inheritdoc cref="ReadOptions.NeedsPlainMachine"/>
    protected virtual bool NeedsPlainMachine(ParseResult parsed) => false;

    protected int Run<T, TAnswer>(
        ParseResult parsed,
        Func<RequestSolver, Request<T>, TAnswer> answer,
        Func<Stream, OutputFormat, Action<Place, string>, IReport<TAnswer>> reportTo,
        Func<TAnswer, Chart> draw)
        where T : struct, INumber<T>
        where TAnswer : AnsweredRequest<T>
    {
        string input = parsed.GetRequiredValue(_file);
        ReadingProfile stated = _request.Stated(parsed, _shell);
        Outputs outputs = _outputs.Read(parsed, _shell, [input, .. stated.Files, .. _request.ProfileFile(parsed)]);
        ReadOptions options =
            stated.ApplyTo(_request.Unsaved(parsed, _shell) with { NeedsPlainMachine = NeedsPlainMachine(parsed) });
        RequestSolver solver = _search.Read(parsed, _shell);
        using Stream stream = _shell.OpenInput(input);
        Batch<Request<T>> requests = RequestReader.Read<T>(new InputFile(Shell.NameOf(input), stream, options), options);
        if (outputs.Chart is not null && options.GroupBy is null)
        {
            requests = requests.AtMostOne("A chart shows one request. Choose it with --instance.");
        }

        // Both are opened first, so that a wrong path does not cost a long search.
        using OutputFile? chartFile = outputs.Chart is { } named ? new(named.File, _shell) : null;
        using OutputFile? resultFile = outputs.File is null ? null : new(outputs.File, _shell);
        ChartReport<TAnswer>? charts = chartFile is null ? null : new(chartFile.Stream, outputs.Chart!.Value.Format, draw);
        BatchLoop loop = new(_shell);
        using (IReport<TAnswer> report = reportTo(resultFile?.Stream ?? _shell.Output, outputs.Format, _shell.Notice))
        {
            loop.Run(requests, report.WriteError, (request, number) =>
            {
                ReleaseText(request.Problem.Jobs.Count);
                RefuseToFillFormula(request, outputs.Format);
                TAnswer result = answer(solver, request);

                // Of all the doubts about the input, only this one shows no sooner than in the plan.
                _ = options.Standing(result.Warnings.Where(warning => warning.Code == WarningCode.BlankDueDates), request.Place);
                _shell.Warn(request.Place, result.Warnings);
                charts?.Write(result, number);
                report.Write(result, number);
            });
            if (!loop.IsWorthKeeping)
            {
                return loop.Status;
            }

            report.Finish();
        }

        _shell.Output.Flush();
        charts?.Finish();
        OutputFile.CommitAll(resultFile, chartFile);
        return loop.Status;
    }

    private static void RefuseToFillFormula<T>(Request<T> request, OutputFormat format)
        where T : struct, INumber<T>
    {
        if (format is not (OutputFormat.Table or OutputFormat.Json) && request.Source?.Header[JobField.Due]?.Formula is not null)
        {
            throw new InputException(
                Fault.InvalidOption,
                "The due dates come from a formula, so the sheet has no column for new ones.",
                request.Place);
        }
    }

    // The file's text is garbage by now, and the solver should reuse that memory rather than take more. In a smaller
    // heap the collection would cost more time than the memory is worth.
    private static void ReleaseText(int jobs)
    {
        if (jobs >= ManyJobs && GC.GetTotalMemory(forceFullCollection: false) >= LargeHeap)
        {
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }
    }
}
