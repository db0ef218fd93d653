using System.Runtime.CompilerServices;
using DueDateKernel.Numerics;

namespace DueDateKernel.Quoting;

/// <summary>
/// How far a sum of durations may pass a promise by rounding alone, so that 0.1 + 0.2 keeps a promise of 0.3. It is measured
/// from each promise, so that a far order does not blur a near one. Exact types have none, and it never adds up to a whole unit.
/// </summary>
internal static class Tolerance
{
    private const int Roundings = 64;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Of<T>(T time)
        where T : struct, INumber<T> => NumberType<T>.IsExact
            ? T.Zero
            : T.MinNative(T.Abs(time) * (NumberType<T>.Epsilon * T.CreateChecked(Roundings)), T.One / T.CreateChecked(4));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T After<T>(T time)
        where T : struct, INumber<T> => NumberType<T>.IsExact ? time : time + Of(time);

    /// <summary>Whether one time is before another by more than rounding, so that rounding decides no tie.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsBefore<T>(T time, T other)
        where T : struct, INumber<T> => After(time) < other;

    /// <summary>A completion, or the promise if the completion misses that by rounding alone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Snap<T>(T completion, T promise)
        where T : struct, INumber<T> => completion > promise && completion <= After(After(promise)) ? promise : completion;
}
