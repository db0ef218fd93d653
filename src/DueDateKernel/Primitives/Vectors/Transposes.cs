using System.Runtime.CompilerServices;

namespace DueDateKernel.Primitives;

/// <summary>Moves 16 bytes of each of several lists, a stride apart, to or from a lane in each of two vectors.</summary>
internal static class Transposes
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (TVector First, TVector Second) Load<TVector, TItem>(ref TItem source, nint stride)
        where TVector : struct, IVector<TVector, double>
    {
        TVector even = TVector.LoadPairs(ref source, unchecked(2 * stride));
        TVector odd = TVector.LoadPairs(ref Unsafe.Add(ref source, stride), unchecked(2 * stride));
        return (TVector.Firsts(even, odd), TVector.Seconds(even, odd));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store<TVector, TItem>(TVector first, TVector second, ref TItem destination, nint stride)
        where TVector : struct, IVector<TVector, double>
    {
        TVector.Firsts(first, second).StorePairs(ref destination, unchecked(2 * stride));
        TVector.Seconds(first, second).StorePairs(ref Unsafe.Add(ref destination, stride), unchecked(2 * stride));
    }
}
