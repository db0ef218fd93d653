using System.Diagnostics;

namespace DueDateKernel;

/// <summary>
/// Decides when a search stops. Methods take turns, and count their work in units of roughly a nanosecond. The clock and
/// the token only ever end a search, so they never change the path that it takes.
/// </summary>
internal sealed class Budget
{
    private const double BaseWork = 6e8;
    private const double WorkPerJob = 2000;

    // Very many jobs need a few hundred passes to get anywhere, but not at any price.
    private const double WorkForPasses = 15_000;
    private const double MostWorkForPasses = 1.5e9;

    // At the sizes for which a class promises a proof, the default work is only a backstop.
    private const double FactorForProof = 100;
    private const long OrdinaryMemory = 256 << 20;

    // Four searches at once then leave two thirds of the heap to their problems and to the host.
    private const int SharesOfHeap = 12;

    private const long WorkBetweenPolls = 20_000;
    private const long WorkNeverInterrupted = 200_000;

    private readonly long _started = Stopwatch.GetTimestamp();
    private readonly int _jobCount;
    private readonly TimeSpan _timeLimit;
    private readonly CancellationToken _cancellation;
    private readonly long _total;
    private long _spent;
    private long _nextPoll;
    private long _turnStart;
    private long _turnEnd;
    private long _weight = 10;
    private TimeSpan _lastPoll;
    private TimeSpan _longestStep;
    private bool _stopped;

    private Budget(int jobCount, double work, TimeSpan timeLimit, CancellationToken cancellation)
    {
        (_jobCount, _timeLimit, _cancellation) = (jobCount, timeLimit, cancellation);
        _total = _turnEnd = (long)Math.Min(work, long.MaxValue / 4);
    }

    /// <summary>The work of the default effort.</summary>
    public double Ordinary => OrdinaryFor(_jobCount);

    /// <summary>The most bytes that a table may take.</summary>
    public long MemoryLimit
    {
        get =>
            field > 0 ? field : field = Math.Min(OrdinaryMemory, GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / SharesOfHeap);
        private set;
    }

    public SearchAudit? Audit { get; private init; }

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(_started);

    /// <summary>The work that is left in all.</summary>
    public long Remaining => _total - _spent;

    /// <summary>The work that the current turn was given.</summary>
    public long TurnLength => _turnEnd - _turnStart;

    /// <summary>How much of the current turn is used, from 0 to 1.</summary>
    public double TurnProgress => (double)(_spent - _turnStart) / TurnLength;

    /// <summary>Whether the time is up or the caller has cancelled, as of the last work counted.</summary>
    public bool IsInterrupted { get; private set; }

    /// <summary>
    /// Checks the options and starts the clock. Up to <paramref name="alwaysProved"/> jobs, the work suffices for a proof.
    /// </summary>
    public static Budget Start<T>(SearchOptions<T>? options, int jobCount, int alwaysProved)
        where T : struct, INumber<T>
    {
        Require.Cost(options?.Effort ?? 0, nameof(options.Effort));
        Require.Cost(options?.TimeLimit?.TotalSeconds ?? 0, nameof(options.TimeLimit));
        Require.Cost(options?.MemoryLimit ?? 0, nameof(options.MemoryLimit));
        if (options?.StartOrder is not null)
        {
            throw new DueDateException(
                ErrorCode.UnusedSetting,
                "StartOrder is set, but only GeneralSolver starts from an order, and it does not take eta. Remove it.",
                nameof(options));
        }

        double effort = options?.Effort ?? (options?.TimeLimit is null ? 1 : double.PositiveInfinity);
        return new(
            jobCount,
            effort * OrdinaryFor(jobCount) * (jobCount <= alwaysProved ? FactorForProof : 1),
            options?.TimeLimit ?? TimeSpan.MaxValue,
            options?.CancellationToken ?? default)
        {
            MemoryLimit = options?.MemoryLimit is { } bytes ? Math.Max(1, bytes) : 0,
            Audit = options?.Audit,
        };
    }

