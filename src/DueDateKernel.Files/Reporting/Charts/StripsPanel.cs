namespace DueDateKernel.Files.Reporting.Charts;

/// <summary>Many jobs close up: each machine's time, wrapped like a text into lines that have room for names.</summary>
internal static class StripsPanel
{
    private const double BarHeight = 24;

    public static void Draw(Canvas canvas, Chart chart)
    {
        canvas.Heading("Job by job", "The machine's time reads like a text. Each line has its own scale.");
        double name = chart.Jobs.Average(job => Svg.WidthOf(job.LongName, Bars.FontSize));
        int perLine = Math.Clamp((int)((canvas.Right - canvas.Left) / (name + 26)), 10, 25);
        foreach (IGrouping<int, ChartJob> jobs in chart.Jobs.GroupBy(job => job.Lane).OrderBy(lane => lane.Key))
        {
            if (chart.Lanes.Count > 1)
            {
                canvas.Add(Svg.Text("machine", canvas.Left, canvas.Y += 18, chart.Lanes[jobs.Key].Name.Within(80)));
                canvas.Y += 6;
            }

            IEnumerable<Piece> pieces = jobs.SelectMany(job => job.Pieces, (job, time) => new Piece(job, time));
            foreach (Piece[] line in pieces.OrderBy(piece => piece.Time.Start).Chunk(perLine))
            {
                double right = canvas.Left + ((canvas.Right - canvas.Left) * line.Length / perLine);
                double first = line[0].Job.Setup?.Start ?? line[0].Time.Start;
                DrawLine(canvas, chart, line, chart.Time.Between(first, line.Max(piece => piece.Time.End), canvas.Left, right));
            }
        }

        canvas.Y += 16;
    }

    private static void DrawLine(Canvas canvas, Chart chart, Piece[] line, Axis axis)
    {
        (double top, double bottom) = (canvas.Y + 6, canvas.Y + 6 + BarHeight);
        double middle = top + (BarHeight / 2);
        Tick[] ticks = [.. axis.Ticks(90)];
        canvas.Add(ticks.Select(tick => Svg.Line("axis", tick.At, bottom, tick.At, bottom + 5)));
        canvas.Y = canvas.Labels(ticks, bottom + 16) + 8;
        canvas.ClosedTime(axis, top - 4, bottom + 4);
        canvas.Add(Canvas.CommonWindow(chart, axis, top - 4, bottom + 4));
        foreach ((ChartJob job, (double Start, double End) time) in line)
        {
            double width = Math.Max(1.5, axis[time.End] - axis[time.Start] - 2);
            canvas.Add(Svg.Hoverable(
                job.Tooltip,
                Bars.Setup(job, axis, middle, BarHeight),
                Svg.Rect($"bar {job.Paint}", axis[time.Start] + 1, top, width, BarHeight, 3),
                Bars.Name(job, time, axis, middle)));
        }

        if (chart.CommonDue is var (due, _) && axis.Covers(due))
        {
            canvas.Add(Svg.Line("dueline", axis[due], top - 4, axis[due], bottom + 4), Svg.DueMarker(axis[due], top - 5));
        }
    }

    private sealed record Piece(ChartJob Job, (double Start, double End) Time);
}
