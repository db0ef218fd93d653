namespace DueDateKernel.Files.Reporting.Charts;

/// <summary>The trade-off between the slack and the earliness cost, with the quoted point picked out.</summary>
internal static class FrontPanel
{
    private const double Height = 200;
    private const double Left = Svg.Left + 88;

    public static void Draw(Canvas canvas, Chart chart)
    {
        IReadOnlyList<ChartPoint> front = chart.Front;
        canvas.Heading("The trade-off", "The least earliness cost that each slack allows.");
        (double top, double bottom) = (canvas.Y + 16, canvas.Y + 16 + Height);
        Axis across = Padded(front.Select(point => point.Q), Left, Svg.Right - 16);
        Axis up = Padded(front.Select(point => point.Earliness), bottom, top);
        canvas.Add(across.Grid(top, bottom, "slack q"), Svg.Text("tick end", Left - 10, top - 10, "earliness cost"));
        foreach ((double at, string label) in up.Ticks(36))
        {
            canvas.Add(Svg.Line("grid", Left, at, across.To, at), Svg.Text("tick end", Left - 10, at + 4, label));
        }

        canvas.Add(Svg.Path("front", front.Select(point => (across[point.Q], up[point.Earliness]))));
        foreach (ChartPoint point in front.OrderBy(point => point.IsQuoted))
        {
            (double x, double y) = (across[point.Q], up[point.Earliness]);
            canvas.Add(Svg.Hoverable(
                point.Tooltip,
                point.IsQuoted ? Svg.DueMarker(x, y, 9) : Svg.Dot("point", x, y, front.Count > 60 ? 2.5 : 4.5),
                point.IsQuoted ? Svg.Text("heading middle", x, y - 15, "quoted") : null));
        }

        canvas.Y = bottom + 56;
    }

    private static Axis Padded(IEnumerable<double> values, double from, double to)
    {
        (double low, double high) = (values.Min(), values.Max());
        double margin = 0.08 * (high > low ? high - low : Math.Max(1, high));
        return new(Math.Max(0, low - margin), high + margin, from, to);
    }
}
