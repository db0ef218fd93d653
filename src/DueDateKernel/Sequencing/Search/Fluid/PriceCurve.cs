namespace DueDateKernel.Sequencing.Search;

/// <summary>
/// A price on machine time from 0 to a horizon, linear between evenly spaced knots and zero after the last. It finds the time
/// that is cheapest for a job in O(log knots), on the lower hull of the knots that the job may use.
/// </summary>
internal sealed class PriceCurve(int knots)
{
    private readonly int[] _hull = new int[knots];
    private readonly double[] _prices = new double[knots];
    private double _spacing;
    private int _size;
    private int _nextKnot;
    private int _direction;

    /// <summary>By knot: the work that has bought time there, less the time on offer. It is the slope of the bound.</summary>
    public double[] Excess { get; } = new double[knots];

    /// <summary>Puts prices on sale, the last of which is zero. Returns the worth of all the time.</summary>
    public double Open(ReadOnlySpan<double> prices, double horizon)
    {
        prices.CopyTo(_prices);
        _spacing = horizon / (knots - 1);
        Array.Fill(Excess, -_spacing);
        Excess[0] /= 2;
        double sum = -prices[0] / 2;
        foreach (double price in prices)
        {
            sum += price;
        }

        return sum * _spacing;
    }

    public double At(double time)
    {
        double place = time / _spacing;
        int knot = place < knots - 1 ? (int)place : knots - 1;
        return knot == knots - 1 ? 0 : _prices[knot] + ((place - knot) * (_prices[knot + 1] - _prices[knot]));
    }

    /// <summary>Begins a run of ranges that all have one end at <paramref name="fixedEnd"/>, and grow away from it.</summary>
    public void BeginSweep(double fixedEnd, int direction)
    {
        double place = Math.Min(fixedEnd / _spacing, knots - 1);
        (_size, _direction, _nextKnot) = (0, direction, (int)(direction > 0 ? Math.Ceiling(place) : Math.Floor(place)));
    }

    /// <summary>The least slope·time + price up to <paramref name="end"/>, the fixed end left out.</summary>
    public (double Cost, double Time) Cheapest(double end, double slope)
    {
        while (_nextKnot >= 0 && _nextKnot < knots && _direction * (end - (_nextKnot * _spacing)) >= 0)
        {
            Push(_nextKnot);
            _nextKnot += _direction;
        }

        (double cost, double step) = ((slope * end) + At(end), slope * _spacing);
        if (_size == 0)
        {
            return (cost, end);
        }

        int low = 0;
        for (int left = _size; left > 1; left -= left / 2)
        {
            int middle = low + (left / 2);
            (int before, int knot) = (_hull[middle - 1], _hull[middle]);
            low = (step * (knot - before)) + _prices[knot] < _prices[before] ? middle : low;
        }

        double atKnot = (step * _hull[low]) + _prices[_hull[low]];
        return atKnot < cost ? (atKnot, _hull[low] * _spacing) : (cost, end);
    }

    public void Buy(double time, double work)
    {
        double place = time / _spacing;
        if (place < knots - 1)
        {
            int knot = (int)place;
            Excess[knot] += work * (1 - (place - knot));
            Excess[knot + 1] += work * (place - knot);
        }
    }

    private void Push(int knot)
    {
        for (; _size > 1; _size--)
        {
            (int far, int near) = (_hull[_size - 2], _hull[_size - 1]);
            if ((_prices[near] - _prices[far]) * Math.Abs(knot - near) < (_prices[knot] - _prices[near]) * Math.Abs(near - far))
            {
                break;
            }
        }

        _hull[_size++] = knot;
    }
}
