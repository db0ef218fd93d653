using System.CommandLine;
using DueDateKernel.Files.Reporting;
using DueDateKernel.Files.Reporting.Charts;
using DueDateKernel.Files.Solving;

namespace DueDateKernel.Cli.Commands;

/// <summary><c>ddk solve</c>: chooses the due dates and the schedule of each request.</summary>
internal sealed class SolveCommand : Command
{
    private readonly Argument<string> _file = new("FILE")
    {
        Description = "The jobs: .csv, .tsv, .xlsx, .json, .jsonl, an OR-Library sch file, or - for standard input. "
            + "A table needs a duration column, and may have id, release, after, due, earliness cost and tardiness cost.",
    };

    private readonly Option<bool> _exact =
        new("--exact") { Description = "Compute in fractions: 0.1 is one tenth, and nothing is rounded." };
    private readonly Option<bool> _front =
        new("--front") { Description = "Also give the trade-off between the slack q and the earliness cost." };
    private readonly OutputFlags _outputs = new();
    private readonly RequestFlags _request = new();
    private readonly SearchFlags _search = new();

    public SolveCommand(Shell shell)
        : base("solve", "Quote due dates and schedule the jobs of a file. An option overrides the same setting in the file.")
    {
        Arguments.Add(_file);
        this.AddAll(
            [.. _outputs.Options, _exact, _front, .. _request.SettingOptions, .. _search.Options, .. _request.FileOptions]);
        SetAction(parsed => parsed.GetValue(_exact) ? Run<Rational>(parsed, shell) : Run<double>(parsed, shell));
    }

    private int Run<T>(ParseResult parsed, Shell shell)
        where T : struct, INumber<T>
    {
        string input = parsed.GetRequiredValue(_file);
        Outputs outputs = _outputs.Read(parsed, shell, input);
        RequestSolver solver = _search.Read(parsed, shell);
        bool withFront = parsed.GetValue(_front);
        return new FileRun(shell, input, _request.Read(parsed, shell), outputs).Run<T, SolvedRequest<T>>(
            request =>
            {
                SolvedRequest<T> solved = solver.Solve(request, withFront);
                foreach (PlanWarning warning in solved.Plan.Warnings)
                {
                    shell.Warn(request.Place, warning.Message);
                }

                return solved;
            },
            stream => PlanReports.To<T>(stream, outputs.Format, shell.Notice),
            PlanChart.Of);
    }
}
