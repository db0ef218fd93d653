using System.Xml.Linq;

namespace DueDateKernel.Files.Reporting.Charts;

/// <summary>A drawing that grows downwards, one panel after another.</summary>
internal sealed class Canvas
{
    public List<XElement> Shapes { get; } = [];

    /// <summary>Where the next panel begins.</summary>
    public double Y { get; set; }

    public void Add(params IEnumerable<XElement?> shapes) => Shapes.AddRange(shapes.OfType<XElement>());

    public void Heading(string title, string remark)
    {
        Add(
            Svg.Line("grid", Svg.Left, Y, Svg.Right, Y),
            Svg.Text("heading", Svg.Left, Y + 30, title),
            Svg.Text("small end", Svg.Right, Y + 30, remark));
        Y += 48;
    }

    /// <summary>The line of a due date that all jobs share, with its label above.</summary>
    public void CommonDue(Chart chart, Axis axis, double top, double bottom)
    {
        if (chart.CommonDue is var (time, text))
        {
            string label = Svg.Fitted($"due {Svg.Grouped(text)}", 160, 12);
            (double x, double width) = (axis[time], Svg.WidthOf(label, 12) + 18);
            double middle = Math.Clamp(x, Svg.Left + (width / 2), Svg.Right - (width / 2));
            Add(
                Svg.Line("dueline", x, top - 6, x, bottom),
                Svg.Rect("pill", middle - (width / 2), top - 26, width, 20, 10),
                Svg.Text("pilltext middle", middle, top - 12, label));
        }
    }
}
