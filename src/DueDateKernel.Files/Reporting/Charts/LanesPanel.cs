using System.Xml.Linq;

namespace DueDateKernel.Files.Reporting.Charts;

/// <summary>The shop at a glance: a lane for each machine, with its jobs and the set-ups before them.</summary>
internal static class LanesPanel
{
    private const int MostTallLanes = 16;
    private const double FontSize = 13;

    // On a phone the words have a line of their own above each lane.
    public static void Draw(Canvas canvas, Chart chart)
    {
        bool isTall = chart.Lanes.Count <= MostTallLanes;
        double loads = WidthOfLoads(chart);
        double names = canvas.IsNarrow ? canvas.Right - canvas.Left - loads - 8 : Gutter(chart);

        // The panel below has the same scale, so that the eye can follow a job down.
        Axis axis = chart.HasNamedRows ? RowsPanel.AxisOf(canvas, chart) : OverviewPanel.AxisOf(canvas, chart);
        (double height, double bar, double words) = canvas.IsNarrow ? (52, 24, 18) : isTall ? (44, 28, 0) : (22d, 16d, 0d);
        double top = canvas.Y + (chart.CommonDue is null ? 0 : 22);
        double bottom = top + (height * chart.Lanes.Count) + 4;
        double MiddleOf(int lane) => top + ((lane + 0.5) * height) + (words / 2);

        canvas.Grid(axis, top, bottom, $"a lane for each machine; {chart.Time.Caption}{axis.Remark}");
        foreach ((int index, ChartLane lane) in chart.Lanes.Index())
        {
            double y = MiddleOf(index) - (bar / 2);
            canvas.Add(Svg.Rect("lane", axis.From, y, axis.To - axis.From, bar, 3), NotReady(lane, axis, y, bar));
            canvas.Add(lane.Busy.Select(run => Bars.Of("busy", axis, run, y, bar)));
        }

        ChartJob[] jobs = chart.IsSampled ? [] : [.. chart.Jobs];
        canvas.Add(Svg.Element(
            "g", "packed", jobs.Select(job => Svg.Hoverable(job.Tooltip, Bars.Marks(job, axis, MiddleOf(job.Lane), bar)))));
        canvas.ClosedTime(axis, top + words, bottom);
        canvas.CommonDue(chart, axis, top, bottom);
        canvas.Add(jobs.SelectMany(job => Bars.Name(job, job.Pieces[0], axis, MiddleOf(job.Lane))));
        foreach ((int index, ChartLane lane) in chart.Lanes.Index())
        {
            (double y, string load) = (MiddleOf(index) + 4.5 - words, Svg.Fitted(lane.Load, loads, 11));
            string name = lane.Name.Within(Svg.CellsIn(names, FontSize));
            canvas.Add(
                canvas.IsNarrow ? [Svg.Text("machine", canvas.Left, y - 4, name), Svg.Text("load end", canvas.Right, y - 4, load)]
                : isTall ? [Svg.Text("machine", canvas.Left, y - 7, name), Svg.Text("load", canvas.Left, y + 8, load)]
                : [Svg.Text("machine", canvas.Left, y, name)]);
        }
    }

    /// <summary>The room that the machines' names need beside their lanes on a wide screen.</summary>
    public static double Gutter(Chart chart) => chart.Lanes.Count == 0 ? 0 : Math.Clamp(
        chart.Lanes.Max(lane => Svg.WidthOf(lane.Name.Within(ChartJobs.MostNameCells), FontSize)),
        chart.Lanes.Count <= MostTallLanes ? WidthOfLoads(chart) : 0,
        200);

    private static double WidthOfLoads(Chart chart) => Math.Min(200, chart.Lanes.Max(lane => Svg.WidthOf(lane.Load, 11)));

    private static XElement? NotReady(ChartLane lane, Axis axis, double top, double height) =>
        lane.Ready is { } ready && Math.Min(axis[ready], axis.To) - axis.From is > 0 and double width
            ? Svg.Rect("unready", axis.From, top, width, height, 3)
            : null;
}
