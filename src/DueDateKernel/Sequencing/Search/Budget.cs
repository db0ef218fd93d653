using System.Diagnostics;
using System.Globalization;

namespace DueDateKernel.Sequencing.Search;

/// <summary>
/// Decides when a search stops. Methods take turns, and count their work in units of roughly a nanosecond. The clock and
/// the token only ever end a search, so they never change the path that it takes.
/// </summary>
internal sealed class Budget
{
    /// <summary>The work of the default effort.</summary>
    public const double Ordinary = 6e8;

    /// <summary>The default work at the sizes for which a class promises a proof. It is a backstop, and rarely reached.</summary>
    public const double ForProof = 100 * Ordinary;

    private const long WorkBetweenPolls = 20_000;

    private readonly long _started = Stopwatch.GetTimestamp();
    private readonly CancellationToken _cancellation;
    private readonly long _total;
    private TimeSpan _timeLimit;
    private long _spent;
    private long _nextPoll;
    private long _turnStart;
    private long _turnEnd;
    private bool _stopped;

    private Budget(long total, TimeSpan timeLimit, CancellationToken cancellation) =>
        (_total, _turnEnd, _timeLimit, _cancellation) = (total, total, timeLimit, cancellation);

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(_started);

    /// <summary>The work that is left in all.</summary>
    public long Remaining => _total - _spent;

    /// <summary>The work that the current turn was given.</summary>
    public long TurnLength => _turnEnd - _turnStart;

    /// <summary>How much of the current turn is used, from 0 to 1.</summary>
    public double TurnProgress => (double)(_spent - _turnStart) / TurnLength;

    /// <summary>Whether the time is up or the caller has cancelled.</summary>
    public bool IsInterrupted => _cancellation.IsCancellationRequested || Elapsed >= _timeLimit;

    /// <summary>Checks the options and starts the clock.</summary>
    public static Budget Start<T>(SearchOptions<T>? options, double defaultWork = Ordinary)
        where T : struct, INumber<T>
    {
        if (options?.Effort is { } given)
        {
            Require.Cost(given, nameof(options.Effort));
        }

        if (options?.TimeLimit is { Ticks: < 0 } negative)
        {
            throw new DueDateException(
                ErrorCode.InvalidValue,
                string.Create(CultureInfo.InvariantCulture, $"TimeLimit is {negative.TotalSeconds} s, but must not be negative."),
                nameof(options.TimeLimit));
        }

        double effort = options?.Effort ?? (options?.TimeLimit is null ? 1 : double.PositiveInfinity);
        long total = (long)Math.Min(effort * defaultWork, long.MaxValue / 4);
        return new(total, options?.TimeLimit ?? TimeSpan.MaxValue, options?.CancellationToken ?? default);
    }

    /// <summary>Gives the next method a turn of at most <paramref name="work"/>. False when the search is over.</summary>
    public bool BeginTurn(double work = double.PositiveInfinity)
    {
        (_turnStart, _turnEnd, _nextPoll) = (_spent, _spent + (long)Math.Min(work, Remaining), _spent);
        return Spend(0);
    }

    /// <summary>Begins ever longer turns until the search is over, so that methods which cannot resume still use any budget well.</summary>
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
            _nextPoll = _spent + WorkBetweenPolls;
            _stopped |= IsInterrupted;
        }

        return !_stopped && _spent < _turnEnd;
    }

    /// <summary>Ends the search, because nothing is left to find.</summary>
    public void Stop() => _stopped = true;

    /// <summary>Holds back time to write the answer, which takes no longer than making the first schedule did.</summary>
    public void ReserveTimeToFinish() => _timeLimit -= TimeSpan.FromTicks(Math.Min(Elapsed.Ticks, _timeLimit.Ticks / 10));
}
