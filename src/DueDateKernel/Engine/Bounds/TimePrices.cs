using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Engine;

/// <summary>
/// A price on machine time that is constant within each of some equal stretches, and zero outside them. If every job buys
/// the time that suits it best, what they pay and suffer, less the worth of all the time, is a bound at any prices.
/// </summary>
internal sealed class TimePrices(double begin, double width, int count)
{
    // What the excess of the last step, and that of the next stretch, still count for.
    private const double Recall = 0.6;
    private const double Spread = 0.6;

    // What all the time before each stretch costs.
    private readonly double[] _before = new double[count + 1];
    private readonly double[] _prices = new double[count + 1];
    private readonly double[] _covers = new double[count + 2];

    // By stretch: the share of it that was bought, less 1. It is the slope of the bound in that price.
    private readonly double[] _excess = new double[count];
    private long _work;

    public int Count => count;

    public double Width => width;

    public double Worth => _before[count];

    /// <summary>At most what rounding adds to the price of one job's time.</summary>
    public double Error => Rounding.Error(count) * Worth * (1 + (Math.Abs(begin) / width));

    /// <summary>The operations since the last call.</summary>
    public long TakeWork()
    {
        (long work, _work) = (_work, 0);
        return work;
    }

    public void Set(ReadOnlySpan<double> prices)
    {
        prices.CopyTo(_prices);
        for (int stretch = 0; stretch < count; stretch++)
        {
            _before[stretch + 1] = _before[stretch] + (prices[stretch] * width);
        }

        Array.Fill(_excess, -1);
        Array.Clear(_covers);
        _work += 20L * count;
    }

    /// <summary>Buys the cheapest time for a job that ends at <paramref name="earliest"/> or later.</summary>
    /// <param name="duration">Its duration.</param>
    /// <param name="earliest">Its earliest end.</param>
    /// <param name="window">Its due dates, and its costs outside them.</param>
    /// <param name="tilt">The slope of its cost within the window, counted from the cheaper end.</param>
    public (double Cost, double End) Buy(double duration, double earliest, TargetWindow window, double tilt)
    {
        double cheaper = tilt > 0 ? window.Low : window.High;
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        double CostAt(double end) =>
            window.CostAt(end) + (tilt * (double.MinNative(double.MaxNative(end, window.Low), window.High) - cheaper));

        // The cost is linear between the points at which the job starts or ends on a border, or meets its window.
        (double least, double best) = (double.PositiveInfinity, earliest);
        foreach (double end in (ReadOnlySpan<double>)[earliest, Math.Max(earliest, window.Low), Math.Max(earliest, window.High)])
        {
            double cost = CostAt(end) + Until(end) - Until(end - duration);
            (least, best) = cost < least ? (cost, end) : (least, best);
        }

        // Further from the window than this, the distance alone costs more.
        double from = Math.Max(earliest, window.EarlyRate > 0 ? window.Low - (least / window.EarlyRate) : earliest);
        double to = window.LateRate > 0 ? window.High + (least / window.LateRate) : double.PositiveInfinity;
        int whole = (int)Math.Min(duration / width, count);
        double part = duration - (whole * width);
        (int first, int last) = Borders(from, to);
        for (int border = first; border <= last; border++)
        {
            int start = border - whole;
            double paid = _before[border] - (start > 0 ? _before[start] - (part * _prices[start - 1]) : 0);
            double end = begin + (border * width);
            double cost = paid + CostAt(end);
            (least, best) = cost < least ? (cost, end) : (least, best);
        }

        _work += 100 + (7 * Math.Max(0, last - first));
        (first, last) = Borders(from - duration, to - duration);
        for (int border = first; border <= last; border++)
        {
            int stop = Math.Min(border + whole, count);
            double end = begin + (border * width) + duration;
            double cost = _before[stop] + (part * _prices[stop]) - _before[border] + CostAt(end);
            (least, best) = cost < least ? (cost, end) : (least, best);
        }

        Cover(best, 1);
        Cover(best - duration, -1);
        return (least, best);
    }

    /// <summary>Totals the purchases, once every job has bought.</summary>
    public void CloseSale()
    {
        double covering = 0;
        for (int stretch = count - 1; stretch >= 0; stretch--)
        {
            _excess[stretch] += covering += _covers[stretch + 1];
        }
    }

    /// <summary>Polyak's step, which would raise the bound by <paramref name="gain"/> if it were linear.</summary>
    /// <remarks>
    /// Jobs rush to any small dip, so the excess is ragged until it is smoothed over time and over the last steps.
    /// </remarks>
    public void Step(Span<double> prices, Span<double> direction, double gain)
    {
        double carried = 0;
        for (int stretch = 0; stretch < count; stretch++)
        {
            double mean = _excess[stretch] + (Recall * direction[stretch]);
            direction[stretch] = prices[stretch] > 0 ? mean : Math.Max(0, mean);
            _excess[stretch] = carried = direction[stretch] + (Spread * carried);
        }

        double norm = carried = 0;
        for (int stretch = count - 1; stretch >= 0; stretch--)
        {
            _excess[stretch] += carried;
            carried = Spread * (direction[stretch] + carried);
            norm += _excess[stretch] * direction[stretch];
        }

        // An excess that is zero but for rounding points nowhere.
        double length = norm > 1e-12 ? gain / (norm * width) : 0;
        TensorPrimitives.MultiplyAdd(_excess, length, prices, prices);
        TensorPrimitives.Max(prices, 0, prices);
    }

    private double Position(double time) => Math.Clamp((time - begin) / width, 0, count);

    private (int First, int Last) Borders(double from, double to) =>
        ((int)Math.Min(Math.Ceiling(Math.Max(0, (from - begin) / width)), count + 1),
            (int)Math.Floor(Math.Clamp((to - begin) / width, -1, count)));

    private double Until(double time)
    {
        double position = Position(time);
        return _before[(int)position] + ((position - (int)position) * width * _prices[(int)position]);
    }

    // Books all the time before a moment, or takes it back.
    private void Cover(double time, double sign)
    {
        double position = Position(time);
        _covers[(int)position] += sign;
        if (position < count)
        {
            _excess[(int)position] += sign * (position - (int)position);
        }
    }
}
