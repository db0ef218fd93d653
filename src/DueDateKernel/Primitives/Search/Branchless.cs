using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace DueDateKernel.Primitives;

/// <summary>Choices between doubles that cannot be predicted. Within a loop the compiler would make branches of them.</summary>
internal static class Branchless
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double IfEqual(double left, double right, double then, double otherwise) => Vector128.IsHardwareAccelerated
        ? Vector128.ConditionalSelect(Vector128.Equals(Lane(left), Lane(right)), Lane(then), Lane(otherwise)).ToScalar()
        : left == right ? then : otherwise;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double IfLess(double left, double right, double then, double otherwise) => Vector128.IsHardwareAccelerated
        ? Vector128.ConditionalSelect(Vector128.LessThan(Lane(left), Lane(right)), Lane(then), Lane(otherwise)).ToScalar()
        : left < right ? then : otherwise;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<double> Lane(double value) => Vector128.CreateScalarUnsafe(value);
}
