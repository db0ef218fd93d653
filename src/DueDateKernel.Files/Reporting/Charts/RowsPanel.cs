using System.Xml.Linq;

namespace DueDateKernel.Files.Reporting.Charts;

/// <summary>The Gantt chart proper, for few jobs: a named row for each.</summary>
internal static class RowsPanel
{
    public const int MostJobs = 60;

    private const int MostMachineCells = 12;
    private const double FontSize = 13;

    public static Axis AxisOf(Canvas canvas, Chart chart)
    {
        (double tags, double names, double deviations) = Widths(canvas, chart);
        double left = canvas.Left + Math.Max(tags + names, LanesPanel.Gutter(chart)) + 20;
        return canvas.IsNarrow
            ? chart.Time.Over(chart.Jobs, canvas.Left + 6, canvas.Right - 6)
            : chart.Time.Over(chart.Jobs, left, canvas.Right - deviations - 20);
    }

    // On a phone the words have a line of their own above each bar.
    public static void Draw(Canvas canvas, Chart chart)
    {
        (double tags, double names, double deviations) = Widths(canvas, chart);
        Axis axis = AxisOf(canvas, chart);
        bool isDense = chart.Jobs.Count > 16;
        (double height, double bar, double words) = canvas.IsNarrow ? (42, 14, 18) : isDense ? (22, 12.5, 0) : (32d, 20d, 0d);
        double top = canvas.Y + (chart.CommonDue is null ? 0 : 22);
        double bottom = top + (height * chart.Jobs.Count) + 4;
        double MiddleOf(int number) => top + ((number - 0.5) * height) + (words / 2);

        string[] labels = Labels(chart.Jobs, Svg.CellsIn(names, FontSize));
        canvas.Grid(axis, top, bottom, chart.Time.Caption + axis.Remark);
        foreach (ChartJob job in chart.Jobs)
        {
            string style = (isDense || canvas.IsNarrow) && job.Number % 2 == 1 ? "row banded" : "row";
            canvas.Add(Svg.Hoverable(
                job.Tooltip,
                Svg.Rect(style, canvas.Left - 8, top + ((job.Number - 1) * height), canvas.Right - canvas.Left + 16, height, 4),
                chart.HasOwnDue(job) && job.DueFrom is { } from
                    ? Svg.Window(axis[from], axis[job.Due], MiddleOf(job.Number), bar + 6)
                    : null,
                Marks(job, axis, MiddleOf(job.Number), bar)));
        }

        // Over the bars, since their work pauses there.
        canvas.ClosedTime(axis, top, bottom);
        canvas.CommonDue(chart, axis, top, bottom);
        foreach (ChartJob job in chart.Jobs)
        {
            // An arc leaves its job's end downwards, and turns just above the bar that waits for it.
            (double start, double above) = (axis[job.Pieces[0].Start], MiddleOf(job.Number) - (bar / 2));
            canvas.Add(job.After.Select(number => (X: axis[chart.Jobs[number - 1].Completion], Y: MiddleOf(number) + (bar / 2)))
                .Select(end => Svg.Arrow([end, (end.X, above - 7), (start, above - 7), (start, above)])));
        }

        foreach ((ChartJob job, string label) in chart.Jobs.Zip(labels))
        {
            double y = MiddleOf(job.Number) + 4.5 - words;
            canvas.Add(
                tags == 0 ? null : Svg.Text("load", canvas.Left, y, TagOf(chart, job)),
                Svg.Text(job.IsNew ? "name new" : "name", canvas.Left + tags, y, label),
                Svg.Text($"name end say-{job.Paint}", canvas.Right, y, Svg.Fitted(job.Deviation, deviations, FontSize)));
            canvas.Add(chart.HasOwnDue(job) ? Svg.DueMarker(axis[job.Due], MiddleOf(job.Number)) : null);
        }
    }

    // Of the columns of words: the machines, if there are several, the jobs' names, and how early or tardy they are.
    private static (double Tags, double Names, double Deviations) Widths(Canvas canvas, Chart chart)
    {
        double tags = chart.Lanes.Count > 1 ? chart.Jobs.Max(job => Svg.WidthOf(TagOf(chart, job), 11)) + 14 : 0;
        double deviations = Math.Min(150, chart.Jobs.Max(job => Svg.WidthOf(job.Deviation, FontSize)));
        double names = canvas.IsNarrow
            ? canvas.Right - canvas.Left - tags - deviations - 8
            : Math.Clamp(chart.Jobs.Max(job => Svg.WidthOf(job.LongName, FontSize)), 24, 240);
        return (tags, names, deviations);
    }

    private static string TagOf(Chart chart, ChartJob job) => chart.Lanes[job.Lane].Name.Within(MostMachineCells);

    // Names that differ only in how often a letter repeats are told apart by their place in the order.
    private static string[] Labels(IReadOnlyList<ChartJob> jobs, int cells)
    {
        string[] labels = [.. jobs.Select(job => job.Name.Within(cells))];
        return
        [
            .. jobs.Zip(labels, (job, label) => labels.Count(label) == 1 ? label : $"{job.Name.Within(cells - 4)} #{job.Number}"),
        ];
    }

    private static IEnumerable<XElement> Marks(ChartJob job, Axis axis, double middle, double height)
    {
        (double start, double end, double due) = (axis[job.Pieces[0].Start], axis[job.Completion], axis[job.Target]);
        double? release = job.Release is { } time && axis.Covers(time) ? axis[time] : null;
        if (release is not null)
        {
            yield return Svg.Line("waiting", release.Value, middle, start, middle);
        }

        if (job.Pieces.Length > 1)
        {
            yield return Svg.Line("paused", start, middle, end, middle);
        }

        if (job.Timing != Timing.OnTime)
        {
            yield return Svg.Line(job.Timing == Timing.Early ? "lead-time" : "overrun", end, middle, due, middle);
        }

        foreach (XElement bar in Bars.Marks(job, axis, middle, height))
        {
            yield return bar;
        }

        if (release is not null)
        {
            yield return Svg.ReleaseMarker(release.Value, middle);
        }
    }
}
