using System.Xml.Linq;

namespace DueDateKernel.Files.Reporting.Charts;

/// <summary>A drawing that grows downwards, one panel after another, for a wide screen or for a phone.</summary>
internal sealed class Canvas(bool isNarrow)
{
    public List<XElement> Shapes { get; } = [];

    public bool IsNarrow => isNarrow;

    public double Width => isNarrow ? 360 : 960;

    public double Left => isNarrow ? 16 : 32;

    public double Right => Width - Left;

    /// <summary>Where the next panel begins.</summary>
    public double Y { get; set; }

    public void Add(params IEnumerable<XElement?> shapes) => Shapes.AddRange(shapes.OfType<XElement>());

    /// <summary>Small print, in as many lines as it needs between the left margin and an edge.</summary>
    public void Paragraph(string style, string text, double right)
    {
        double x = style.Contains("middle", StringComparison.Ordinal) ? (Left + right) / 2 : Left;
        foreach (string line in Svg.Wrapped(text, right - Left, 11.5))
        {
            Add(Svg.Text(style, x, Y += 17, line));
        }
    }

    public void Heading(string title, string remark)
    {
        Add(Svg.Line("grid", Left, Y, Right, Y), Svg.Text("heading", Left, Y += 30, title));
        Paragraph("small", remark, Right);
        Y += 14;
    }

    /// <summary>Upright grid lines, labelled below, with a caption. The panel ends there.</summary>
    public void Grid(Axis axis, double top, double bottom, string caption)
    {
        Tick[] ticks = [.. axis.Ticks(56)];
        Add(ticks.Select(tick => Svg.Line("grid", tick.At, top, tick.At, bottom + 4)));
        Add(Svg.Line("axis", axis.From, bottom, axis.To, bottom));
        Y = Labels(ticks, bottom + 18) + 2;
        Paragraph("tick middle", caption, Right);
        Y += 20;
    }

    /// <summary>The labels of ticks, kept on the canvas. Returns the height of their last line.</summary>
    public double Labels(Tick[] ticks, double y)
    {
        XElement Label(Tick tick, string text, double line)
        {
            double half = Math.Min(Svg.WidthOf(text, 11), Width - 8) / 2;
            return Svg.Text("tick middle", Math.Clamp(tick.LabelAt, half + 4, Width - half - 4), line, text);
        }

        Add(ticks.Select(tick => Label(tick, tick.Label, y)));
        Add(ticks.Select(tick => tick.Below is null ? null : Label(tick, tick.Below, y + 14)));
        return ticks.Any(tick => tick.Below is not null) ? y + 14 : y;
    }

    /// <summary>Veils the time in which the shop is closed.</summary>
    public void ClosedTime(Axis axis, double top, double bottom) =>
        Add(axis.Closed.Select(span => Svg.Rect("closed", span.From, top, span.To - span.From, bottom - top)));

    /// <summary>As much as the axis shows of a window that all jobs share.</summary>
    public static XElement? CommonWindow(Chart chart, Axis axis, double top, double bottom)
    {
        if (chart is not { CommonDueFrom: { } from, CommonDue.Time: var to })
        {
            return null;
        }

        (double left, double right) = (Math.Max(axis.From, axis[from]), Math.Min(axis.To, axis[to]));
        return left < right ? Svg.Rect("window", left, top, right - left, bottom - top) : null;
    }

    /// <summary>The line of a due date that all jobs share, with its label above.</summary>
    public void CommonDue(Chart chart, Axis axis, double top, double bottom)
    {
        if (chart.CommonDue is var (time, text) && axis.Covers(time))
        {
            string label = Svg.Fitted($"due {Svg.Grouped(text)}", 240, 12);
            (double x, double width) = (axis[time], Svg.WidthOf(label, 13) + 16);
            double middle = Math.Clamp(x, Left + (width / 2), Right - (width / 2));
            Add(
                CommonWindow(chart, axis, top - 6, bottom),
                Svg.Line("dueline", x, top - 6, x, bottom),
                Svg.Rect("pill", middle - (width / 2), top - 26, width, 20, 10),
                Svg.Text("pilltext middle", middle, top - 12, label));
        }
    }
}
