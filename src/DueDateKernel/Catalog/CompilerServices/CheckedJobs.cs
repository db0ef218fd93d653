using System.ComponentModel;
using System.Runtime.CompilerServices;
using DueDateKernel.Primitives;

namespace DueDateKernel.CompilerServices;

/// <summary>
/// For generated straight-line code: durations, and a schedule that has room for them and lies apart. Handing on a whole
/// <see cref="ScheduleSpans{T}"/> would take a good part of the time of the solve.
/// </summary>
/// <typeparam name="T">The number type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly ref struct CheckedJobs<T>
    where T : struct, INumber<T>
{
    internal readonly ShortJobs<T> Memory;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private CheckedJobs(ShortJobs<T> memory) => Memory = memory;

    /// <summary>The durations, for a solver.</summary>
    public ReadOnlySpan<T> Durations => Memory.AsSpan(ref Memory.Durations);

    /// <summary>The schedule, for a solver.</summary>
    public ScheduleSpans<T> Schedule => new(
        Memory.AsSpan(ref Memory.Order),
        Memory.AsSpan(ref Memory.Starts),
        Memory.AsSpan(ref Memory.Completions),
        Memory.AsSpan(ref Memory.DueDates));

    /// <summary>
    /// Begins a solve. It fails for no jobs, for a schedule that the solver must refuse or clear of pieces, and where the
    /// processor or the number type has no straight-line code.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryBegin(ReadOnlySpan<T> durations, ScheduleSpans<T> schedule, out CheckedJobs<T> jobs)
    {
        if (FixedMatching<T>.IsSupported && !durations.IsEmpty && schedule.TryBegin(durations))
        {
            jobs = new(new(durations, schedule.Order, schedule.Starts, schedule.Completions, schedule.DueDates));
            return true;
        }

        jobs = default;
        return false;
    }
}
