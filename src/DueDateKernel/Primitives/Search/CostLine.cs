using System.Runtime.CompilerServices;

namespace DueDateKernel.Primitives;

/// <summary>A cost that is linear in time.</summary>
internal readonly record struct CostLine(double AtZero, double Slope)
{
    public static CostLine operator +(CostLine left, CostLine right) => new(left.AtZero + right.AtZero, left.Slope + right.Slope);

    /// <summary>The line of this slope that is zero at <paramref name="time"/>.</summary>
    public static CostLine Through(double time, double slope) => new(-slope * time, slope);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double At(double time) => AtZero + (Slope * time);
}
