using System.Xml;
using System.Xml.Linq;

namespace DueDateKernel.Files.Reporting.Charts;

/// <summary>
/// Writes a chart as an SVG file, or as a page that adds a table of the jobs. Neither has a script or loads anything.
/// </summary>
internal static class ChartWriter
{
    public static void Write(Stream stream, ChartFormat format, Chart chart)
    {
        XElement drawing = Draw(chart);
        using StreamWriter output = Utf8Text.Writer(stream);
        output.Write(format == ChartFormat.Html ? "<!DOCTYPE html>\n" : "");
        using (XmlWriter xml = XmlWriter.Create(output, new() { OmitXmlDeclaration = true, NewLineChars = "\n" }))
        {
            (format == ChartFormat.Html ? Page(chart, drawing) : drawing).WriteTo(xml);
        }

        output.WriteLine();
    }

    private static string TitleOf(Chart chart) => $"Due date: {chart.Quote}. Cost: {chart.Cost}.";

    private static XElement Draw(Chart chart)
    {
        Canvas canvas = new();
        HeadPanel.Draw(canvas, chart);
        bool isCrowded = chart.Jobs.Count > RowsPanel.MostJobs;
        (bool Applies, Action<Canvas, Chart> Draw)[] panels =
        [
            (chart.Jobs.Count > 0 && !isCrowded, RowsPanel.Draw),
            (isCrowded, OverviewPanel.Draw),
            (chart.Front.Count > 0, FrontPanel.Draw),
            (isCrowded && !chart.IsSampled, StripsPanel.Draw),
        ];
        foreach ((_, Action<Canvas, Chart> draw) in panels.Where(panel => panel.Applies))
        {
            draw(canvas, chart);
        }

        return Svg.Element(
            "svg",
            null,
            Svg.At("width", Svg.Width),
            Svg.At("height", canvas.Y),
            new XAttribute("viewBox", $"0 0 {Svg.Number(Svg.Width)} {Svg.Number(canvas.Y)}"),
            new XAttribute("role", "img"),
            new XAttribute("aria-label", TitleOf(chart)),
            Svg.Element("style", null, Theme.ChartStyle),
            OnLines([Theme.Hatching, Svg.Rect("card", 0.5, 0.5, Svg.Width - 1, canvas.Y - 1, 12), .. canvas.Shapes]));
    }

    private static XElement Page(Chart chart, XElement drawing) => new(
        "html",
        new XAttribute("lang", "en"),
        new XElement(
            "head",
            new XElement("meta", new XAttribute("charset", "utf-8")),
            Meta("http-equiv", "Content-Security-Policy", "default-src 'none'; style-src 'unsafe-inline'"),
            Meta("name", "viewport", "width=device-width, initial-scale=1"),
            new XElement("title", TitleOf(chart)),
            new XElement("style", Theme.PageStyle)),
        new XElement("body", OnLines([drawing, new XElement("section", Listing(chart))])));

    private static XElement Meta(string kind, string name, string content) =>
        new("meta", new XAttribute(kind, name), new XAttribute("content", content));

    private static XElement Listing(Chart chart)
    {
        if (chart.IsSampled || chart.Jobs.Count == 0)
        {
            return new("p", chart.IsSampled ? "Too many jobs to list; --format csv gives them all." : "There are no jobs.");
        }

        HashSet<string> used =
            [.. chart.Jobs.SelectMany(job => job.Details).Where(detail => detail.Value != "").Select(detail => detail.Label)];
        IEnumerable<(string Label, string Value)> Cells(ChartJob job) =>
        [
            ("#", job.Number.ToString(CultureInfo.InvariantCulture)), ("Job", job.Name), ("Outcome", job.Deviation),
            .. job.Details.Where(detail => used.Contains(detail.Label)),
        ];

        XElement head = new("tr", Cells(chart.Jobs[0]).Select(cell => new XElement("th", cell.Label)));
        XElement Row(ChartJob job) => new("tr", Cells(job).Select(cell => new XElement("td", cell.Value)));
        return new("table", new XElement("thead", head), new XElement("tbody", OnLines(chart.Jobs.Select(Row))));
    }

    // Indenting would put spaces into texts.
    private static IEnumerable<object> OnLines(IEnumerable<XElement> elements) =>
        elements.SelectMany(element => new object[] { "\n", element }).Append("\n");
}
