using System.Runtime.CompilerServices;

namespace DueDateKernel.Primitives;

/// <summary>Sums in eight strands, item i in strand i mod 8, so that the rounding does not depend on the vector width.</summary>
internal static class Strands
{
    public const int Count = 8;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Total<T>(in InlineArray8<T> sums)
        where T : struct, INumber<T> => sums[0] + sums[4] + (sums[2] + sums[6]) + (sums[1] + sums[5] + (sums[3] + sums[7]));
}

/// <summary>The <see cref="Strands"/> as one, two or four vectors, which take turns.</summary>
internal struct VectorStrands<TVector, T>
    where TVector : struct, IVector<TVector, T>
{
    private TVector _a;
    private TVector _b;
    private TVector _c;
    private TVector _d;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(TVector items)
    {
        TVector sum = _a + items;
        if (TVector.Count == 8)
        {
            _a = sum;
        }
        else if (TVector.Count == 4)
        {
            (_a, _b) = (_b, sum);
        }
        else
        {
            (_a, _b, _c, _d) = (_b, _c, _d, sum);
        }
    }

    /// <summary>Writes the strands, after a multiple of eight items.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Store(out InlineArray8<T> sums)
    {
        Unsafe.SkipInit(out sums);
        _a.Store(ref sums[0], 0);
        if (TVector.Count < 8)
        {
            _b.Store(ref sums[0], TVector.Count);
        }

        if (TVector.Count < 4)
        {
            _c.Store(ref sums[0], 4);
            _d.Store(ref sums[0], 6);
        }
    }
}
