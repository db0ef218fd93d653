using System.Runtime.CompilerServices;

namespace DueDateKernel.Engine;

/// <summary>The times at which a job may end for nothing, and what each unit before or after them costs.</summary>
internal readonly record struct TargetWindow(double Low, double High, double EarlyRate, double LateRate)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double CostAt(double end) => double.MaxNative(0, double.MaxNative(EarlyRate * (Low - end), LateRate * (end - High)));
}
