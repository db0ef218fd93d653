using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace DueDateKernel.Primitives;

/// <summary>Σ weight·duration over the positions of a sequence, in <see cref="Strands"/>. A weight may have a cap.</summary>
internal readonly ref struct WeightedSum<T>(ReadOnlySpan<T> durations, PositionalWeights<T> weights, T? cap = null)
    : IKernel<T, T>
    where T : struct, INumber<T>
{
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
            TVector most = TVector.Create(cap ?? T.CreateSaturating(double.PositiveInfinity));
            VectorStrands<TVector, T> strands = default;
            for (nint i = 0, end = count & -Strands.Count; i < end; i += TVector.Count, positions += width)
            {
                TVector some = TVector.Min(TVector.Min(front + (positions * frontStep), most), (last - positions) * backStep);
                strands.Add(some * TVector.Load(ref first, i));
            }

            strands.Store(out InlineArray8<T> sums);
            return Finish(ref sums, count & -Strands.Count);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Finish(ref InlineArray8<T> sums, int done)
    {
        for (int position = done; position < _durations.Length; position++)
        {
            T weight = T.MinNative(weights.Front(position), weights.Back(_durations.Length - 1 - position));
            sums[position & (Strands.Count - 1)] += (cap is { } most ? T.MinNative(weight, most) : weight) * _durations[position];
        }

        return Strands.Total(sums);
    }
}
