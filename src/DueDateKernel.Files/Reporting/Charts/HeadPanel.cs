using System.Xml.Linq;

namespace DueDateKernel.Files.Reporting.Charts;

/// <summary>The top of a chart: the quote, the cost with its breakdown, and the key to the marks.</summary>
internal static class HeadPanel
{
    private const double CostLeft = 640;
    private const double CostWidth = Svg.Right - CostLeft;
    private const double QuoteWidth = CostLeft - Svg.Left - 32;

    public static void Draw(Canvas canvas, Chart chart)
    {
        canvas.Y = Math.Max(DrawQuote(canvas, chart), DrawCost(canvas, chart)) + 20;
        canvas.Add(Svg.Line("grid", Svg.Left, canvas.Y, Svg.Right, canvas.Y));
        DrawKey(canvas, chart, canvas.Y + 26);
        canvas.Y += 48;
    }

    private static double DrawQuote(Canvas canvas, Chart chart)
    {
        // The first part is the date or its formula, and the rest says for whom or with which values.
        string[] parts = Svg.Grouped(chart.Quote).Replace(" * ", " × ", StringComparison.Ordinal).Split(", ", 2);
        string rest = parts.Length > 1 ? " " + parts[1] : "";
        bool fitsOneLine = Svg.WidthOf(parts[0], 28) + Svg.WidthOf(rest, 17) <= QuoteWidth;
        XElement quote = Svg.Text("figure", Svg.Left, 76, Svg.Fitted(parts[0], QuoteWidth, 28));
        quote.Add(fitsOneLine ? Svg.Element("tspan", "lead", Svg.At("dx", 3), rest) : null);
        canvas.Add(
            Svg.Text("label", Svg.Left, 42, "DUE DATE"),
            Svg.Hoverable(
                chart.Quote,
                quote,
                fitsOneLine ? null : Svg.Text("lead", Svg.Left, 102, Svg.Fitted(rest.Trim(), QuoteWidth, 16))));
        double y = fitsOneLine ? 82 : 106;
        foreach (string fact in chart.Facts)
        {
            canvas.Add(Svg.Hoverable(fact, Svg.Text("small", Svg.Left, y += 19, Svg.Fitted(fact, QuoteWidth, 10.5))));
        }

        return y;
    }

    private static double DrawCost(Canvas canvas, Chart chart)
    {
        canvas.Add(
            Svg.Text("label", CostLeft, 42, "COST"),
            Svg.Hoverable(chart.Cost, Svg.Text("figure", CostLeft, 76, Svg.Fitted(Svg.Grouped(chart.Cost), CostWidth, 29))),
            Svg.Rect("track", CostLeft, 90, CostWidth, 12, 3));
        (double x, double y) = (CostLeft, 104);
        foreach (CostTerm term in chart.Terms)
        {
            y += 19;
            canvas.Add(Svg.Hoverable(
                term.Text,
                term.Share > 0 ? Svg.Rect($"bar {term.Paint}", x, 90, term.Share * CostWidth, 12, 3) : null,
                Svg.Rect($"bar {term.Paint}", CostLeft, y - 10, 12, 12, 3),
                Svg.Text("plain", CostLeft + 20, y, Svg.Fitted(Svg.Grouped(term.Text), CostWidth - 60, 12)),
                Svg.Text("small end", Svg.Right, y, (100 * term.Share).ToString("0", CultureInfo.InvariantCulture) + "%")));
            x += term.Share * CostWidth;
        }

        return y;
    }

    private static void DrawKey(Canvas canvas, Chart chart, double y)
    {
        double x = Svg.Left;
        void Entry(XElement mark, double markWidth, string text)
        {
            canvas.Add(mark, Svg.Text("plain", x + markWidth + 7, y + 4, text));
            x += markWidth + Svg.WidthOf(text, 12) + 26;
        }

        foreach ((Timing timing, string paint, string word) in new[]
        {
            (Timing.Early, "early", "early"), (Timing.OnTime, "ontime", "on time"), (Timing.Tardy, "tardy", "tardy"),
        })
        {
            string count = chart.Counts.GetValueOrDefault(timing).ToString("N0", CultureInfo.InvariantCulture);
            Entry(Svg.Rect($"bar {paint}", x, y - 7, 26, 14, 3), 26, $"{count} {word}");
        }

        Entry(
            chart.CommonDue is null ? Svg.DueMarker(x + 6, y) : Svg.Line("dueline", x + 6, y - 8, x + 6, y + 8), 12, "due date");
        if (chart.HasReleases)
        {
            Entry(Svg.ReleaseMarker(x + 10, y), 12, "release");
        }

        if (chart.Jobs.Count <= RowsPanel.MostJobs && chart.Jobs.Any(job => job.Pieces.Length > 1))
        {
            Entry(Svg.Line("paused", x, y, x + 22, y), 22, "interrupted");
        }
    }
}
