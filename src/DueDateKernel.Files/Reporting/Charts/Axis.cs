using System.Xml.Linq;

namespace DueDateKernel.Files.Reporting.Charts;

/// <summary>Maps a range of values onto a range of pixels, and finds round values to mark in it.</summary>
internal sealed class Axis
{
    private readonly double _low;
    private readonly double _high;

    public Axis(double low, double high, double from, double to)
    {
        // A range too narrow to divide is widened, so that ticks always advance.
        double least = Math.Max(Math.Abs(low) * 1e-12, 1e-300);
        (_low, _high, From, To) = (low, high - low >= least ? high : low + Math.Max(1, Math.Abs(low) * 1e-3), from, to);
    }

    public double From { get; }

    public double To { get; }

    public double this[double value] => From + ((value - _low) / (_high - _low) * (To - From));

    /// <summary>An axis over all that happens to these jobs. It begins at 0 unless that would leave most of it empty.</summary>
    public static Axis OfTime(IReadOnlyList<ChartJob> jobs, double from, double to)
    {
        double first = jobs.Min(job => Math.Min(job.Due, job.Release > 0 ? job.Release : job.Pieces[0].Start));
        double last = jobs.Max(job => Math.Max(job.Due, job.Completion));
        return new(first > last / 2 ? first : Math.Min(0, first), last, from, to);
    }

    public bool Covers(double value) => value >= _low && value <= _high;

    /// <summary>Multiples of 1, 2 or 5 times a power of ten, at least this many pixels apart.</summary>
    public IEnumerable<(double At, string Label)> Ticks(double spacing)
    {
        double rough = (_high - _low) * spacing / Math.Abs(To - From);
        double power = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        double step = power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
        for (double multiple = Math.Ceiling((_low / step) - 1e-9); multiple <= (_high / step) + 1e-9; multiple++)
        {
            double value = (multiple * step) + 0.0;
            bool isPlain = step >= 1e-6 && Math.Abs(value) < 1e12;
            yield return (this[value], value.ToString(isPlain ? "#,0.######" : "G13", CultureInfo.InvariantCulture));
        }
    }

    /// <summary>The ticks of a horizontal axis, far enough apart for their labels.</summary>
    public IEnumerable<(double At, string Label)> SpacedTicks(double spacing) =>
        Ticks(Math.Max(spacing, Ticks(spacing).Select(tick => Svg.WidthOf(tick.Label, 11) + 16).DefaultIfEmpty().Max()));

    /// <summary>Upright grid lines, labelled below.</summary>
    public XElement Grid(double top, double bottom, string label) => Svg.Element(
        "g",
        null,
        SpacedTicks(56).Select(tick => Svg.Line("grid", tick.At, top, tick.At, bottom + 4)),
        SpacedTicks(56).Select(tick => Svg.Text("tick middle", tick.At, bottom + 18, tick.Label)),
        Svg.Line("axis", From, bottom, To, bottom),
        Svg.Text("tick middle", (From + To) / 2, bottom + 36, label));
}
