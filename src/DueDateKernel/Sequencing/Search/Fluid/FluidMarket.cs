namespace DueDateKernel.Sequencing.Search;

/// <summary>
/// The Lagrangian bound for earliness and tardiness at one value of a parameter. The machine's time has a price, and each job
/// pours all its work into the moment that suits it best. What the jobs pay and suffer, less the worth of all the time, is a
/// bound at any prices. It loses about a duration's cost for each job, so it is tight when there are many.
/// </summary>
/// <remarks>
/// Work at time t is charged α·(d − t − p/2) / p before the due date and β·(t − d + p/2) / p after it. Over a whole job that
/// comes to no more than its cost. Either all jobs have one due date, or none has a release.
/// </remarks>
/// <param name="durations">p of each job.</param>
/// <param name="alpha">α of each job.</param>
/// <param name="beta">β of each job.</param>
/// <param name="releases">With them the parameter is the common due date. Without, due dates are the parameter times p.</param>
/// <param name="knots">At how many times the price is set.</param>
internal sealed class FluidMarket(double[] durations, double[] alpha, double[] beta, double[]? releases, int knots)
{
    private readonly int[] _rising = Array.FindAll(Orders.Ascending<double>(releases ?? durations), job => durations[job] > 0);
    private readonly (double Cost, double Time)[] _choices = new (double, double)[durations.Length];
    private readonly double _work = durations.Sum();
    private readonly double _rates = alpha.Sum() + beta.Sum();

    public PriceCurve Curve { get; } = new(knots);

    public int Knots => Curve.Excess.Length;

    /// <summary>About the work of one sale.</summary>
    public long Work => (70L * durations.Length) + (40L * Knots);

    public bool HasCommonDueDate => releases is not null;

    /// <summary>The bound at some prices, and the worth of all the time. The curve then has the excess demand.</summary>
    public (double Bound, double Worth) Sell(double parameter, ReadOnlySpan<double> prices)
    {
        int latest = _rising.LastOrDefault();
        double horizon = Math.Max(Due(latest, parameter), releases?[latest] ?? 0) + (_work > 0 ? _work : 1);
        double worth = Curve.Open(prices, horizon);
        Curve.BeginSweep(horizon, direction: -1);
        for (int rank = _rising.Length - 1; rank >= 0; rank--)
        {
            int job = _rising[rank];
            (double due, double p) = (Due(job, parameter), durations[job]);
            (double cost, double time) = Curve.Cheapest(Math.Max(due, releases?[job] ?? 0), beta[job] / p);
            _choices[job] = ((p * cost) + (beta[job] * ((p / 2) - due)), time);
        }

        // The early ranges share the due date, or the time 0, which is a knot.
        Curve.BeginSweep(releases is null ? 0 : parameter, direction: releases is null ? 1 : -1);
        double total = 0;
        for (int rank = 0; rank < _rising.Length; rank++)
        {
            int job = _rising[releases is null ? rank : _rising.Length - 1 - rank];
            (double due, double p) = (Due(job, parameter), durations[job]);
            if (!(releases?[job] >= due))
            {
                (double cost, double time) = Curve.Cheapest(releases?[job] ?? due, -alpha[job] / p);
                Consider(job, (p * cost) + (alpha[job] * (due - (p / 2))), time);
                Consider(job, p * (Curve.At(due) - (alpha[job] / 2)), due);
            }

            total += _choices[job].Cost;
            Curve.Buy(_choices[job].Time, p);
        }

        // No price is more than twice the worth over the spacing of the knots.
        double size = (_rates * horizon) + Math.Abs(total) + (2.0 * Knots * worth);
        return (total - worth - (Rounding.Error(durations.Length + (4.0 * Knots)) * size), worth);
    }

    private double Due(int job, double parameter) => releases is null ? parameter * durations[job] : parameter;

    private void Consider(int job, double cost, double time) =>
        _choices[job] = cost < _choices[job].Cost ? (cost, time) : _choices[job];
}
