using DueDateKernel.Files.Reporting.Quotes;
using DueDateKernel.Files.Solving;

namespace DueDateKernel.Files.Reporting;

/// <summary>The report for each format. Its <c>notice</c> hears what that format cannot say.</summary>
internal static class Reports
{
    public static IReport<SolvedRequest<T>> OfPlans<T>(Stream stream, OutputFormat format, Action<Place, string> notice)
        where T : struct, INumber<T> => format switch
        {
            OutputFormat.Table => new TableReport<T>(stream),
            OutputFormat.Json => new JsonReport<T>(stream),
            OutputFormat.Csv => new CsvReport<T>(stream, ',', notice),
            OutputFormat.Tsv => new CsvReport<T>(stream, '\t', notice),
            OutputFormat.Xlsx => new WorkbookReport<T, SolvedRequest<T>>(stream, solved => new Summary<T>(solved).Facts, notice),
        };

    public static IReport<QuotedRequest<T>> OfQuotes<T>(Stream stream, OutputFormat format, Action<Place, string> notice)
        where T : struct, INumber<T> => format switch
        {
            OutputFormat.Table => new QuoteTableReport<T>(stream),
            OutputFormat.Json => new QuoteJsonReport<T>(stream),
            OutputFormat.Csv or OutputFormat.Tsv or OutputFormat.Xlsx => new QuoteSheetReport<T>(stream, format, notice),
        };
}