    /// <summary>
    /// For a direct method that can take long: only the time limit and the token end it, and not in its first moments, so a
    /// small problem is always finished. Without either there is no budget.
    /// </summary>
    public static Budget? UntilInterrupted<T>(SearchOptions<T>? options, int jobCount)
        where T : struct, INumber<T>
    {
        if (options is not ({ TimeLimit: not null } or { CancellationToken.CanBeCanceled: true } or { StartOrder: not null }))
        {
            return null;
        }

        Budget budget = Start(options with { Effort = double.MaxValue }, jobCount, alwaysProved: 0);
        budget._nextPoll = WorkNeverInterrupted;
        return budget;
    }

    /// <summary>Runs an inner search, whose own proof does not end this one, on at most <paramref name="work"/>.</summary>
    public TResult Lend<TResult>(double work, int jobCount, Func<Budget, TResult> search)
    {
        Budget inner = new(jobCount, Math.Min(work, Remaining), _timeLimit - Elapsed, _cancellation)
        {
            MemoryLimit = MemoryLimit,
            Audit = Audit is null ? null : new(),
        };
        TResult result = search(inner);
        Spend(inner._spent);
        return result;
    }

    /// <summary>Gives the next method a turn of at most <paramref name="work"/>. False when the search is over.</summary>
    public bool BeginTurn(double work = double.PositiveInfinity)
    {
        (_turnStart, _turnEnd, _nextPoll) = (_spent, _spent + (long)Math.Min(work, Remaining), _spent);
        return Spend(0);
    }

    /// <summary>
    /// Begins ever longer turns until the search is over, so that a method which cannot resume uses any budget well.
    /// </summary>
    public IEnumerable<double> Rounds(double first)
    {
        for (double work = Math.Clamp(first, 1e4, Ordinary / 8); BeginTurn(work); work *= 2)
        {
            yield return work;
        }
    }

    /// <summary>Counts work. False when the turn or the whole search is over.</summary>
    public bool Spend(long work)
    {
        _spent += work;
        if (_spent >= _nextPoll)
        {
            Poll();
        }

        return !_stopped && _spent < _turnEnd;
    }

    /// <summary>Counts work in <typeparamref name="T"/>, given as what it would be in doubles.</summary>
    public bool SpendOn<T>(long work) => Spend(typeof(T).IsPrimitive ? work : work * _weight);

    /// <summary>Whether that much work in <typeparamref name="T"/> is left.</summary>
    public bool Affords<T>(double work) => (typeof(T).IsPrimitive ? work : work * _weight) < Remaining;

    /// <summary>Learns from a typical value what arithmetic costs: a fraction that has outgrown 64 bits is slow.</summary>
    public void Weigh<T>(T value)
        where T : struct, INumber<T>
    {
        bool isLarge = typeof(T) == typeof(Rational) && !Rational.CreateChecked(value).TryGetParts(out _, out _);
        _weight = typeof(T).IsPrimitive ? 1 : isLarge ? 30 + Rational.CreateChecked(value).Denominator.GetBitLength() : 10;
    }

    /// <summary>Ends the search, because nothing is left to find.</summary>
    public void Stop() => _stopped = true;

    /// <summary>Undoes <see cref="Stop"/>, and gives all the work that is left to one turn. False if there is none.</summary>
    public bool Resume()
    {
        _stopped = false;
        return BeginTurn();
    }

    private static double OrdinaryFor(int jobCount) =>
        BaseWork + (WorkPerJob * jobCount) + Math.Min(WorkForPasses * jobCount, MostWorkForPasses);

    // A pass over very many jobs takes long, so time is held back for one more and for writing the answer. The cap keeps a
    // pause that has nothing to do with the number of jobs from cutting the search short.
    private void Poll()
    {
        TimeSpan now = Elapsed;
        (_longestStep, _lastPoll) = (now - _lastPoll > _longestStep ? now - _lastPoll : _longestStep, now);
        TimeSpan reserve = TimeSpan.FromMicroseconds(Math.Min(2 * _longestStep.TotalMicroseconds, 2.0 * _jobCount * _weight));
        _stopped |= IsInterrupted |= _cancellation.IsCancellationRequested || now + reserve >= _timeLimit;
        _nextPoll = _spent + WorkBetweenPolls;
    }
}
