using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace DueDateKernel.Primitives;

/// <summary>Σ weight·duration over the positions of a sequence.</summary>
/// <remarks>Every path adds in the same eight strands, so that the rounding does not depend on the vector width.</remarks>
internal readonly ref struct WeightedSum<T>(ReadOnlySpan<T> durations, PositionalWeights<T> weights) : IKernel<T, T>
    where T : struct, INumber<T>
{
    private const int Strands = 8;

    private readonly ReadOnlySpan<T> _durations = durations;

    /// <summary><paramref name="mayWrap"/> keeps the sum out of integer lanes, which cannot report an overflow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Total(bool mayWrap) => Simd.Serves<T>() && !mayWrap ? Simd.Run<WeightedSum<T>, T, T>(this) : Scalar();

    public T Scalar()
    {
        InlineArray8<T> sums = default;
        return Finish(ref sums, 0);
    }

    [MethodImpl(Simd.Kernel)]
    public T Vectorised<TVector, TWords>()
        where TVector : struct, IVector<TVector, T>
        where TWords : struct, IVector<TWords, uint>
    {
        unchecked
        {
            ref T first = ref MemoryMarshal.GetReference(_durations);
            int count = _durations.Length;
            (TVector front, TVector frontStep) = (TVector.Create(weights.First), TVector.Create(weights.FrontStep));
            (TVector backStep, TVector positions) = (TVector.Create(weights.BackStep), TVector.Indices);
            TVector width = TVector.Create(T.CreateTruncating(TVector.Count));
            TVector last = TVector.Create(T.CreateTruncating(count - 1 + weights.LastSteps));

            // The strands are one, two or four vectors, which take turns.
            (TVector a, TVector b, TVector c, TVector d) = (default, default, default, default);
            for (nint i = 0, end = count & -Strands; i < end; i += TVector.Count, positions += width)
            {
                TVector some = TVector.Min(front + (positions * frontStep), (last - positions) * backStep);
                TVector sum = a + (some * TVector.Load(ref first, i));
                (a, b, c, d) = TVector.Count == 8 ? (sum, b, c, d) : TVector.Count == 4 ? (b, sum, c, d) : (b, c, d, sum);
            }

            Unsafe.SkipInit(out InlineArray8<T> sums);
            ReadOnlySpan<TVector> all = [a, b, c, d];
            for (int strand = 0; strand < Strands; strand += TVector.Count)
            {
                all[strand / TVector.Count].Store(ref sums[0], strand);
            }

            return Finish(ref sums, count & -Strands);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Finish(ref InlineArray8<T> sums, int done)
    {
        for (int position = done; position < _durations.Length; position++)
        {
            T weight = T.MinNative(weights.Front(position), weights.Back(_durations.Length - 1 - position));
            sums[position & (Strands - 1)] += weight * _durations[position];
        }

        return sums[0] + sums[4] + (sums[2] + sums[6]) + (sums[1] + sums[5] + (sums[3] + sums[7]));
    }
}
