using System.Xml.Linq;

namespace DueDateKernel.Files.Reporting.Charts;

/// <summary>Many jobs close up: the machine's time, wrapped like a text into lines that have room for names.</summary>
internal static class StripsPanel
{
    private const double BarHeight = 24;
    private const double FontSize = 11;

    public static void Draw(Canvas canvas, Chart chart)
    {
        canvas.Heading("Job by job", "The machine's time reads like a text. Each line has its own scale.");
        double name = chart.Jobs.Average(job => Svg.WidthOf(job.LongName, FontSize));
        int perLine = Math.Clamp((int)((canvas.Right - canvas.Left) / (name + 26)), 10, 25);
        IEnumerable<Stretch> stretches = chart.Jobs
            .SelectMany(job => job.Pieces.Select(piece => new Stretch(job, piece.Start, piece.End)))
            .OrderBy(stretch => stretch.Start);
        foreach (Stretch[] line in stretches.Chunk(perLine))
        {
            double right = canvas.Left + ((canvas.Right - canvas.Left) * line.Length / perLine);
            Axis axis = chart.Time.Between(line[0].Start, line.Max(stretch => stretch.End), canvas.Left, right);
            DrawLine(canvas, chart, line, axis, canvas.Y + 6);
        }

        canvas.Y += 16;
    }

    private static void DrawLine(Canvas canvas, Chart chart, Stretch[] line, Axis axis, double top)
    {
        double bottom = top + BarHeight;
        Tick[] ticks = [.. axis.Ticks(90)];
        canvas.Add(ticks.Select(tick => Svg.Line("axis", tick.At, bottom, tick.At, bottom + 5)));
        canvas.Y = canvas.Labels(ticks, bottom + 16) + 8;
        canvas.ClosedTime(axis, top - 4, bottom + 4);
        canvas.Add(line.Select(stretch => Bar(stretch, axis, top)));
        if (chart.CommonDue is var (due, _) && axis.Covers(due))
        {
            canvas.Add(Svg.Line("dueline", axis[due], top - 4, axis[due], bottom + 4), Svg.DueMarker(axis[due], top - 5));
        }
    }

    private static XElement Bar(Stretch stretch, Axis axis, double top)
    {
        (double left, double width) = (axis[stretch.Start], Math.Max(1.5, axis[stretch.End] - axis[stretch.Start] - 2));
        string name = stretch.Job.Name.Within(Svg.CellsIn(width - 5, FontSize));
        bool isNamed = name.Length > 3 || name == stretch.Job.LongName;
        (double middle, double plate) = (left + 1 + (width / 2), Math.Min(width - 2, Svg.WidthOf(name, FontSize) + 6));
        return Svg.Hoverable(
            stretch.Job.Tooltip,
            Svg.Rect($"bar {stretch.Job.Paint}", left + 1, top, width, BarHeight, 3),
            isNamed && stretch.Job.Timing == Timing.Tardy
                ? Svg.Rect("hatch-ground", middle - (plate / 2), top + 5, plate, 14, 3)
                : null,
            isNamed ? Svg.Text($"middle on-{stretch.Job.Paint}", middle, top + (BarHeight / 2) + 4, name) : null);
    }

    private sealed record Stretch(ChartJob Job, double Start, double End);
}
