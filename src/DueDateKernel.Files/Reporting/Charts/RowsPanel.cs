using System.Xml.Linq;

namespace DueDateKernel.Files.Reporting.Charts;

/// <summary>The Gantt chart proper, for few jobs: a named row for each.</summary>
internal static class RowsPanel
{
    public const int MostJobs = 60;

    private const double FontSize = 13;

    public static void Draw(Canvas canvas, Chart chart)
    {
        double names = Math.Clamp(chart.Jobs.Max(job => Svg.WidthOf(job.Name, FontSize)), 24, 210);
        double deviations = Math.Min(150, chart.Jobs.Max(job => Svg.WidthOf(job.Deviation, FontSize)));
        Axis axis = Axis.OfTime(chart.Jobs, Svg.Left + names + 20, Svg.Right - deviations - 20);
        bool isDense = chart.Jobs.Count > 16;
        double height = isDense ? 22 : 32;
        double top = canvas.Y + (chart.CommonDue is null ? 0 : 22);
        double bottom = top + (height * chart.Jobs.Count) + 4;
        canvas.Add(axis.Grid(top, bottom, chart.TimeLabel));
        foreach ((int row, ChartJob job) in chart.Jobs.Index())
        {
            double middle = top + ((row + 0.5) * height);
            string style = isDense && row % 2 == 0 ? "row banded" : "row";
            canvas.Add(Svg.Hoverable(
                job.Tooltip,
                Svg.Rect(style, Svg.Left - 8, middle - (height / 2), Svg.Right - Svg.Left + 16, height, 4),
                Svg.Text("name", Svg.Left, middle + 4.5, Svg.Fitted(job.Name, names, FontSize)),
                Marks(chart, job, axis, middle, height - (height / 4) - 4),
                Svg.Text($"name end say-{job.Paint}", Svg.Right, middle + 4.5, Svg.Fitted(job.Deviation, deviations, FontSize))));
        }

        canvas.CommonDue(chart, axis, top, bottom);
        canvas.Y = bottom + 56;
    }

    private static IEnumerable<XElement> Marks(Chart chart, ChartJob job, Axis axis, double middle, double height)
    {
        (double start, double end, double due) = (axis[job.Pieces[0].Start], axis[job.Completion], axis[job.Due]);
        bool showsRelease = chart.HasReleases && axis.Covers(job.Release);
        if (showsRelease)
        {
            yield return Svg.Line("waiting", axis[job.Release], middle, start, middle);
        }

        if (job.Pieces.Length > 1)
        {
            yield return Svg.Line("paused", start, middle, end, middle);
        }

        if (job.Timing != Timing.OnTime)
        {
            yield return Svg.Line(job.Timing == Timing.Early ? "lead-time" : "overrun", end, middle, due, middle);
        }

        foreach ((double from, double to) in job.Pieces)
        {
            yield return Svg.Rect(
                $"bar {job.Paint}", axis[from], middle - (height / 2), Math.Max(1.5, axis[to] - axis[from]), height, 3);
        }

        if (showsRelease)
        {
            yield return Svg.ReleaseMarker(axis[job.Release], middle);
        }

        if (chart.CommonDue is null)
        {
            yield return Svg.DueMarker(due, middle);
        }
    }
}
