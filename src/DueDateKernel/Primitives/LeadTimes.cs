using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace DueDateKernel.Primitives;

/// <summary>
/// Promises each job its completion, but no more than the latest promise, and adds up in <see cref="Strands"/> how far the
/// completions lie beyond the free lead time.
/// </summary>
internal readonly ref struct LeadTimes<T>(ReadOnlySpan<T> completions, T free, T latestPromise, Span<T> dueDates) : IKernel<T, T>
    where T : struct, INumber<T>
{
    private readonly ReadOnlySpan<T> _completions = completions;
    private readonly Span<T> _dueDates = dueDates[..completions.Length];

    // Integer lanes would wrap where the scalar twin throws.
    public T Run() => typeof(T) == typeof(double) ? Simd.Run<LeadTimes<T>, T, T>(this) : Scalar();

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
        ref T completion = ref MemoryMarshal.GetReference(_completions);
        ref T due = ref MemoryMarshal.GetReference(_dueDates);
        (TVector frees, TVector latest) = (TVector.Create(free), TVector.Create(latestPromise));
        VectorStrands<TVector, T> strands = default;
        int whole = _completions.Length & -Strands.Count;
        for (nint i = 0; i < whole; i = unchecked(i + TVector.Count))
        {
            TVector ends = TVector.Load(ref completion, i);
            TVector.Min(ends, latest).Store(ref due, i);
            strands.Add(TVector.Max(ends, frees) - frees);
        }

        strands.Store(out InlineArray8<T> sums);
        return Finish(ref sums, whole);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Finish(ref InlineArray8<T> sums, int done)
    {
        for (int position = done; position < _completions.Length; position++)
        {
            _dueDates[position] = T.MinNative(_completions[position], latestPromise);
            sums[position & (Strands.Count - 1)] += T.MaxNative(_completions[position], free) - free;
        }

        return Strands.Total(sums);
    }
}
