using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Engine.Grid;

/// <summary>
/// A <see cref="GridProblem"/> that costs no more than a <see cref="SumProblem"/> does for any parameter in an interval, and the
/// way back from it. For whole data, one value of the parameter and a horizon that fits, the two cost the same.
/// </summary>
/// <remarks>
/// Rounding every start and duration down to a coarser grid leaves a schedule feasible. A job then pays the least that it could
/// for any start within its step. A job shorter than a step is left out. Steps and units are powers of two, so no division
/// rounds.
/// </remarks>
internal sealed class GridMap
{
    private const int Absent = -1;

    // A grid that cannot be exact gains little from more, and a chosen parameter needs many grids.
    private const int CoarseStepsPerJob = 4096;
    private const int CoarseStepsPerDatedJob = 256;

    private readonly SumProblem _source;
    private readonly GridArcs _arcs;
    private readonly FreeWindows _windows;
    private readonly int[] _numbers;
    private readonly double _costUnit;

    public GridMap(SumProblem source, GridArcs arcs, FreeWindows windows, int mostSteps)
    {
        (_source, _arcs, _windows) = (source, arcs, windows);
        double[] durations = source.Durations;
        bool isWhole = durations.Concat(windows.Releases).All(double.IsInteger);
        bool isExact = isWhole && windows.Span <= mostSteps;
        int coarseSteps = durations.Length * (source.Rates.Max() > 0 ? CoarseStepsPerDatedJob : CoarseStepsPerJob);
        Step = isExact ? 1 : PowerOfTwoAbove(windows.Span / Math.Min(mostSteps, coarseSteps));

        // Ties between schedules go to the earlier due date, which keeps jobs that cost nothing from being tried in every order.
        int[] kept = [.. Enumerable.Range(0, durations.Length)
            .Where(job => durations[job] >= Step)
            .OrderBy(job => windows.Until[job])
            .ThenBy(job => durations[job])];
        _numbers = [.. Enumerable.Repeat(Absent, durations.Length)];
        for (int number = 0; number < kept.Length; number++)
        {
            _numbers[kept[number]] = number;
        }

        GridJob[] jobs = Array.ConvertAll(kept, job => RoundTimes(job, blur: isExact ? 0 : 1));
        int horizon = HorizonOf(jobs);
        double finest = PowerOfTwoAbove(windows.RateSum * 2 * (horizon + 1.0) * (horizon + 1.0) / GridProblem.ExactRange);
        double rateUnit = source.IsWhole ? Math.Max(1, finest) : finest;
        _costUnit = rateUnit * Step;
        Problem = new(Array.ConvertAll(jobs, job => RoundRates(job, rateUnit, horizon)), arcs.Renumbered(_numbers), horizon);
    }

    public GridProblem Problem { get; }

    /// <summary>The length of one step, in the units of the source.</summary>
    public double Step { get; }

    private double SumError => Rounding.Error(_numbers.Length);

    /// <summary>The bound on the source that a bound on the grid gives.</summary>
    public double ToBound(double cost) => cost >= Problem.WorstCost
        ? double.PositiveInfinity
        : (((cost * _costUnit) + _windows.FixedCost) * (1 - SumError)) - _windows.CostError;

    /// <summary>The least bound on the grid that gives one above <paramref name="cutoff"/>.</summary>
    public double CeilingFor(double cutoff) =>
        Math.Max(0, 1 + Math.Floor((((cutoff + _windows.CostError) * (1 + (2 * SumError))) - _windows.FixedCost) / _costUnit));

    public int[] ToGrid(ReadOnlySpan<int> order) => [.. order.ToArray().Select(job => _numbers[job]).Where(job => job != Absent)];

    /// <summary>The order of all jobs, from when those on the grid end. Any other goes near to where it costs nothing.</summary>
    public int[] FromGrid(int[] ends) => _arcs.OrderBy([.. _numbers.Select((number, job) => number != Absent
        ? ends[number] - (Problem.Jobs[number].Duration / 2.0)
        : Math.Max(_windows.Releases[job], _source.EarlinessCosts[job] > 0 ? _windows.From[job] : 0) / Step)]);

    private static double PowerOfTwoAbove(double value) => Math.ScaleB(2, Math.ILogB(Math.Max(value, 1e-100)));

    // After the last release, and the last start that would make a job early, no job gains by waiting.
    private static int HorizonOf(GridJob[] jobs) => jobs.Sum(job => job.Duration) + (int)jobs
        .Select(job => Math.Max(job.Earliest, job.EarlyRate > 0 ? job.FreeFrom : 0) - job.Duration)
        .DefaultIfEmpty()
        .Max();

    private GridJob RoundTimes(int job, double blur)
    {
        double duration = _source.Durations[job];
        int steps = (int)(duration / Step);
        return new()
        {
            Duration = steps,
            Earliest = (int)(_windows.Releases[job] / Step) + steps,
            FreeFrom = Math.Floor((_windows.From[job] - duration) / Step) - blur + steps,
            FreeUntil = Math.Ceiling((_windows.Until[job] - duration) / Step) + steps,
            EarlyRate = _source.EarlinessCosts[job],
            LateRate = _source.TardinessCosts[job],
        };
    }

    // A deadline's penalty is more than all other jobs can gain by waiting.
    private GridJob RoundRates(GridJob job, double unit, int horizon) => job with
    {
        Latest = double.IsInfinity(job.LateRate) ? (int)Math.Clamp(job.FreeUntil, 0, horizon) : horizon,
        FreeFrom = Math.Clamp(job.FreeFrom, 0, horizon),
        FreeUntil = Math.Clamp(job.FreeUntil, 0, horizon),
        EarlyRate = Math.Floor(job.EarlyRate / unit),
        LateRate = Math.Floor(double.IsInfinity(job.LateRate) ? 4 * (1 + (_windows.RateSum / unit)) : job.LateRate / unit),
    };
}
