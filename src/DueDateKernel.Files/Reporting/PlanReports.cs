using DueDateKernel.Files.Solving;

namespace DueDateKernel.Files.Reporting;

internal static class PlanReports
{
    /// <summary>The report of solved requests in a format. <paramref name="notice"/> hears what that format cannot say.</summary>
    public static IReport<SolvedRequest<T>> To<T>(Stream stream, OutputFormat format, Action<Place, string> notice)
        where T : struct, INumber<T> => format switch
        {
            OutputFormat.Table => new TableReport<T>(stream),
            OutputFormat.Json => new JsonReport<T>(stream),
            OutputFormat.Csv => new CsvReport<T>(stream, notice),
            OutputFormat.Xlsx => new WorkbookReport<T, SolvedRequest<T>>(stream, FactsAndWarnings, notice),
        };

    // A workbook travels without what was said on standard error.
    private static IEnumerable<(string, string?)> FactsAndWarnings<T>(SolvedRequest<T> solved)
        where T : struct, INumber<T> =>
        [.. new Summary<T>(solved).Facts, .. solved.Plan.Warnings.Select(warning => ("Warning", warning.Message))];
}
