using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace DueDateKernel.Files.Reporting.Charts;

/// <summary>The few shapes that charts are made of. They are XML nodes, so text in them can never become markup.</summary>
internal static partial class Svg
{
    // Fonts differ between machines, so text is given room by a generous average of a character's width.
    private const double CellPerFontSize = 0.58;

    private static readonly XNamespace Namespace = "http://www.w3.org/2000/svg";

    public static XElement Element(string name, string? style, params object?[] content) =>
        new(Namespace + name, style is null ? null : new XAttribute("class", style), content);

    public static XAttribute At(string name, double value) => new(name, Number(value));

    public static string Number(double value) => (Math.Round(value, 2) + 0.0).ToString(CultureInfo.InvariantCulture);

    public static XElement Rect(string style, double x, double y, double width, double height, double radius = 0) =>
        Element(
            "rect",
            style,
            At("x", x),
            At("y", y),
            At("width", width),
            At("height", height),
            radius > 0 ? At("rx", radius) : null);

    public static XElement Line(string style, double x1, double y1, double x2, double y2) =>
        Element("line", style, At("x1", x1), At("y1", y1), At("x2", x2), At("y2", y2));

    public static XElement Dot(string style, double x, double y, double radius) =>
        Element("circle", style, At("cx", x), At("cy", y), At("r", radius));

    public static XElement Text(string style, double x, double y, string text) =>
        Element("text", style, At("x", x), At("y", y), text);

    public static XElement Path(string style, IEnumerable<(double X, double Y)> points, bool closed = false)
    {
        string steps = string.Join('L', points.Select(point => $"{Number(point.X)} {Number(point.Y)}"));
        return Element("path", style, new XAttribute("d", $"M{steps}{(closed ? "Z" : "")}"));
    }

    /// <summary>A group that shows its tooltip, and lights up, under the pointer.</summary>
    public static XElement Hoverable(string tooltip, params object?[] content) =>
        Element("g", "item", Element("title", null, tooltip), content);

    public static XElement DueMarker(double x, double y, double size = 5.5) =>
        Path("due", [(x, y - size), (x + size, y), (x, y + size), (x - size, y)], closed: true);

    /// <summary>The time in which a job is neither early nor tardy.</summary>
    public static XElement Window(double from, double to, double y, double height) =>
        Rect("window", Math.Min(from, to), y - (height / 2), Math.Abs(to - from), height);

    /// <summary>A triangle whose tip touches the release.</summary>
    public static XElement ReleaseMarker(double x, double y, double size = 5) =>
        Path("release", [(x - (1.5 * size), y - size), (x, y), (x - (1.5 * size), y + size)], closed: true);

    /// <summary>A line whose head points down at its last point.</summary>
    public static XElement Arrow((double X, double Y)[] points)
    {
        (double x, double y) = points[^1];
        return Element("g", null, Path("arc", points), Path("arrowhead", [(x - 3, y - 5), (x + 3, y - 5), (x, y)], closed: true));
    }

    /// <summary>Groups the digits of the long whole parts in a text of our own, as the axes do.</summary>
    public static string Grouped(string figures) => LongWholePart.Replace(
        figures,
        digits => BigInteger.Parse(digits.Value, CultureInfo.InvariantCulture).ToString("N0", CultureInfo.InvariantCulture));

    public static double WidthOf(string text, double fontSize) => SafeText.Width(text) * fontSize * CellPerFontSize;

    public static int CellsIn(double width, double fontSize) => (int)((width / (fontSize * CellPerFontSize)) + 0.01);

    public static string Fitted(string text, double width, double fontSize) => SafeText.Shortened(text, CellsIn(width, fontSize));

    /// <summary>A text broken into lines at its spaces. A word that is longer than a line is cut.</summary>
    public static List<string> Wrapped(string text, double width, double fontSize)
    {
        List<string> lines = [];
        foreach (string word in text.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (lines is [.., string last] && WidthOf($"{last} {word}", fontSize) <= width)
            {
                lines[^1] = $"{last} {word}";
            }
            else
            {
                lines.Add(Fitted(word, width, fontSize));
            }
        }

        return lines;
    }

    [GeneratedRegex("(?<![.0-9])[0-9]{5,}")]
    private static partial Regex LongWholePart { get; }
}
