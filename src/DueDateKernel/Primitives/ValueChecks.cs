using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace DueDateKernel.Primitives;

/// <summary>Finds the first value that a solver cannot work with, or −1.</summary>
internal static class ValueChecks
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsFiniteNonNegative<T>(T value)
        where T : struct, INumber<T> => T.IsNegative(value) ? T.IsZero(value) : T.IsFinite(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int IndexOfNegativeOrNonFinite<T>(ReadOnlySpan<T> values)
        where T : struct, INumber<T>
    {
        for (int i = SkipWithin(values, 0, double.MaxValue); i < values.Length; i++)
        {
            if (!IsFiniteNonNegative(values[i]))
            {
                return i;
            }
        }

        return -1;
    }

    public static int IndexOfNonFinite<T>(ReadOnlySpan<T> values)
        where T : struct, INumber<T>
    {
        for (int i = SkipWithin(values, double.MinValue, double.MaxValue); i < values.Length; i++)
        {
            if (!T.IsFinite(values[i]))
            {
                return i;
            }
        }

        return -1;
    }

    public static int IndexOfNaN<T>(ReadOnlySpan<T> values)
        where T : struct, INumber<T>
    {
        for (int i = SkipWithin(values, double.NegativeInfinity, double.PositiveInfinity); i < values.Length; i++)
        {
            if (T.IsNaN(values[i]))
            {
                return i;
            }
        }

        return -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SkipWithin<T>(ReadOnlySpan<T> values, double low, double high)
        where T : struct, INumber<T> =>
        Simd.Serves<T>() ? Simd.Run<PrefixWithin<T>, T, int>(new(values, T.CreateSaturating(low), T.CreateSaturating(high))) : 0;

    /// <summary>The length of a prefix, in whole vectors, that lies within the bounds.</summary>
    internal readonly ref struct PrefixWithin<T>(ReadOnlySpan<T> values, T low, T high) : IKernel<T, int>
    {
        private readonly ReadOnlySpan<T> _values = values;

        public int Scalar() => 0;

        [MethodImpl(Simd.Kernel)]
        public int Vectorised<TVector, TWords>()
            where TVector : struct, IVector<TVector, T>
            where TWords : struct, IVector<TWords, uint>
        {
            unchecked
            {
                ref T first = ref MemoryMarshal.GetReference(_values);
                (TVector lows, TVector highs) = (TVector.Create(low), TVector.Create(high));
                nint i = 0;
                for (nint last = _values.Length - TVector.Count; i <= last; i += TVector.Count)
                {
                    TVector some = TVector.Load(ref first, i);
                    TVector within = TVector.LessThanOrEqual(lows, some) & TVector.LessThanOrEqual(some, highs);
                    if (within.SignBits() != (1UL << TVector.Count) - 1)
                    {
                        break;
                    }
                }

                return (int)i;
            }
        }
    }
}
