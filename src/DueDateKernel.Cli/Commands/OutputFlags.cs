using System.CommandLine;
using DueDateKernel.Files.Reporting;
using DueDateKernel.Files.Reporting.Charts;

namespace DueDateKernel.Cli.Commands;

/// <summary>What is written, and where. Without a file the result goes to standard output.</summary>
internal sealed record Outputs(OutputFormat Format, string? File, (string File, ChartFormat Format)? Chart);

/// <summary>The options that choose the <see cref="Outputs"/>.</summary>
internal sealed class OutputFlags
{
    private readonly Option<string> _format =
        Flags.Choice<OutputFormat>("--format", "Default: table, or as the --output file is named.");
    private readonly Option<string> _output =
        Flags.Text("--output", "file", "Write the result here. A failed run leaves the file as it was.");
    private readonly Option<string> _gantt = Flags.Text("--gantt", "file.html|file.svg", "Also draw the schedule.");

    public IEnumerable<Option> Options => [_format, _output, _gantt];

    public Outputs Read(ParseResult parsed, Shell shell, params string[] inputs)
    {
        string? output = parsed.GetValue(_output) is not (Shell.StandardStream or "/dev/stdout") and var named ? named : null;
        RefuseOverwriting(shell, inputs, output, parsed.GetValue(_gantt));
        OutputFormat format = parsed.ReadChoice<OutputFormat>(_format) ?? FormatNamedBy(output, shell);
        return format == OutputFormat.Xlsx && parsed.GetValue(_output) is null
            ? throw new InputException(Fault.InvalidOption, "A workbook is not text. Name its file, as in --output plan.xlsx.")
            : new(format, output, parsed.Read<(string, ChartFormat)?>(_gantt, file => (file, ChartNamedBy(file))));
    }

    private static OutputFormat FormatNamedBy(string? output, Shell shell)
    {
        const string Formats = "--output writes a table, JSON, CSV, TSV or an .xlsx workbook. --gantt draws the chart.";
        string? extension = Path.GetExtension(output)?.ToLowerInvariant();

        // Release 1 writes the table to these, so they cannot be refused.
        if (extension is ".xlsm" or ".xlsb" or ".ods" or ".htm" or ".png" or ".pdf")
        {
            shell.Notice(new Place(output!), $"This gets the table, as plain text. {Formats}");
        }

        return extension switch
        {
            ".json" or ".jsonl" or ".ndjson" => OutputFormat.Json,
            ".csv" => OutputFormat.Csv,
            ".tsv" or ".tab" => OutputFormat.Tsv,
            ".xlsx" => OutputFormat.Xlsx,
            ".xls" or ".html" or ".svg" => throw new InputException(Fault.InvalidOption, Formats),
            _ => OutputFormat.Table,
        };
    }

    private static ChartFormat ChartNamedBy(string file) => Path.GetExtension(file).ToLowerInvariant() switch
    {
        ".svg" => ChartFormat.Svg,
        ".html" or ".htm" => ChartFormat.Html,
        _ => throw new InputException(Fault.InvalidOption, $"{InputException.Quote(file)} must end in .html or .svg."),
    };

    private static void RefuseOverwriting(Shell shell, string[] inputs, string? output, string? gantt)
    {
        bool Shares(string file, string other, int descriptor) => other == Shell.StandardStream
            ? shell.IsRedirectedTo(descriptor, shell.PathOf(file))
            : RealPath.AreOneFile(shell.PathOf(file), shell.PathOf(other));

        foreach (string file in new[] { output, gantt }.OfType<string>())
        {
            if (inputs.Any(input => Shares(file, input, descriptor: 0)))
            {
                throw new InputException(Fault.InvalidOption, "This is the input, which is never overwritten.", new Place(file));
            }
        }

        if (gantt is not null && Shares(gantt, output ?? Shell.StandardStream, descriptor: 1))
        {
            throw new InputException(Fault.InvalidOption, "The result and the chart would go to the same file.");
        }
    }
}
