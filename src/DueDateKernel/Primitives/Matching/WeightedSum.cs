using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace DueDateKernel.Primitives;

/// <summary>Σ weight·duration over the positions of a sequence.</summary>
/// <remarks>Every path adds in the same eight strands, so that the rounding does not depend on the vector width.</remarks>
internal static class WeightedSum
{
    private const int Strands = 8;

    /// <summary><paramref name="mayWrap"/> keeps the sum out of integer lanes, which cannot report an overflow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Of<T>(ReadOnlySpan<T> durations, in PositionalWeights<T> weights, bool mayWrap)
        where T : struct, INumber<T> => !Simd.Serves<T>() || mayWrap ? Scalar(durations, weights) : Simd.Bits switch
        {
            512 => Vectorised<Lanes512<T>, T>(durations, weights),
            256 => Vectorised<Lanes256<T>, T>(durations, weights),
            128 => Vectorised<Lanes128<T>, T>(durations, weights),
            _ => Scalar(durations, weights),
        };

    public static T Scalar<T>(ReadOnlySpan<T> durations, in PositionalWeights<T> weights)
        where T : struct, INumber<T>
    {
        InlineArray8<T> sums = default;
        return Finish(ref sums, durations, weights, 0);
    }

    [MethodImpl(Simd.Kernel)]
    public static T Vectorised<TVector, T>(ReadOnlySpan<T> durations, in PositionalWeights<T> weights)
        where TVector : struct, IVector<TVector, T>
        where T : struct, INumber<T>
    {
        unchecked
        {
            ref T first = ref MemoryMarshal.GetReference(durations);
            PositionalWeights<T> own = weights;
            Unsafe.SkipInit(out InlineArray8<T> sums);
            for (int strand = 0; strand < Strands; strand += TVector.Count)
            {
                (TVector sum, TVector positions) = (default, TVector.Indices + TVector.Create(T.CreateTruncating(strand)));
                for (nint i = 0; i <= durations.Length - Strands; i += Strands)
                {
                    sum += own.At(positions, durations.Length) * TVector.Load(ref first, i + strand);
                    positions += TVector.Create(T.CreateTruncating(Strands));
                }

                sum.Store(ref sums[0], strand);
            }

            return Finish(ref sums, durations, weights, durations.Length & -Strands);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Finish<T>(ref InlineArray8<T> sums, ReadOnlySpan<T> durations, in PositionalWeights<T> weights, int done)
        where T : struct, INumber<T>
    {
        for (int position = done; position < durations.Length; position++)
        {
            T weight = T.MinNative(weights.Front(position), weights.Back(durations.Length - 1 - position));
            sums[position & (Strands - 1)] += weight * durations[position];
        }

        return sums[0] + sums[4] + (sums[2] + sums[6]) + (sums[1] + sums[5] + (sums[3] + sums[7]));
    }
}
