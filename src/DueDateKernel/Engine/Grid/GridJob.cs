using System.Runtime.CompilerServices;

namespace DueDateKernel.Engine.Grid;

/// <summary>A job on the grid. It costs nothing if it ends from FreeFrom to FreeUntil. Every value is a whole number.</summary>
/// <param name="Duration">At least one step.</param>
/// <param name="Earliest">The first time at which it may end.</param>
/// <param name="Latest">The last time at which it may end.</param>
/// <param name="FreeFrom">Before this it is early.</param>
/// <param name="FreeUntil">After this it is late.</param>
/// <param name="EarlyRate">The cost of each step early.</param>
/// <param name="LateRate">The cost of each step late. For a deadline it is a penalty, which only guides the local search.</param>
internal readonly record struct GridJob(
    int Duration, int Earliest, int Latest, double FreeFrom, double FreeUntil, double EarlyRate, double LateRate)
{
    /// <summary>Idle time, as a job that costs nothing.</summary>
    public static GridJob Pause(int duration, int horizon) => new(duration, duration, horizon, 0, 0, 0, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double CostAt(double end) =>
        double.MaxNative(0, double.MaxNative(EarlyRate * (FreeFrom - end), LateRate * (end - FreeUntil)));

    /// <summary>What it costs to end one step after <paramref name="end"/> instead.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double SlopeAfter(double end) => CostAt(end + 1) - CostAt(end);
}
