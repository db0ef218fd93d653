using System.Xml;
using System.Xml.Linq;

namespace DueDateKernel.Files.Reporting.Charts;

/// <summary>
/// Writes charts, one below another, as an SVG file, or as a page that adds a drawing for phones and a table of the jobs.
/// Neither has a script or loads anything.
/// </summary>
internal static class ChartWriter
{
    // Only a cell that is longer than this may wrap.
    private const int LongestDate = 30;

    public static void Write(Stream stream, ChartFormat format, params IReadOnlyList<Chart> charts)
    {
        XElement drawing = Draw(new Canvas(isNarrow: false), charts);
        XElement[] styles = [Svg.Element("style", null, Theme.ChartStyle), Theme.Hatching];
        using StreamWriter output = Utf8Text.Writer(stream);
        if (format == ChartFormat.Html)
        {
            output.Write("<!DOCTYPE html>\n");
        }
        else
        {
            drawing.AddFirst(styles);
        }

        using (XmlWriter xml = XmlWriter.Create(output, new() { OmitXmlDeclaration = true, NewLineChars = "\n" }))
        {
            (format == ChartFormat.Html ? Page(charts, drawing, styles) : drawing).WriteTo(xml);
        }

        output.WriteLine();
    }

    private static string TitleOf(IReadOnlyList<Chart> charts) =>
        charts is [Chart only] ? only.Headline.Sentence : $"The plans of {Figures.Count(charts.Count, "group")}";

    private static XElement Draw(Canvas canvas, IReadOnlyList<Chart> charts)
    {
        foreach (Chart chart in charts)
        {
            (double top, int first) = (canvas.Y += canvas.Y > 0 ? 16 : 0, canvas.Shapes.Count);
            (bool Applies, Action<Canvas, Chart> Draw)[] panels =
            [
                (true, HeadPanel.Draw),
                (chart.Lanes.Count > 0, LanesPanel.Draw),
                (chart.Jobs.Count > 0 && chart.HasNamedRows, RowsPanel.Draw),
                (!chart.HasNamedRows, OverviewPanel.Draw),
                (chart.Front.Count > 0, FrontPanel.Draw),
                (!chart.HasNamedRows && !chart.IsSampled && !canvas.IsNarrow, StripsPanel.Draw),
            ];
            foreach ((_, Action<Canvas, Chart> draw) in panels.Where(panel => panel.Applies))
            {
                draw(canvas, chart);
            }

            canvas.Shapes.Insert(first, Svg.Rect("card", 0.5, top + 0.5, canvas.Width - 1, canvas.Y - top - 1, 12));
        }

        return Svg.Element(
            "svg",
            canvas.IsNarrow ? "narrow" : "wide",
            Svg.At("width", canvas.Width),
            Svg.At("height", canvas.Y),
            new XAttribute("viewBox", $"0 0 {Svg.Number(canvas.Width)} {Svg.Number(canvas.Y)}"),
            new XAttribute("role", "img"),
            new XAttribute("aria-label", TitleOf(charts)),
            OnLines(canvas.Shapes));
    }

    // A browser paints no pattern from a hidden drawing, so what the two drawings share stands in a third.
    private static XElement Page(IReadOnlyList<Chart> charts, XElement drawing, XElement[] styles) => new(
        "html",
        new XAttribute("lang", "en"),
        new XElement(
            "head",
            new XElement("meta", new XAttribute("charset", "utf-8")),
            Meta("http-equiv", "Content-Security-Policy", "default-src 'none'; style-src 'unsafe-inline'"),
            Meta("name", "viewport", "width=device-width, initial-scale=1"),
            new XElement("title", TitleOf(charts)),
            new XElement("style", Theme.PageStyle)),
        new XElement("body", OnLines(
        [
            drawing,
            Draw(new Canvas(isNarrow: true), charts),
            Svg.Element("svg", "styles", new XAttribute("aria-hidden", "true"), styles),
            .. charts.Select(chart =>
                new XElement("section", chart.Group is null ? null : new XElement("h3", chart.Group), Listing(chart))),
        ])));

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
            ("#", job.Number.ToString(CultureInfo.InvariantCulture)), ("Job", job.LongName), ("Outcome", job.Deviation),
            .. job.Details.Where(detail => used.Contains(detail.Label)),
        ];

        XElement head = new("tr", Cells(chart.Jobs[0]).Select(cell => new XElement("th", cell.Label)));
        static XElement Cell(string text) => new("td", text.Length > LongestDate ? new XAttribute("class", "long") : null, text);
        XElement Row(ChartJob job) => new("tr", Cells(job).Select(cell => Cell(cell.Value)));
        return new("table", new XElement("thead", head), new XElement("tbody", OnLines(chart.Jobs.Select(Row))));
    }

    // Indenting would put spaces into texts.
    private static IEnumerable<object> OnLines(IEnumerable<XElement> elements) =>
        elements.SelectMany(element => new object[] { "\n", element }).Append("\n");
}
