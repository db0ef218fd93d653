using DueDateKernel.Primitives;
using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Rules;

/// <summary>
/// Tabu search over splits. Each step sends the best job that has not moved lately to the other side, in two vector passes.
/// When it stalls it starts again from the relaxation's shares, rounded at random.
/// </summary>
internal sealed class SplitTabuSearch(SplitRelaxation relaxation, Budget budget, Action<double[]> offer)
{
    private readonly Random _random = new(1);
    private readonly double[] _guide = [.. relaxation.Shares];
    private readonly double[] _shares = new double[relaxation.Shares.Length];
    private readonly double[] _record = new double[relaxation.Shares.Length];

    // What a job costs early less what it costs tardy, given the sides of the others.
    private readonly double[] _slopes = new double[relaxation.Shares.Length];
    private readonly double[] _tabuUntil = new double[relaxation.Shares.Length];
    private double _bestCost = double.PositiveInfinity;

    public void Run()
    {
        while (budget.Spend(10L * _shares.Length))
        {
            if (Walk(Restart()))
            {
                offer(_record);
            }
        }
    }

    private double Restart()
    {
        for (int job = 0; job < _shares.Length; job++)
        {
            _shares[job] = _random.NextDouble() < _guide[job] ? 1 : 0;
        }

        double cost = relaxation.Evaluate(_shares).Value;
        for (int job = 0; job < _shares.Length; job++)
        {
            _slopes[job] = relaxation.Slopes[job] + ((0.5 - _shares[job]) * relaxation.Costs.Curvature(job));
        }

        Array.Clear(_tabuUntil);
        return cost;
    }

    private bool Walk(double cost)
    {
        int count = _shares.Length;
        int longestTenure = Math.Min(count / 2, _random.Next(4, 24));
        int patience = Math.Min(4 * count, 2000);
        (double least, bool found) = (double.PositiveInfinity, false);
        for (long step = 1, lastGain = 0; step - lastGain < patience && budget.Spend(30 + (count / 4)); step++)
        {
            int job = new FlipChoice(_slopes, _shares, _tabuUntil).Best(step);
            (double slope, double change) = (_slopes[job], 1 - (2 * _shares[job]));
            relaxation.Propagate(job, change, _slopes);
            (_slopes[job], _shares[job]) = (slope, _shares[job] + change);
            _tabuUntil[job] = step + 1 + _random.Next(longestTenure / 3, longestTenure + 1);
            cost += change * slope;
            if (cost < least * (1 - 1e-12))
            {
                (least, lastGain) = (cost, step);
            }

            if (cost < _bestCost * (1 - 1e-12))
            {
                (_bestCost, found) = (cost, true);
                _shares.CopyTo(_record, 0);
            }
        }

        return found;
    }
}
