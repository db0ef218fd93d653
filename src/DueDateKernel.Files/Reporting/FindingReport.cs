using System.Text.Json;
using DueDateKernel.Files.Checking;

namespace DueDateKernel.Files.Reporting;

/// <summary>Writes what <c>ddk verify</c> found.</summary>
internal static class FindingReport
{
    private const int MostViolationsShown = 100;

    public static void WriteTable(TextWriter output, Finding finding, string? group, long? number)
    {
        string Figure(Rational value) => finding.IsApproximate && double.IsFinite((double)value)
            ? Figures.Short((double)value, 15)
            : Figures.Full(value);

        Reference? reference = finding.Reference;
        output.Write(number > 1 ? "\n" : "");
        TextColumns.WriteFacts(
            output,
            TableWriter.Heading(group, number),
            ("Verdict", Verdict(finding)),
            ("Late", finding.Count is var (late, jobs) ? Figures.Late(late, jobs) : null),
            ("Cost", Figure(finding.Cost)),
            ("Optimum", reference is null ? null
                : reference.IsOptimal ? Figure(reference.Cost)
                : $"between {Figure(reference.LowerBound)} and "
                    + Figure(finding.IsFeasible ? Rational.Min(reference.Cost, finding.Cost) : reference.Cost)),
            ("Gap", reference is null || finding.Gap is not { } gap ? null
                : $"{(reference.IsOptimal ? "" : "at most ")}{Figure(gap)} "
                    + $"({Figures.Gap(finding.Cost, reference.Target)})"));
        output.Write(finding.IsValid ? "" : "\n");
        foreach (Violation violation in finding.Violations.Take(MostViolationsShown))
        {
            output.WriteLine(SafeText.Visible(violation.Message));
        }

        if (finding.Violations.Count > MostViolationsShown)
        {
            output.WriteLine($"... and {finding.Violations.Count - MostViolationsShown} more; --format json gives them all.");
        }

        output.Flush();
    }

    public static void WriteJson(Utf8JsonWriter json, Finding finding, string? group)
    {
        void Write(string name, Rational value)
        {
            if (finding.IsApproximate && double.IsFinite((double)value))
            {
                json.WriteFigure<double>(name, (double)value);
            }
            else
            {
                json.WriteFigure<Rational>(name, value);
            }
        }

        JsonLines.WriteGroup(json, group);
        json.WriteBoolean("valid", finding.IsValid);
        json.WriteFigure<double>("tolerance", (double)finding.Tolerance);
        Write("objective", finding.Cost);
        if (finding.Count is var (late, _))
        {
            json.WriteNumber("tardyJobs", late);
        }

        if (finding.Reference is { } reference)
        {
            if (reference.IsOptimal)
            {
                Write("optimum", reference.Cost);
            }

            Write("lowerBound", reference.LowerBound);
        }

        if (finding.Gap is { } gap)
        {
            Write("gap", gap);
        }

        JsonLines.WriteObjects(json, "violations", finding.Violations, violation =>
        {
            json.WriteString("kind", Spelling.Of(violation.Kind));
            json.WriteString("job", violation.JobId);
            json.WriteString("message", SafeText.Visible(violation.Message));
        });
    }

    private static string Verdict(Finding finding) =>
        !finding.IsValid ? $"NOT valid: {Figures.Count(finding.Violations.Count, "violation")}"
        : finding.Tolerance == 0 ? "valid, in exact arithmetic"
        : $"valid to within a relative {Figures.Full((double)finding.Tolerance).ToLowerInvariant()}, "
            + "but not exactly: its numbers are rounded";
}
