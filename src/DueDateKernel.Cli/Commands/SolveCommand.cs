using System.CommandLine;
using DueDateKernel.Files.Reporting;
using DueDateKernel.Files.Reporting.Charts;
using DueDateKernel.Files.Solving;

namespace DueDateKernel.Cli.Commands;

/// <summary><c>ddk solve</c>: chooses the due dates and the schedule of each request.</summary>
internal sealed class SolveCommand : FileCommand
{
    private readonly Option<bool> _front =
        new("--front") { Description = "Also give the trade-off between the slack q and the earliness cost." };

    public SolveCommand(Shell shell)
        : base(
            "solve",
            "Choose due dates and schedule the jobs of a file. An option overrides the same setting in the file.",
            "The jobs: .csv, .tsv, .xlsx, .xls, .json, .jsonl, an OR-Library sch file, or - for standard input. "
                + "A table needs a duration column, and may have id, release, after, due, costs, machine, family and setup.",
            new RequestFlags(),
            shell) => Options.Add(_front);

    protected override bool NeedsPlainMachine(ParseResult parsed) => parsed.GetValue(_front);

    protected override int Run<T>(ParseResult parsed) => Run<T, SolvedRequest<T>>(
        parsed, (solver, request) => solver.Solve(request, parsed.GetValue(_front)), Reports.OfPlans<T>, PlanChart.Of);
}
