using System.Xml.Linq;

namespace DueDateKernel.Files.Reporting.Charts;

/// <summary>Many jobs at a glance: a thin row for each, shaded from its end to its due date.</summary>
internal static class OverviewPanel
{
    private const double Height = 400;

    public static Axis AxisOf(Canvas canvas, Chart chart) => chart.Time.Over(
        chart.Jobs, canvas.Left + Math.Max(64, canvas.IsNarrow ? 0 : LanesPanel.Gutter(chart) + 16), canvas.Right - 16);

    public static void Draw(Canvas canvas, Chart chart)
    {
        Axis axis = AxisOf(canvas, chart);
        double top = canvas.Y + (chart.CommonDue is null ? 4 : 22);
        double height = Height / chart.Jobs.Count;
        string sample = chart.IsSampled ? $", {Figures.Count(chart.Jobs.Count, "job")} shown at even steps" : "";
        string rows = $"one row for each job in order of completion, shaded to its due date{sample}";
        canvas.Grid(axis, top, top + Height, $"{chart.Time.Caption}; {rows}{axis.Remark}");
        canvas.ClosedTime(axis, top, top + Height);
        canvas.Add(new Axis(0, chart.JobCount, top, top + Height).RoundValues(50).Skip(1)
            .Select(tick => Svg.Text("tick end", axis.From - 12, tick.At + 4, $"#{tick.Label}")));

        // One outline for a run of like jobs: a shape for each would show seams.
        for (int first = 0, count; first < chart.Jobs.Count; first += count)
        {
            ChartJob[] run = [.. chart.Jobs.Skip(first).TakeWhile(job => job.Timing == chart.Jobs[first].Timing)];
            double TopOf(int row) => top + ((first + row) * height);
            IEnumerable<(double, double)> Edge(Func<ChartJob, double> time) =>
                run.SelectMany((job, row) => new[] { (axis[time(job)], TopOf(row)), (axis[time(job)], TopOf(row + 1)) });

            static double Target(ChartJob job) => job.Timing == Timing.OnTime ? job.Completion : job.Target;

            (double, double)[] outline = [.. Edge(job => job.Completion), .. Edge(Target).Reverse()];
            canvas.Add(Svg.Path($"shade {run[0].Paint}", outline, closed: true));
            count = run.Length;
        }

        canvas.Add(chart.Jobs.Select((job, row) => Row(chart, job, axis, top + (row * height), height)));
        canvas.CommonDue(chart, axis, top, top + Height);
    }

    private static XElement Row(Chart chart, ChartJob job, Axis axis, double top, double height)
    {
        (double middle, double bar, double marker) = (top + (height / 2), Math.Max(2, height), Math.Clamp(height * 0.6, 1.8, 4));
        return Svg.Hoverable(
            job.Tooltip,
            Svg.Rect("row", axis.From, top, axis.To - axis.From, height),
            chart.HasOwnDue(job) && job.DueFrom is { } from ? Fine(Svg.Window(axis[from], axis[job.Due], middle, height)) : null,
            job.Pieces.Select(piece => (Left: axis[piece.Start], Width: Math.Max(2, axis[piece.End] - axis[piece.Start])))
                .Select(piece => Svg.Rect($"solid-{job.Paint}", piece.Left, middle - (bar / 2), piece.Width, bar)),
            job.Release is { } release && axis.Covers(release)
                ? Fine(Svg.ReleaseMarker(axis[release], middle, marker * 0.85))
                : null,
            chart.HasOwnDue(job) ? Fine(Svg.DueMarker(axis[job.Due], middle, marker)) : null);
    }

    private static XElement Fine(XElement marker)
    {
        marker.Attribute("class")!.Value += " fine";
        return marker;
    }
}
