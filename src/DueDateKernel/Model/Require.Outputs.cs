using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using DueDateKernel.Primitives;

namespace DueDateKernel;

internal static partial class Require
{
    /// <summary>
    /// Checks the number type, and that the outputs have room for the jobs and share no memory with the durations.
    /// Returns them cut to the number of jobs.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ScheduleSpans<T> Outputs<T>(ScheduleSpans<T> schedule, scoped ReadOnlySpan<T> durations)
        where T : struct, INumber<T>
    {
        FitNumberType<T>();
        int count = durations.Length;
        Room(schedule.Order, count, "schedule.Order");
        Room(schedule.Starts, count, "schedule.Starts");
        Room(schedule.Completions, count, "schedule.Completions");
        Room(schedule.DueDates, count, "schedule.DueDates");
        schedule = schedule.Take(count);
        Apart(schedule, durations);
        return schedule;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Disjoint<T>(ScheduleSpans<T> schedule)
        where T : struct, INumber<T>
    {
        if (Memory.Overlap(schedule.Starts, schedule.Completions) || Memory.Overlap(schedule.Starts, schedule.DueDates)
            || Memory.Overlap(schedule.Completions, schedule.DueDates)
            || OverlapsTimes(schedule, schedule.Order) || OverlapsTimes(schedule, schedule.Pieces)
            || Memory.Overlap(schedule.Order, schedule.Pieces))
        {
            ThrowOverlap("another span of the schedule");
        }
    }

    /// <summary>Checks that an input shares no memory with the outputs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Apart<T>(
        ScheduleSpans<T> schedule, ReadOnlySpan<T> input, [CallerArgumentExpression(nameof(input))] string name = "")
        where T : struct, INumber<T>
    {
        if (OverlapsTimes(schedule, input) || Memory.Overlap(input, schedule.Order) || Memory.Overlap(input, schedule.Pieces))
        {
            ThrowOverlap(name);
        }
    }

    /// <inheritdoc cref="Apart{T}(ScheduleSpans{T}, ReadOnlySpan{T}, string)"/>
    public static void Apart<T>(
        ScheduleSpans<T> schedule, JobCosts<T> costs, [CallerArgumentExpression(nameof(costs))] string name = "")
        where T : struct, INumber<T> => Apart(schedule, costs.PerJob, name);

    /// <summary>Checks that there is room for the pieces of a pre-emptive schedule.</summary>
    public static void Pieces<T>(ScheduleSpans<T> schedule, int jobCount)
        where T : struct, INumber<T>
    {
        if (schedule.Pieces.Length < 2 * jobCount)
        {
            throw new DueDateException(
                ErrorCode.BufferTooShort,
                $"schedule.Pieces has room for {schedule.Pieces.Length} values, but needs {2 * jobCount}, since releases can "
                    + $"interrupt jobs. Make the schedule with new Schedule<T>({jobCount}, preemptive: true).",
                "schedule.Pieces");
        }
    }

    /// <summary>
    /// Checks that a shop is for the jobs of a schedule, which is cut to their number, and that there is room for their
    /// machines. Returns the schedule with as many of those, or with none if there is one machine.
    /// </summary>
    public static ScheduleSpans<T> Machines<T>(ScheduleSpans<T> schedule, Shop<T>? shop, scoped ReadOnlySpan<T> durations)
        where T : struct, INumber<T>
    {
        int count = durations.Length;
        Length(shop?.JobCount ?? count, count, nameof(shop));
        if (shop is not { MachineCount: > 1 })
        {
            return schedule with { Machines = [] };
        }

        Room(schedule.Machines, count, "schedule.Machines");
        Span<int> machines = schedule.Machines[..count];
        if (OverlapsTimes(schedule, machines) || Memory.Overlap(schedule.Order, machines) || Memory.Overlap(durations, machines))
        {
            ThrowOverlap("schedule.Machines");
        }

        return schedule with { Machines = machines };
    }

    /// <summary>Checks that a trade-off front has room for a point for each job, apart from the inputs.</summary>
    public static void Front<T>(Span<FrontPoint<T>> front, ReadOnlySpan<T> durations, JobCosts<T> earlinessCost)
        where T : struct, INumber<T>
    {
        FitNumberType<T>();
        Room(front, durations.Length, nameof(front));
        if (Memory.Overlap(front, durations) || Memory.Overlap(front, earlinessCost.PerJob))
        {
            throw new DueDateException(
                ErrorCode.BufferOverlap, "front shares memory with an input. Give each its own.", nameof(front));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool OverlapsTimes<T, TItem>(ScheduleSpans<T> schedule, ReadOnlySpan<TItem> other)
        where T : struct, INumber<T> => Memory.Overlap(other, schedule.Starts)
            || Memory.Overlap(other, schedule.Completions) || Memory.Overlap(other, schedule.DueDates);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Room<TItem>(Span<TItem> output, int needed, string name)
    {
        if (output.Length < needed)
        {
            ThrowTooShort(output.Length, needed, name);
        }
    }

    [DoesNotReturn]
    private static void ThrowTooShort(int length, int needed, string name) => throw new DueDateException(
        ErrorCode.BufferTooShort, $"{name} has room for {length} values, but needs {needed}. Make it larger.", name);

    [DoesNotReturn]
    private static void ThrowOverlap(string other) => throw new DueDateException(
        ErrorCode.BufferOverlap, $"A span of the schedule shares memory with {other}. Give each its own.", "schedule");
}
