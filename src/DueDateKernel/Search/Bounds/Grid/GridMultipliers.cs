using System.Runtime.CompilerServices;
using DueDateKernel.Primitives;

namespace DueDateKernel.Search;

/// <summary>
/// The Lagrangian multipliers of the rules that a path may break: that each job runs once, and that each arc is kept. No schedule
/// pays more than nothing in all, so any multipliers give a true bound. They keep to a range and a resolution at which no sum
/// rounds.
/// </summary>
internal sealed class GridMultipliers
{
    private readonly GridProblem _problem;
    private readonly CostLine[] _charges;
    private readonly bool[] _isRestored;

    // Arcs count a job's time from where a good schedule ends it, so that an arc's multiplier hardly changes how often the job
    // runs.
    private readonly int[] _anchors;

    // An arc that is broken by so many steps weighs as much as a job that is left out.
    private readonly double _arcUnit;
    private readonly double _range;
    private readonly double _resolution;

    /// <summary>Starts from the multipliers at which every job of a good schedule would roughly choose its own place.</summary>
    public GridMultipliers(GridProblem problem, (int Index, int End)[] good)
    {
        (_problem, _charges, _anchors) = (problem, new CostLine[problem.Jobs.Length], new int[problem.JobCount]);
        _isRestored = new bool[problem.JobCount];
        _arcUnit = 8 * problem.Jobs.Average(job => job.Duration);
        double steps = problem.Horizon + 1;
        _range = Math.Min(problem.WorstCost * (1 + (8 * problem.Arcs.Direct.Length)), GridProblem.ExactRange / steps);
        _resolution = Math.ScaleB(2, Math.ILogB(_range * steps / GridProblem.ExactRange));
        Values = new double[problem.JobCount + problem.Arcs.Direct.Length];
        double ofTime = 0;
        for (int i = good.Length - 1; i >= 0; i--)
        {
            GridJob job = problem.Jobs[good[i].Index];
            _anchors[job.Job] = good[i].End;
            if (job.Duration > 0)
            {
                (double end, double half) = (good[i].End, job.Duration / 2.0);
                double earlier = Math.Max(0, ofTime + ((job.CostAt(end + half) - job.CostAt(end - half)) / job.Duration));
                Values[job.Job] = job.CostAt(end) + (half * (ofTime + earlier));
                ofTime = i > 0 && good[i - 1].End < end - job.Duration ? 0 : earlier;
            }
        }

        Apply();
    }

    /// <summary>
    /// The multiplier of each job, and then of each direct arc. A change counts from the next <see cref="Apply"/>.
    /// </summary>
    public double[] Values { get; }

    /// <summary>What every path pays once.</summary>
    public double Constant { get; private set; }

    /// <summary>What a path pays each time that it ends the job at an index of the problem.</summary>
    public ref readonly CostLine this[int index] => ref _charges[index];

    /// <summary>Whether every path now runs the job once, and keeps its arcs.</summary>
    public bool IsRestored(int job) => _isRestored[job];

    public void Restore(int[] jobs) => Array.ForEach(jobs, job => _isRestored[job] = true);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Apply()
    {
        Constant = 0;
        for (int job = 0; job < _problem.JobCount; job++)
        {
            double multiplier = Snap(Math.Clamp(Values[job], -_range, _range));
            (_charges[job], Constant) = (new(-multiplier, 0), Constant + multiplier);
        }

        for (int index = _problem.JobCount; index < _problem.Idle; index++)
        {
            _charges[index] = _charges[_problem.Jobs[index].Job];
        }

        Arc[] arcs = _problem.Arcs.Direct;
        for (int i = 0; i < arcs.Length; i++)
        {
            ref double value = ref Values[_problem.JobCount + i];
            value = IsKept(arcs[i]) ? 0 : Math.Clamp(value, 0, _arcUnit * _range / _problem.Horizon / arcs.Length);
            double multiplier = Snap(value / _arcUnit);
            _charges[arcs[i].Before] += CostLine.Through(_anchors[arcs[i].Before], multiplier);
            _charges[arcs[i].After] += CostLine.Through(_anchors[arcs[i].After], -multiplier);
            Constant += multiplier * AnchoredOverlap(arcs[i]);
        }
    }

    /// <summary>How the cost of <paramref name="path"/> grows with each multiplier that is free to move.</summary>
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

    // Its multiplier would only reward slack, and so hold the bound below the optimum.
    private bool IsKept(Arc arc) => _isRestored[arc.Before] || _isRestored[arc.After];

    private double AnchoredOverlap(Arc arc) => _anchors[arc.Before] - _anchors[arc.After] + _problem.Jobs[arc.After].Duration;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Snap(double multiplier) => Math.Truncate(multiplier / _resolution) * _resolution;
}
