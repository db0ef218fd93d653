using DueDateKernel.Primitives;

namespace DueDateKernel.Search;

/// <summary>
/// The multipliers of one class of identical machines in the Lagrangian relaxation of their capacity. They are constant within
/// each of some equal periods, and zero outside them. A job is charged their integral over the time in which it runs.
/// </summary>
internal sealed class CapacityMultipliers(int periods, int machines)
{
    // The multipliers and their integrals up to each period, both with as much room again on either side.
    private readonly double[] _multipliers = new double[(3 * periods) + 3];
    private readonly double[] _integrals = new double[(3 * periods) + 3];

    // By period: the machines in use less those that there are. It is the slope of the dual in that multiplier.
    private readonly double[] _excess = new double[periods];
    private readonly double[] _covers = new double[periods + 1];
    private double _begin;
    private double _width;

    /// <summary>What the capacity is worth: the integral over all time, for every machine.</summary>
    public double Total => machines * _integrals[^1];

    /// <summary>At most what rounding adds to one job's charge.</summary>
    public double Error => Rounding.Error(periods) * _integrals[^1] * (1 + (Math.Abs(_begin) / _width));

    /// <summary>The operations so far, which the caller takes and clears.</summary>
    public long Work { get; set; }

    private int Zero => periods + 1;

    /// <summary>Begins an evaluation of the dual.</summary>
    public void Load(ReadOnlySpan<double> multipliers, double begin, double width)
    {
        (_begin, _width, double integral) = (begin, width, 0);
        multipliers.CopyTo(_multipliers.AsSpan(Zero));
        for (int period = 0; period < periods; period++)
        {
            _integrals[Zero + period + 1] = integral += multipliers[period] * width;
        }

        _integrals.AsSpan(Zero + periods).Fill(integral);
        Array.Fill(_excess, -machines);
        Array.Clear(_covers);
        Work += 16L * periods;
    }

    /// <summary>The subproblem of one job: the completion at which its cost and its charge are least.</summary>
    /// <param name="duration">Its time on these machines.</param>
    /// <param name="earliest">Its earliest completion.</param>
    /// <param name="cost">Its cost.</param>
    /// <param name="tilt">The slope of its cost within its window, counted from the cheaper end.</param>
    /// <param name="guess">A completion that may be good.</param>
    public (double Cost, double End) Cheapest(
        double duration, double earliest, in CompletionCost<double> cost, double tilt, double guess)
    {
        var within = CostLine.Through(tilt > 0 ? cost.From : cost.Until, tilt);
        ConvexLines lines = new(
            CostLine.Through(cost.From, -cost.EarlyRate) + new CostLine(within.At(cost.From), 0),
            within,
            CostLine.Through(cost.Until, cost.LateRate) + new CostLine(within.At(cost.Until), 0),
            cost.Until,
            cost.LateFee);

        // The sum is linear between the points at which the job starts or ends on a border, or meets its window.
        (double least, double best) = (double.PositiveInfinity, earliest);
        foreach (double wish in (ReadOnlySpan<double>)[earliest, cost.From, cost.Until, guess])
        {
            double end = double.MaxNative(earliest, wish);
            double total = lines.At(end) + IntegralTo(end) - IntegralTo(end - duration);
            (least, best) = total < least ? (total, end) : (least, best);
        }

        // Further from the window than this, the distance alone costs more.
        double from = cost.EarlyRate > 0 ? double.MaxNative(earliest, cost.From - (least / cost.EarlyRate)) : earliest;
        double to = least <= cost.LateFee ? cost.Until
            : cost.LateRate > 0 ? cost.Until + (least / cost.LateRate)
            : double.PositiveInfinity;
        int whole = (int)Math.Min(duration / _width, periods);
        double part = duration - (whole * _width);
        foreach (bool endsOnBorder in (ReadOnlySpan<bool>)[true, false])
        {
            double lead = endsOnBorder ? 0 : duration;
            int first = (int)Math.Min(Math.Ceiling(Math.Max(0, (from - lead - _begin) / _width)), periods + 1);
            int count = Math.Max(0, (int)Math.Floor(Math.Clamp((to - lead - _begin) / _width, -1, periods)) + 1 - first);
            int start = Zero + first - (endsOnBorder ? whole : 0);
            double firstEnd = _begin + (first * _width) + lead;
            (double total, int index) = new IntervalScan(
                _integrals.AsSpan(start, count),
                _integrals.AsSpan(start + whole, count),
                _multipliers.AsSpan(endsOnBorder ? start - 1 : start + whole, count),
                part,
                new(firstEnd, _width),
                lines).Least();
            (least, best) = total < least ? (total, firstEnd + (index * _width)) : (least, best);
            Work += 45 + (count / 2);
        }

        return (least, best);
    }

    /// <summary>Counts the time that a job has chosen, for so many jobs.</summary>
    public void Occupy(double end, double duration, double count)
    {
        Cover(end, count);
        Cover(end - duration, -count);
    }

    /// <summary>The subgradient, once every job has chosen its time.</summary>
    public ReadOnlySpan<double> Excess()
    {
        double covering = 0;
        for (int period = periods - 1; period >= 0; period--)
        {
            _excess[period] += covering += _covers[period + 1];
        }

        return _excess;
    }

    private double Position(double time) => double.MinNative(double.MaxNative((time - _begin) / _width, 0), periods);

    private double IntegralTo(double time)
    {
        double position = Position(time);
        int period = unchecked((int)position);
        return _integrals[Zero + period] + ((position - period) * _width * _multipliers[Zero + period]);
    }

    // Counts all the time before a moment, or takes it back.
    private void Cover(double time, double sign)
    {
        double position = Position(time);
        _covers[(int)position] += sign;
        if (position < periods)
        {
            _excess[(int)position] += sign * (position - (int)position);
        }
    }
}
