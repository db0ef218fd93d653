using System.Xml.Linq;

namespace DueDateKernel.Files.Reporting.Charts;

/// <summary>Many jobs close up: the machine's time, wrapped like a text into lines that have room for names.</summary>
internal static class StripsPanel
{
    private const double BarHeight = 24;
    private const double LineHeight = 54;
    private const double FontSize = 11;

    public static void Draw(Canvas canvas, Chart chart)
    {
        canvas.Heading("Job by job", "The machine's time reads like a text. Each line has its own scale.");
        double name = chart.Jobs.Average(job => Svg.WidthOf(job.Name, FontSize));
        int perLine = Math.Clamp((int)((Svg.Right - Svg.Left) / (name + 26)), 10, 25);
        IEnumerable<Stretch> stretches = chart.Jobs
            .SelectMany(job => job.Pieces.Select(piece => new Stretch(job, piece.Start, piece.End)))
            .OrderBy(stretch => stretch.Start);
        foreach (Stretch[] line in stretches.Chunk(perLine))
        {
            double right = Svg.Left + ((Svg.Right - Svg.Left) * line.Length / perLine);
            Axis axis = new(line[0].Start, line.Max(stretch => stretch.End), Svg.Left, right);
            DrawLine(canvas, chart, line, axis, canvas.Y + 6);
            canvas.Y += LineHeight;
        }

        canvas.Y += 16;
    }

    private static void DrawLine(Canvas canvas, Chart chart, Stretch[] line, Axis axis, double top)
    {
        double bottom = top + BarHeight;
        foreach ((double at, string label) in axis.SpacedTicks(90))
        {
            canvas.Add(Svg.Line("axis", at, bottom, at, bottom + 5), Svg.Text("tick middle", at, bottom + 16, label));
        }

        canvas.Add(line.Select(stretch => Bar(stretch, axis, top)));
        if (chart.CommonDue is var (due, _) && axis.Covers(due))
        {
            canvas.Add(Svg.Line("dueline", axis[due], top - 4, axis[due], bottom + 4), Svg.DueMarker(axis[due], top - 5));
        }
    }

    private static XElement Bar(Stretch stretch, Axis axis, double top)
    {
        (double left, double width) = (axis[stretch.Start], Math.Max(1.5, axis[stretch.End] - axis[stretch.Start] - 2));
        string name = Svg.Fitted(stretch.Job.Name, width - 2, FontSize);
        bool isNamed = name.Length > 3 || name == stretch.Job.Name;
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
