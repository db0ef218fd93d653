using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace DueDateKernel.Primitives;

/// <summary>Adds factor·value to each sum, and returns their number. No product is fused, so every width rounds alike.</summary>
internal readonly ref struct AddedMultiple(Span<double> sums, ReadOnlySpan<double> values, double factor) : IKernel<double, int>
{
    private readonly Span<double> _sums = sums;
    private readonly ReadOnlySpan<double> _values = values[..sums.Length];

    public int Scalar() => Finish(0);

    [MethodImpl(Simd.Kernel)]
    public int Vectorised<TVector, TWords>()
        where TVector : struct, IVector<TVector, double>
        where TWords : struct, IVector<TWords, uint>
    {
        ref double sum = ref MemoryMarshal.GetReference(_sums);
        ref double value = ref MemoryMarshal.GetReference(_values);
        (TVector factors, int last, int i) = (TVector.Create(factor), _sums.Length - TVector.Count, 0);
        for (; i <= last; i = unchecked(i + TVector.Count))
        {
            (TVector.Load(ref sum, i) + (factors * TVector.Load(ref value, i))).Store(ref sum, i);
        }

        return Finish(i);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Finish(int done)
    {
        for (int i = done; i < _sums.Length; i++)
        {
            _sums[i] += factor * _values[i];
        }

        return _sums.Length;
    }
}
