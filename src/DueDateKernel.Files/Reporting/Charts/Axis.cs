namespace DueDateKernel.Files.Reporting.Charts;

/// <summary>A mark on an axis. The label of a day stands in that day, and may have a second line.</summary>
internal readonly record struct Tick(double At, string Label, double LabelAt, string? Below = null);

/// <summary>Maps a range of values onto a range of pixels, and finds round values to mark in it.</summary>
internal class Axis
{
    public Axis(double low, double high, double from, double to)
    {
        // A range too narrow to divide is widened, so that ticks always advance.
        double least = Math.Max(Math.Abs(low) * 1e-12, 1e-300);
        (Low, High, From, To) = (low, high - low >= least ? high : low + Math.Max(1, Math.Abs(low) * 1e-3), from, to);
    }

    public double From { get; }

    public double To { get; }

    /// <summary>The stretches, in pixels, in which the shop is closed.</summary>
    public virtual IReadOnlyList<(double From, double To)> Closed => [];

    /// <summary>What the caption must add about the closed time.</summary>
    public virtual string Remark => "";

    protected double Low { get; }

    protected double High { get; }

    public double this[double value] => From + ((value - Low) / (High - Low) * (To - From));

    public bool Covers(double value) => value >= Low && value <= High;

    /// <summary>The ticks of a horizontal axis: at least this many pixels apart, and far enough for their labels.</summary>
    public virtual IEnumerable<Tick> Ticks(double spacing) => RoundValues(
        Math.Max(spacing, RoundValues(spacing).Select(tick => Svg.WidthOf(tick.Label, 11) + 16).DefaultIfEmpty().Max()));

    /// <summary>Multiples of 1, 2 or 5 times a power of ten, at least this many pixels apart.</summary>
    public IEnumerable<Tick> RoundValues(double spacing)
    {
        double rough = (High - Low) * spacing / Math.Abs(To - From);
        double power = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        double step = power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
        for (double multiple = Math.Ceiling((Low / step) - 1e-9); multiple <= (High / step) + 1e-9; multiple++)
        {
            double value = (multiple * step) + 0.0;
            string format = step >= 1e-6 && Math.Abs(value) < 1e15 ? "#,0.######" : "G13";
            yield return new(this[value], value.ToString(format, CultureInfo.InvariantCulture), this[value]);
        }
    }
}
