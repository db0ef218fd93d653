using System.CommandLine;
using DueDateKernel.Files.Reading;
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
        TextColumns.Write(output, "<<", DueDates.Classes.SelectMany(problem => (string[][])
        [
            [problem.Name, problem.Notation],
            ["", $"--rule {Spelling.Of(problem.Rule)} --objective {Spelling.Of(problem.Objective)}"],
            ["", $"{problem.Complexity}: {problem.Method}"],
            [""],
        ]).SkipLast(1));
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
