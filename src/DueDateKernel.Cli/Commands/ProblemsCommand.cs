using System.CommandLine;
using DueDateKernel.Files.Reporting;

namespace DueDateKernel.Cli.Commands;

/// <summary><c>ddk problems</c>: the library's own list of classes.</summary>
internal sealed class ProblemsCommand : Command
{
    private readonly Option<string> _format =
        Flags.Choice<PlainFormat>("--format", "Default: table. JSON has one class on each line.");

    public ProblemsCommand(Shell shell)
        : base("problems", "List the classes of problems that can be solved, with their notation, complexity and method.")
    {
        Options.Add(_format);
        SetAction(parsed =>
        {
            Action<Stream> write = parsed.ReadChoice<PlainFormat>(_format) == PlainFormat.Json ? WriteJson : WriteTable;
            write(shell.Output);
        });
    }

    // The notation and the method are too long to stand side by side in a terminal.
    private static void WriteTable(Stream stream)
    {
        using StreamWriter output = Utf8Text.Writer(stream);
        TextColumns.Write(
            output, "<<", DueDates.Classes.GroupBy(problem => problem.Family ?? problem.Name).SelectMany(RowsOf).SkipLast(1));
    }

    // A family takes one entry. JSON lists its classes one by one.
    private static string[][] RowsOf(IEnumerable<ProblemClass> classes)
    {
        ProblemClass first = classes.First();
        string rules = string.Join('|', classes.Select(problem => Spelling.Of(problem.Rule)).Distinct());
        string objectives = string.Join('|', classes.Select(problem => Spelling.Of(problem.Objective)).Distinct());
        string Has(ProblemFeatures feature, string text) => first.Features.HasFlag(feature) ? text : "";

        string takes = "any releases, arcs, job costs, agreed dates and windows"
            + Has(ProblemFeatures.Setups, ", set-ups") + Has(ProblemFeatures.Machines, " and machines");
        string flags = Has(ProblemFeatures.FixedOrder, " --keep-order") + (first.Family is null
            ? Has(ProblemFeatures.ChosenWindow, " --window-cost N") + Has(ProblemFeatures.Machines, " --machines N")
            : "");
        return
        [
            first.Family is null ? [first.Name, first.Notation] : [$"*-{first.Family}", takes],
            ["", $"--rule {rules} --objective {objectives}{flags}"],
            ["", $"{first.Complexity}: {first.Method}"],
            [""],
        ];
    }

    private static void WriteJson(Stream stream)
    {
        using JsonLines lines = new(stream);
        foreach (ProblemClass problem in DueDates.Classes)
        {
            lines.WriteLine(json =>
            {
                json.WriteString("class", problem.Name);
                json.WriteString("problem", problem.Notation);
                json.WriteString("rule", Spelling.Of(problem.Rule));
                json.WriteString("objective", Spelling.Of(problem.Objective));
                json.WriteString("complexity", problem.Complexity);
                json.WriteString("method", problem.Method);
            });
        }
    }
}
