using System.Runtime.CompilerServices;
using DueDateKernel.Primitives;

namespace DueDateKernel.Engine.Grid;

/// <summary>
/// What a path pays in place of the rules that it may break: that each job runs once, and that each arc is kept. No schedule pays
/// more than nothing in all, so any prices give a true bound. They keep to a range and a resolution at which no sum rounds.
/// </summary>
internal sealed class GridPrices
{
    private readonly GridProblem _problem;
    private readonly CostLine[] _charges;
    private readonly bool[] _isRestored;

    // Arcs count a job's time from where a good schedule ends it, so that pricing an arc hardly changes how often the job runs.
    private readonly int[] _anchors;

    // An arc that is broken by so many steps weighs as much as a job that is left out.
    private readonly double _arcUnit;
    private readonly double _range;
    private readonly double _resolution;

    /// <summary>Starts from the prices at which every job of a good schedule would roughly choose its own place.</summary>
    public GridPrices(GridProblem problem, int[] order, int[] ends)
    {
        (_problem, _charges, _anchors) = (problem, new CostLine[problem.Jobs.Length], [.. ends]);
        _isRestored = new bool[problem.JobCount];
        _arcUnit = 8 * problem.Jobs.Average(job => job.Duration);
        double steps = problem.Horizon + 1;
        _range = Math.Min(problem.WorstCost * (1 + (8 * problem.Arcs.Direct.Length)), GridProblem.ExactRange / steps);
        _resolution = Math.ScaleB(2, Math.ILogB(_range * steps / GridProblem.ExactRange));
        Values = new double[problem.JobCount + problem.Arcs.Direct.Length];
        double timePrice = 0;
        for (int i = order.Length - 1; i >= 0; i--)
        {
            GridJob job = problem.Jobs[order[i]];
            (double end, double half) = (Math.Min(ends[order[i]], job.Latest), job.Duration / 2.0);
            double slope = (job.CostAt(Math.Min(end + half, job.Latest)) - job.CostAt(end - half)) / job.Duration;
            double earlierPrice = Math.Max(0, timePrice + slope);
            Values[order[i]] = job.CostAt(end) + (half * (timePrice + earlierPrice));
            timePrice = i > 0 && ends[order[i - 1]] < end - job.Duration ? 0 : earlierPrice;
        }

        Apply();
    }

    /// <summary>The price of each job, and then of each direct arc. A change counts from the next <see cref="Apply"/>.</summary>
    public double[] Values { get; }

    /// <summary>What every path pays once.</summary>
    public double Fee { get; private set; }

    /// <summary>What a path pays each time that it ends the job.</summary>
    public ref readonly CostLine this[int job] => ref _charges[job];

    /// <summary>Whether every path now runs the job once, and keeps its arcs.</summary>
    public bool IsRestored(int job) => _isRestored[job];

    public void Restore(int[] jobs) => Array.ForEach(jobs, job => _isRestored[job] = true);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Apply()
    {
        Fee = 0;
        for (int job = 0; job < _problem.JobCount; job++)
        {
            double price = Snap(Math.Clamp(Values[job], -_range, _range));
            (_charges[job], Fee) = (new(-price, 0), Fee + price);
        }

        Arc[] arcs = _problem.Arcs.Direct;
        for (int i = 0; i < arcs.Length; i++)
        {
            ref double value = ref Values[_problem.JobCount + i];
            value = IsKept(arcs[i]) ? 0 : Math.Clamp(value, 0, _arcUnit * _range / _problem.Horizon / arcs.Length);
            double price = Snap(value / _arcUnit);
            _charges[arcs[i].Before] += CostLine.Through(_anchors[arcs[i].Before], price);
            _charges[arcs[i].After] += CostLine.Through(_anchors[arcs[i].After], -price);
            Fee += price * AnchoredOverlap(arcs[i]);
        }
    }

    /// <summary>How the cost of <paramref name="path"/> grows with each price that is free to move.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Subgradient(RelaxedPath path, Span<double> slopes)
    {
        double Delay(int job) => path.EndSums[job] - ((double)path.Runs[job] * _anchors[job]);
        for (int job = 0; job < _problem.JobCount; job++)
        {
            slopes[job] = 1 - path.Runs[job];
        }

        for (int i = _problem.JobCount; i < slopes.Length; i++)
        {
            Arc arc = _problem.Arcs.Direct[i - _problem.JobCount];
            double overlap = (AnchoredOverlap(arc) + Delay(arc.Before) - Delay(arc.After)) / _arcUnit;
            slopes[i] = IsKept(arc) ? 0 : Values[i] > 0 ? overlap : Math.Max(0, overlap);
        }
    }

    // Its price would only reward slack, and so hold the bound below the optimum.
    private bool IsKept(Arc arc) => _isRestored[arc.Before] || _isRestored[arc.After];

    private double AnchoredOverlap(Arc arc) => _anchors[arc.Before] - _anchors[arc.After] + _problem.Jobs[arc.After].Duration;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Snap(double price) => Math.Truncate(price / _resolution) * _resolution;
}
