using System.Xml.Linq;

namespace DueDateKernel.Files.Reporting.Charts;

/// <summary>The top of a chart: the quote, the cost with its breakdown, and the key to the marks.</summary>
internal static class HeadPanel
{
    private const double CostWidth = 288;
    private const double SmallestFigure = 15;

    public static void Draw(Canvas canvas, Chart chart)
    {
        double top = canvas.Y;
        bool isBeside = !canvas.IsNarrow && chart.Headline.Cost is not null;
        DrawQuote(canvas, chart, isBeside ? canvas.Right - CostWidth - 32 : canvas.Right);
        if (chart.Headline.Cost is { } cost)
        {
            (double x, double y) = isBeside ? (canvas.Right - CostWidth, top) : (canvas.Left, canvas.Y - 8);
            canvas.Y = Math.Max(canvas.Y, DrawCost(canvas, cost, chart.Headline.Shares, x, y));
        }

        foreach (string warning in chart.Headline.Warnings)
        {
            canvas.Y += 8;
            canvas.Paragraph("say-tardy", $"Warning: {warning}", canvas.Right);
        }

        canvas.Y += 20;
        canvas.Add(Svg.Line("grid", canvas.Left, canvas.Y, canvas.Right, canvas.Y));
        DrawKey(canvas, chart);
    }

    // A long figure is set smaller before it is cut.
    private static XElement Figure(double x, double y, string text, double width)
    {
        double size = Math.Clamp(Math.Floor(width / Svg.WidthOf(text, 1.08)), SmallestFigure, 28);
        XElement figure = Svg.Text("figure", x, y, Svg.Fitted(text, width, size * 1.08));
        figure.Add(new XAttribute("style", $"font-size: {Svg.Number(size)}px"));
        return figure;
    }

    private static void DrawQuote(Canvas canvas, Chart chart, double right)
    {
        (Headline head, double width) = (chart.Headline, right - canvas.Left);
        string caption = head.Caption.ToUpperInvariant() + (chart.Group is null ? "" : $" · {chart.Group}");
        (string text, string lead) = (Svg.Grouped(head.Figure).Replace(" * ", " × ", StringComparison.Ordinal), head.Lead);
        if (Svg.WidthOf(text, 1.08 * SmallestFigure) > width && text.Split(" to ") is [string from, string to])
        {
            (text, lead) = (from, $"to {to}, {lead}");
        }

        bool fitsOneLine = Svg.WidthOf(text, 30) + Svg.WidthOf(" " + lead, 17) <= width;
        XElement figure = Figure(canvas.Left, canvas.Y + 76, text, width);
        figure.Add(fitsOneLine ? Svg.Element("tspan", "lead", Svg.At("dx", 3), " " + lead) : null);
        canvas.Add(
            Svg.Text("label", canvas.Left, canvas.Y + 42, Svg.Fitted(caption, width, 15)), Svg.Hoverable(head.Sentence, figure));
        canvas.Y += 78;
        foreach (string line in fitsOneLine ? [] : Svg.Wrapped(lead, width, 16))
        {
            canvas.Add(Svg.Text("lead", canvas.Left, canvas.Y += 23, line));
        }

        canvas.Y += 6;
        foreach (string fact in head.Facts)
        {
            canvas.Paragraph("small", fact, right);
        }
    }

    private static double DrawCost(Canvas canvas, string cost, IReadOnlyList<CostShare> shares, double left, double top)
    {
        double width = canvas.Right - left;
        canvas.Add(
            Svg.Text("label", left, top + 42, "COST"),
            Svg.Hoverable(cost, Figure(left, top + 76, Svg.Grouped(cost), width)),
            Svg.Rect("track", left, top + 90, width, 12, 3));
        (double x, double y) = (left, top + 104);
        foreach (CostShare term in shares)
        {
            y += 19;
            canvas.Add(Svg.Hoverable(
                term.Text,
                term.Share > 0 ? Svg.Rect($"bar {term.Paint}", x, top + 90, term.Share * width, 12, 3) : null,
                Svg.Rect($"bar {term.Paint}", left, y - 10, 12, 12, 3),
                Svg.Text("plain", left + 20, y, Svg.Fitted(Svg.Grouped(term.Text), width - 60, 12)),
                Svg.Text("small end", canvas.Right, y, (100 * term.Share).ToString("0", CultureInfo.InvariantCulture) + "%")));
            x += term.Share * width;
        }

        return y;
    }

    private static void DrawKey(Canvas canvas, Chart chart)
    {
        string Count(Timing timing) => chart.Counts.GetValueOrDefault(timing).ToString("N0", CultureInfo.InvariantCulture);

        (bool Applies, string Text, double Width, Func<double, double, XElement> Mark)[] entries =
        [
            (true, $"{Count(Timing.Early)} early", 26, (x, y) => Svg.Rect("bar early", x, y - 7, 26, 14, 3)),
            (true, $"{Count(Timing.OnTime)} on time", 26, (x, y) => Svg.Rect("bar ontime", x, y - 7, 26, 14, 3)),
            (true, $"{Count(Timing.Tardy)} tardy", 26, (x, y) => Svg.Rect("bar tardy", x, y - 7, 26, 14, 3)),
            (chart.Jobs.Any(job => job.Setup is not null), "set-up", 18, (x, y) => Svg.Rect("setup", x, y - 3.5, 18, 7)),
            (chart.Lanes.Any(lane => lane.Busy.Count > 0), "busy", 18, (x, y) => Svg.Rect("busy", x, y - 7, 18, 14, 3)),
            (chart.Lanes.Any(lane => lane.Ready is not null), "not free yet", 18,
                (x, y) => Svg.Rect("unready", x, y - 7, 18, 14, 3)),
            (chart.Jobs.Any(job => job.DueFrom is not null), "due window", 22, (x, y) => Svg.Rect("window", x, y - 8, 22, 16)),
            (chart.CommonDue is not null, "due date", 12, (x, y) => Svg.Line("dueline", x + 6, y - 8, x + 6, y + 8)),
            (chart.Jobs.Any(chart.HasOwnDue), chart.CommonDue is null ? "due date" : "agreed date", 12,
                (x, y) => Svg.DueMarker(x + 6, y)),
            (chart.HasReleases, "release", 12, (x, y) => Svg.ReleaseMarker(x + 10, y)),
            (chart.HasNamedRows && chart.Jobs.Any(job => job.Pieces.Length > 1), "interrupted", 22,
                (x, y) => Svg.Line("paused", x, y, x + 22, y)),
            (chart.Jobs.Any(job => job.After.Count > 0), "must end before", 16,
                (x, y) => Svg.Arrow([(x, y - 6), (x + 12, y - 6), (x + 12, y + 6)])),
            (chart.Jobs.Count > 0 && chart.Time.Over(chart.Jobs, canvas.Left, canvas.Right).Closed.Count > 0, "closed", 18,
                (x, y) => Svg.Rect("closed", x, y - 8, 18, 16)),
        ];
        (double left, double line) = (canvas.Left, canvas.Y + 26);
        foreach ((_, string text, double width, Func<double, double, XElement> mark) in entries.Where(entry => entry.Applies))
        {
            double room = width + 7 + Svg.WidthOf(text, 12);
            (left, line) = left + room > canvas.Right ? (canvas.Left, line + 24) : (left, line);
            canvas.Add(mark(left, line), Svg.Text("plain", left + width + 7, line + 4, text));
            left += room + (canvas.IsNarrow ? 12 : 19);
        }

        canvas.Y = line + 22;
    }
}
