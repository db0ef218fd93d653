using DueDateKernel.Numerics;

namespace DueDateKernel.Search;

/// <summary>
/// A problem in doubles, for the heuristics and relaxations. Where the data allow it, times and rates count in the greatest
/// units in which they are all whole, so that no sum rounds.
/// </summary>
internal sealed class DoubleCopy<T>
    where T : struct, INumber<T>
{
    private const int MostTimesAtSpeeds = 1 << 22;

    private readonly T _timeUnit;
    private readonly T _rateUnit;

    // The q of the original at which the q here is zero.
    private readonly T _qBase;

    public DoubleCopy(SearchProblem<T> exact)
    {
        // What no schedule can change would only cost digits: a q that stays put, and tardiness before the first release.
        ParameterBox<T> range = exact.Range;
        _qBase = T.IsZero(range.QWidth) ? range.Low.Q : T.Zero;
        bool keepsQOrigin = !T.IsZero(exact.QCost.Squared);
        T overdue = T.Zero;
        JobObjective<T>[] jobs = ConvertOrShare(exact.Jobs, job =>
        {
            job = job with { DueFrom = Fix(job.DueFrom), Due = Fix(job.Due) };
            if (!exact.IsSum || !job.Due.IsConstant || job.Due.Constant >= T.Zero || job.MustBeOnTime)
            {
                return job;
            }

            overdue += job.At(default).At(T.Zero);
            return job with { DueFrom = AffineFunction<T>.Zero, Due = AffineFunction<T>.Zero, LateFee = T.Zero };
        });

        Offset = overdue + (keepsQOrigin ? T.Zero : exact.QCost.At(_qBase + exact.QOrigin));
        T qCost = T.IsZero(range.QWidth) && !keepsQOrigin ? T.Zero : exact.QCost.Linear;
        (T Time, T Rate)? units = FindUnits(exact, jobs, range.Low.Q - _qBase, qCost);
        (IsWhole, (_timeUnit, _rateUnit)) = (units is not null, units ?? (T.One, T.One));
        Unit = _timeUnit * _rateUnit;
        double[] durations = ConvertOrShare(exact.Durations, Time);
        (double timeUnit, double unit) = (double.CreateSaturating(_timeUnit), double.CreateSaturating(Unit));
        Problem = new(
            durations,
            ConvertOrShare(exact.Releases, Time),
            ConvertOrShare(jobs, ToDoubles),
            exact.Machines.ToDoubles(durations, Time, Rate, IsWhole),
            exact.Shape)
        {
            KCost = new(Near(exact.KCost.Linear) / unit, Near(exact.KCost.Squared) / unit),
            QCost = new(Rate(qCost), Near(exact.QCost.Squared) * timeUnit * timeUnit / unit),
            Origin = IsWhole || NumberType<T>.IsExact ? 0 : Near(exact.Origin),
            QOrigin = keepsQOrigin ? Near(_qBase + exact.QOrigin) / timeUnit : 0,
            ErrorLimits = (double.PositiveInfinity, IsWhole ? 0.25 : null),
            Range = new(ToDoubles(range.Low), ToDoubles(range.High)),
        };
        Problem.Range = IsWhole ? Problem.Range with { Low = new(0, Math.Round(Problem.Range.Low.Q)) } : Problem.Range;

        AffineFunction<T> Fix(AffineFunction<T> date) => new(
            date.Constant + (date.Q * _qBase),
            T.IsZero(range.KWidth) ? T.Zero : date.K,
            T.IsZero(range.QWidth) ? T.Zero : date.Q);
    }

    public SearchProblem<double> Problem { get; }

    /// <summary>Whether every time, rate and fee is a whole number.</summary>
    public bool IsWhole { get; }

    /// <summary>A cost of the original is this plus <see cref="Unit"/> times the cost here.</summary>
    public T Offset { get; }

    public T Unit { get; }

    public ParameterPoint<double> ToDoubles(ParameterPoint<T> point) => new(Near(point.K), ToDouble(point.Q - _qBase));

    public double ToDouble(T time) => Near(time) / double.CreateSaturating(_timeUnit);

    private static double Near(T value) => T.IsNegative(value) ? -Rounding.ToDouble(-value) : Rounding.ToDouble(value);

    // Most problems in doubles need no change, and a second copy of very many jobs takes longer than their first schedule.
    private static TResult[] ConvertOrShare<TSource, TResult>(TSource[] source, Func<TSource, TResult> convert)
        where TResult : IEquatable<TResult>
    {
        TResult[]? shared = source as TResult[];
        TResult[] results = shared ?? new TResult[source.Length];
        for (int index = 0; index < source.Length; index++)
        {
            TResult result = convert(source[index]);
            if (results != shared || !result.Equals(results[index]))
            {
                results = results == shared ? [.. results] : results;
                results[index] = result;
            }
        }

        return results;
    }

    private static (T Time, T Rate)? FindUnits(SearchProblem<T> exact, JobObjective<T>[] jobs, T leastQ, T qCost)
    {
        MachineSet<T> machines = exact.Machines;
        T[] speeds = [.. machines.Speeds.Append(T.One).Distinct()];
        if ((long)speeds.Length * exact.Count > MostTimesAtSpeeds)
        {
            return null;
        }

        T roundings = NumberType<T>.Epsilon * T.CreateChecked(4);
        IEnumerable<T> times = speeds.SelectMany(speed => exact.Durations.Select(duration => duration / speed))
            .Concat(exact.Releases)
            .Concat(jobs.Select(job => job.Due.Constant))
            .Concat(jobs.Where(job => job.DueFrom != job.Due).Select(job => job.DueFrom.Constant))
            .Concat([.. machines.Ready, .. machines.SetupTimes, leastQ]);
        if ((WholeUnits.Find(times, value => roundings * T.Abs(value))
            ?? WholeUnits.Find(times, value => roundings * (T.Abs(value) + exact.Origin))) is not { } time)
        {
            return null;
        }

        // An integer type cannot hold a fee as a rate.
        time = NumberType<T>.IsInteger && exact.HasFees ? T.One : time;
        IEnumerable<T> rates = jobs.Select(job => job.EarlyRate)
            .Concat(jobs.Select(job => job.LateRate))
            .Concat(exact.HasFees ? jobs.Select(job => job.LateFee / time) : [])
            .Concat([machines.SetupCost, qCost]);
        return WholeUnits.Find(rates, value => roundings * value) is { } rate ? (time, rate) : null;
    }

    private double Count(T value, T unit) => IsWhole ? Math.Round(double.CreateSaturating(value / unit)) : Near(value);

    private double Time(T time) => Count(time, _timeUnit);

    private double Rate(T rate) => Count(rate, _rateUnit);

    private AffineFunction<double> ToDoubles(AffineFunction<T> date) =>
        new(Time(date.Constant), ToDouble(date.K), double.CreateSaturating(date.Q));

    private JobObjective<double> ToDoubles(JobObjective<T> job) => new(ToDoubles(job.DueFrom), ToDoubles(job.Due))
    {
        EarlyRate = Rate(job.EarlyRate),
        LateRate = Rate(job.LateRate),
        LateFee = Count(job.LateFee, Unit),
        MustBeOnTime = job.MustBeOnTime,
    };
}
