using System.Runtime.CompilerServices;
using DueDateKernel.Numerics;
using DueDateKernel.Primitives;

namespace DueDateKernel.Rules;

/// <summary>The jobs in groups of one duration: each group arranged alone, then all kept apart by the least k.</summary>
internal ref struct DurationGroups<T>
    where T : struct, INumber<T>
{
    // Until the times are written, the due dates hold the durations.
    private readonly ScheduleSpans<T> _schedule;
    private readonly JobCosts<T> _earlinessCost;
    private readonly JobCosts<T> _tardinessCost;

    // By position: a group's other best order, and at its first position its number of early jobs.
    private readonly Span<int> _tied;
    private readonly Span<int> _earlyCounts;
    private readonly Scratch<T> _scratch;

    // Jobs of no duration come before this position. They end at 0, on their due date.
    private readonly int _first;

    // Whether some group has two best places. Without one, the packing has nothing to choose.
    private bool _hasTies;

    public DurationGroups(
        ReadOnlySpan<T> durations,
        JobCosts<T> earlinessCost,
        JobCosts<T> tardinessCost,
        ScheduleSpans<T> schedule,
        Scratch<T> scratch)
    {
        _schedule = schedule;
        _earlinessCost = earlinessCost;
        _tardinessCost = tardinessCost;
        _tied = scratch.TakeInts(durations.Length);
        _earlyCounts = scratch.TakeInts(durations.Length);
        _scratch = scratch;
        IndexSort.Rising(durations, schedule.Order, schedule.DueDates, scratch);
        _first = durations.IsEmpty || !T.IsZero(schedule.DueDates[0]) ? 0 : EndOfGroup(0);
    }

    /// <summary>Arranges each group, and returns a bound on the cost.</summary>
    public T Arrange(Budget? budget)
    {
        T bound = T.Zero;
        for (int first = _first, end; first < _tied.Length; first = end)
        {
            end = EndOfGroup(first);
            (_earlyCounts[first], _tied[first]) = (1, DurationGroup.NoTie);
            if (end - first > 1)
            {
                DurationGroup<T> group = new(_schedule.Order[first..end], _earlinessCost, _tardinessCost, _scratch);
                (_earlyCounts[first], T least) = group.Arrange(_tied[first..end], budget);
                bound += least * _schedule.DueDates[first];
                _hasTies |= _tied[first] != DurationGroup.NoTie;
            }
        }

        return bound;
    }

    public readonly T LeastFactor()
    {
        for (T factor = T.Zero; ;)
        {
            GroupPacking<T> packing = new(factor);
            for (int first = _first, end; first < _tied.Length; first = end)
            {
                end = EndOfGroup(first);
                packing.Add(_schedule.DueDates[first], end - first, _earlyCounts[first], PlayOf(first, end));
                if (first > 0 && T.CreateChecked(64) * NumberType<T>.Epsilon * packing.LeastFactor > T.One)
                {
                    throw TooClose(_schedule.Order[first - 1], _schedule.Order[first]);
                }
            }

            if (!_hasTies || !(packing.LeastFactor > factor))
            {
                return packing.LeastFactor;
            }

            factor = packing.LeastFactor;
        }
    }

    /// <summary>Writes the final order, the times and the due dates, and returns the cost.</summary>
    public readonly T Write(T factor)
    {
        _schedule.Starts[.._first].Fill(T.Zero);
        _schedule.Completions[.._first].Fill(T.Zero);
        (GroupPacking<T> packing, T cost, T clock) = (new(factor), T.Zero, T.Zero);
        for (int first = _first, end; first < _tied.Length; first = end)
        {
            end = EndOfGroup(first);
            (T duration, int early, GroupPlay play) = (_schedule.DueDates[first], _earlyCounts[first], PlayOf(first, end));
            if (_hasTies && packing.Add(duration, end - first, early, play))
            {
                _tied[first..end].CopyTo(_schedule.Order[first..]);
                early++;
            }

            // A group that slides costs the same wherever it stands, so it is priced as if it stood soonest.
            T due = factor * duration;
            T pivot = play == GroupPlay.Slides ? T.Max(due, clock + (T.CreateChecked(early) * duration)) : due;
            for (int position = first; position < end; position++)
            {
                (int job, int steps) = (_schedule.Order[position], position - first + 1 - early);
                T lateness = T.CreateChecked(steps) * duration;
                cost += steps > 0 ? _tardinessCost[job] * lateness : _earlinessCost[job] * -lateness;
                _schedule.DueDates[position] = due;
                _schedule.Starts[position] = clock = T.MaxNative(clock, pivot + (T.CreateChecked(steps - 1) * duration));
                _schedule.Completions[position] = clock = T.MaxNative(clock, pivot + lateness);
            }
        }

        Require.FiniteTimes<T>(_schedule.Completions, _schedule.Order, "completion");
        return cost;
    }

    private static DueDateException TooClose(int shorter, int longer) => new(
        ErrorCode.Overflow,
        "durations",
        [shorter, longer],
        nameOf =>
            $"The durations of jobs {nameOf(shorter)} and {nameOf(longer)} differ so little that the k which keeps them apart "
            + "makes times too large to hold a duration. Round the durations, or use exact arithmetic.");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly int EndOfGroup(int first)
    {
        (int end, T duration) = (first + 1, _schedule.DueDates[first]);
        while (end < _tied.Length && _schedule.DueDates[end] == duration)
        {
            end++;
        }

        return end;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly GroupPlay PlayOf(int first, int end) => _tied[first] == DurationGroup.NoTie ? GroupPlay.None
        : _tied[first..end].SequenceEqual(_schedule.Order[first..end]) ? GroupPlay.Slides
        : GroupPlay.Jumps;
}
