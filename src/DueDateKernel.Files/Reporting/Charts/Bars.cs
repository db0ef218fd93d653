using System.Xml.Linq;

namespace DueDateKernel.Files.Reporting.Charts;

/// <summary>A job's bars, as every panel draws them.</summary>
internal static class Bars
{
    public const double FontSize = 11;

    /// <summary>A stretch of time, wide enough to be seen.</summary>
    public static XElement Of(string style, Axis axis, (double Start, double End) time, double top, double height) =>
        Svg.Rect(style, axis[time.Start], top, Math.Max(1.5, axis[time.End] - axis[time.Start]), height, 3);

    /// <summary>The set-up, which is lower than the work so that it does not rest on colour, and then the pieces.</summary>
    public static IEnumerable<XElement> Marks(ChartJob job, Axis axis, double middle, double height) =>
    [
        .. Setup(job, axis, middle, height),
        .. job.Pieces.Select(piece => Of($"bar {job.Paint}", axis, piece, middle - (height / 2), height)),
    ];

    public static IEnumerable<XElement> Setup(ChartJob job, Axis axis, double middle, double height) =>
        job.Setup is var (start, end)
            ? [Svg.Rect("setup", axis[start], middle - (height / 4), Math.Max(1, axis[end] - axis[start]), height / 2)]
            : [];

    /// <summary>The name within a bar, if enough of it fits. On hatching it gets a plain ground.</summary>
    public static IEnumerable<XElement> Name(ChartJob job, (double Start, double End) piece, Axis axis, double middle)
    {
        (double width, double centre) = (axis[piece.End] - axis[piece.Start] - 2, (axis[piece.Start] + axis[piece.End]) / 2);
        string name = job.Name.Within(Svg.CellsIn(width - 5, FontSize));
        double plate = Math.Min(width - 2, Svg.WidthOf(name, FontSize) + 6);
        bool isVeiled = axis.Closed.Any(closed => closed.From < centre + (plate / 2) && closed.To > centre - (plate / 2));
        if (name.Length > 3 || name == job.LongName)
        {
            if (job.Timing == Timing.Tardy || isVeiled)
            {
                yield return Svg.Rect($"plate-{job.Paint}", centre - (plate / 2), middle - 7, plate, 14, 3);
            }

            yield return Svg.Text($"middle on-{job.Paint}{(job.IsNew ? " new" : "")}", centre, middle + 4, name);
        }
    }
}
