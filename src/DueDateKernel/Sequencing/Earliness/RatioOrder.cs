using System.Runtime.CompilerServices;
using DueDateKernel.Numerics;
using DueDateKernel.Primitives;

namespace DueDateKernel.Sequencing;

/// <summary>Orders composites by their ratios. Under a rounding type the numerators are the ratios.</summary>
internal readonly ref struct RatioOrder<T>(ReadOnlySpan<T> numerators, ReadOnlySpan<T> denominators, bool falling) : IIndexOrder
    where T : struct, INumber<T>
{
    private readonly ReadOnlySpan<T> _numerators = numerators;
    private readonly ReadOnlySpan<T> _denominators = denominators;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Compare(int left, int right)
    {
        (left, right) = falling ? (right, left) : (left, right);
        return NumberType<T>.IsExact
            ? (_numerators[left] * _denominators[right]).CompareTo(_numerators[right] * _denominators[left])
            : _numerators[left].CompareTo(_numerators[right]);
    }
}
