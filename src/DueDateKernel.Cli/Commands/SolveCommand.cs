using System.CommandLine;
using DueDateKernel.Files.Reading;
using DueDateKernel.Files.Reporting;
using DueDateKernel.Files.Reporting.Charts;

namespace DueDateKernel.Cli.Commands;

/// <summary>The options of <c>ddk solve</c>. <see cref="SolveRun"/> does the work.</summary>
internal sealed class SolveCommand : Command
{
    private readonly Argument<string> _file = new("FILE")
    {
        Description = "The jobs: .csv, .tsv, .xlsx, .json, .jsonl, an OR-Library sch file, or - for standard input. "
            + "A table needs a duration column, and may have id, release, after, due, earliness cost and tardiness cost.",
    };

    private readonly Option<string> _format =
        Flags.Choice<OutputFormat>("--format", "Default: table, or as the --output file is named.");
    private readonly Option<string> _output =
        Flags.Text("--output", "file", "Write the result here. A failed run leaves the file as it was.");
    private readonly Option<string> _gantt = Flags.Text("--gantt", "file.html|file.svg", "Also draw the schedule.");
    private readonly Option<bool> _exact =
        new("--exact") { Description = "Compute in fractions: 0.1 is one tenth, and nothing is rounded." };
    private readonly Option<bool> _front =
        new("--front") { Description = "Also give the trade-off between the slack q and the earliness cost." };
    private readonly RequestFlags _request = new();
    private readonly SearchFlags _search = new();

    public SolveCommand(Shell shell)
        : base("solve", "Quote due dates and schedule the jobs of a file. An option overrides the same setting in the file.")
    {
        Arguments.Add(_file);
        this.AddAll(
            [_format, _output, _gantt, _exact, _front, .. _request.SettingOptions, .. _search.Options, .. _request.FileOptions]);
        SetAction(parsed => Run(parsed, shell));
    }

    private static OutputFormat FormatNamedBy(string? output) => Path.GetExtension(output)?.ToLowerInvariant() switch
    {
        ".json" or ".jsonl" or ".ndjson" => OutputFormat.Json,
        ".csv" => OutputFormat.Csv,
        ".xlsx" or ".xls" or ".html" or ".svg" => throw new InputException(
            Fault.InvalidOption,
            "--output writes a table, JSON or CSV. A spreadsheet opens a .csv file, and --gantt draws the chart."),
        _ => OutputFormat.Table,
    };

    private static ChartFormat ChartNamedBy(string file) => Path.GetExtension(file).ToLowerInvariant() switch
    {
        ".svg" => ChartFormat.Svg,
        ".html" or ".htm" => ChartFormat.Html,
        _ => throw new InputException(Fault.InvalidOption, $"{InputException.Quote(file)} must end in .html or .svg."),
    };

    private static void RefuseOverwriting(Shell shell, string input, string? output, string? gantt)
    {
        string? inputPath = input == Shell.StandardStream ? shell.InputPath : shell.PathOf(input);
        foreach (string file in new[] { output, gantt }.OfType<string>())
        {
            if (inputPath is not null && OutputFile.AreSame(inputPath, shell.PathOf(file)))
            {
                throw new InputException(Fault.InvalidOption, "This is the input, which is never overwritten.", new Place(file));
            }
        }

        if (output is not null && gantt is not null && OutputFile.AreSame(shell.PathOf(output), shell.PathOf(gantt)))
        {
            throw new InputException(Fault.InvalidOption, "--output and --gantt name the same file.");
        }
    }

    private int Run(ParseResult parsed, Shell shell)
    {
        string input = parsed.GetRequiredValue(_file);
        string? output = parsed.GetValue(_output) is not (Shell.StandardStream or "/dev/stdout") and var named ? named : null;
        RefuseOverwriting(shell, input, output, parsed.GetValue(_gantt));
        SolveRun run = new(shell, _request.Read(parsed, shell), _search.Read(parsed, shell))
        {
            Format = parsed.ReadChoice<OutputFormat>(_format) ?? FormatNamedBy(output),
            Output = output,
            Chart = parsed.Read<(string, ChartFormat)?>(_gantt, file => (file, ChartNamedBy(file))),
            WantsFront = parsed.GetValue(_front),
        };
        return parsed.GetValue(_exact) ? run.Run<Rational>(input) : run.Run<double>(input);
    }
}
