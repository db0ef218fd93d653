using System.Runtime.CompilerServices;

namespace DueDateKernel.Rules;

/// <summary>Where a group of one duration may stand at its least cost, against its due date.</summary>
internal enum GroupPlay
{
    /// <summary>In one place.</summary>
    None,

    /// <summary>There, or one duration sooner in another order.</summary>
    Jumps,

    /// <summary>Anywhere up to one duration sooner.</summary>
    Slides,
}

/// <summary>
/// Lays the groups out for one k, by rising duration and each as soon as it can be. If one does not fit, this finds a greater
/// k that is still not too great, so that a few passes end on the least k that fits.
/// </summary>
/// <remarks>
/// The anchor is the last group whose place against its due date does not move with k. The groups after it have slid back to
/// touch it. So the next group fits if k times the difference of the two durations holds all the work between their due dates.
/// </remarks>
internal struct GroupPacking<T>(T factor)
    where T : struct, INumber<T>
{
    private readonly T _factor = factor;
    private T _anchor;
    private T _workAfterAnchor;

    // The least k at which a group that holds the anchor back would jump.
    private T? _nextJump;

    /// <summary>No smaller k fits. It is the given one if every group so far has fitted.</summary>
    public T LeastFactor { get; private set; } = factor;

    /// <summary>Adds the next group. False if it stands in its later place, and true if sooner.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Add(T duration, int size, int early, GroupPlay play)
    {
        T needed = FactorFor(duration, early);
        T neededSooner = play == GroupPlay.None ? needed : FactorFor(duration, early + 1);
        if (needed > _factor)
        {
            // It goes on as if the group had fitted at its best, so what later groups need stays a true bound.
            LeastFactor = T.MaxNative(LeastFactor, _nextJump is { } jump ? T.MinNative(needed, jump) : needed);
        }
        else if (neededSooner > _factor && play == GroupPlay.Slides)
        {
            _workAfterAnchor += T.CreateChecked(size) * duration;
            return true;
        }
        else if (neededSooner > _factor)
        {
            _nextJump = T.Min(neededSooner, _nextJump ?? neededSooner);
            (_anchor, _workAfterAnchor) = (duration, T.CreateChecked(size - early) * duration);
            return false;
        }

        bool isSooner = play != GroupPlay.None;
        (_anchor, _workAfterAnchor, _nextJump) = (duration, T.CreateChecked(size - early - (isSooner ? 1 : 0)) * duration, null);
        return isSooner;
    }

    private readonly T FactorFor(T duration, int early) =>
        (_workAfterAnchor + (T.CreateChecked(early) * duration)) / (duration - _anchor);
}
