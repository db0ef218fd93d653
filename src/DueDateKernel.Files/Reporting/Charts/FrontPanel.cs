namespace DueDateKernel.Files.Reporting.Charts;

/// <summary>The trade-off between the slack and the earliness cost, with the quoted point picked out.</summary>
internal static class FrontPanel
{
    private const double Height = 200;

    public static void Draw(Canvas canvas, Chart chart)
    {
        IReadOnlyList<ChartPoint> front = chart.Front;
        canvas.Heading("The trade-off", "The least earliness cost that each slack allows.");
        (double top, double bottom) = (canvas.Y + 16, canvas.Y + 16 + Height);
        Axis across = Padded(front.Select(point => point.Q), canvas.Left + 88, canvas.Right - 16);
        Axis up = Padded(front.Select(point => point.Earliness), bottom, top);
        canvas.Grid(across, top, bottom, "slack q");
        canvas.Add(Svg.Text("tick end", across.From - 10, top - 10, "earliness cost"));
        foreach ((double at, string label, _, _) in up.RoundValues(36))
        {
            canvas.Add(Svg.Line("grid", across.From, at, across.To, at), Svg.Text("tick end", across.From - 10, at + 4, label));
        }

        // A staircase: more slack gains nothing until it lets another job end last.
        IEnumerable<double> ends = front.Skip(1).Select(point => across[point.Q]).Append(across.To);
        canvas.Add(Svg.Path("front", front.Zip(ends).SelectMany(step =>
            new[] { (across[step.First.Q], up[step.First.Earliness]), (step.Second, up[step.First.Earliness]) })));
        foreach (ChartPoint point in front.OrderBy(point => point.IsQuoted))
        {
            (double x, double y) = (across[point.Q], up[point.Earliness]);
            canvas.Add(Svg.Hoverable(
                point.Tooltip,
                point.IsQuoted ? Svg.DueMarker(x, y, 9) : Svg.Dot("point", x, y, front.Count > 60 ? 2.5 : 4.5),
                !point.IsQuoted ? null
                : x > (across.From + across.To) / 2 ? Svg.Text("heading end", x - 13, y + 5, "quoted")
                : Svg.Text("heading", x + 10, y - 10, "quoted")));
        }
    }

    private static Axis Padded(IEnumerable<double> values, double from, double to)
    {
        (double low, double high) = (values.Min(), values.Max());
        double margin = 0.08 * (high > low ? high - low : Math.Max(1, high));
        return new(Math.Max(0, low - margin), high + margin, from, to);
    }
}
