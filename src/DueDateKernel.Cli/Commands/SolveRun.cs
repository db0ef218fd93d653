using DueDateKernel.Files.Reading;
using DueDateKernel.Files.Reading.Text;
using DueDateKernel.Files.Reporting;
using DueDateKernel.Files.Reporting.Charts;

namespace DueDateKernel.Cli.Commands;

/// <summary>One run of <c>ddk solve</c>: file to request to plan to report, one request at a time.</summary>
internal sealed class SolveRun(Shell shell, ReadOptions options, Solver solver)
{
    private const int ManyJobs = 500_000;

    public required OutputFormat Format { get; init; }

    public required string? Output { get; init; }

    public required (string File, ChartFormat Format)? Chart { get; init; }

    public required bool WantsFront { get; init; }

    public int Run<T>(string input)
        where T : struct, INumber<T>
    {
        using Stream stream = shell.OpenInput(input);
        InputFile file = new(Shell.NameOf(input), stream, options);
        Batch<Request<T>> requests = RequestReader.Read<T>(file, options);
        requests = Chart is null ? requests : requests.AtMostOne("A chart shows one request. Choose it with --instance.");

        // Both are opened first, so that a wrong path does not cost a long search.
        using OutputFile? chart = Chart is { } named ? new(named.File, shell) : null;
        using OutputFile? output = Output is null ? null : new(Output, shell);
        BatchLoop loop = new(shell);
        using (IReport<T> report = ReportTo<T>(output?.Stream ?? shell.Output))
        {
            loop.Run(requests, report.WriteError, (request, number) =>
            {
                Outcome<T> outcome = Solve(request);
                Draw(outcome, chart);
                report.Write(outcome, number);
            });
        }

        if (loop.IsWorthKeeping)
        {
            output?.Commit();
        }

        return loop.Status;
    }

    private IReport<T> ReportTo<T>(Stream stream)
        where T : struct, INumber<T> => Format switch
        {
            OutputFormat.Json => new JsonReport<T>(stream),
            OutputFormat.Csv => new CsvReport<T>(stream),
            _ => new TableReport<T>(stream),
        };

    private Outcome<T> Solve<T>(Request<T> request)
        where T : struct, INumber<T>
    {
        if (request.Problem.Jobs.Count >= ManyJobs)
        {
            // The file's text is garbage by now, and the solver should reuse that memory rather than take more.
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }

        IReadOnlyList<FrontPoint<T>>? front = WantsFront ? Solver.Front(request) : null;
        Outcome<T> outcome = new(request, solver.Solve(request), front);
        Plan<T> plan = outcome.Plan;
        T largest = plan.Jobs.Count == 0 ? plan.Objective : T.Max(plan.Objective, plan.Jobs[^1].Completion);
        if (largest is double and >= NumberText.WholeNumberLimit && !Solver.IsIrrational(request.Problem))
        {
            shell.Notice(
                request.Place, "Times or costs pass 2^53, where a double rounds even whole numbers. --exact rounds nothing.");
        }

        if (Format == OutputFormat.Csv && plan.Status != SolveStatus.Optimal)
        {
            shell.Notice(request.Place, $"The cost is {Figures.Short(plan.Objective)}, {new Summary<T>(outcome).Status}.");
        }

        return outcome;
    }

    private void Draw<T>(Outcome<T> outcome, OutputFile? file)
        where T : struct, INumber<T>
    {
        if (file is not null && Chart is { Format: var format })
        {
            outcome = outcome with { Front = outcome.Front ?? Solver.FrontIfAny(outcome.Request) };
            ChartWriter.Write(file.Stream, format, ChartBuilder.Build(outcome));
            file.Commit();
        }
    }
}
