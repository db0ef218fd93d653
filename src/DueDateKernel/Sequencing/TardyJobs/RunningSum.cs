using System.Runtime.CompilerServices;
using DueDateKernel.Numerics;

namespace DueDateKernel.Sequencing;

/// <summary>A sum that carries its rounding errors along (Knuth's two-sum), so that it does not drift over many terms.</summary>
internal struct RunningSum<T>
    where T : struct, INumber<T>
{
    private T _sum;
    private T _error;

    public readonly T Value => NumberType<T>.IsExact ? _sum : _sum + _error;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(T term)
    {
        T sum = _sum + term;
        if (!NumberType<T>.IsExact)
        {
            T added = sum - _sum;
            _error += _sum - (sum - added) + (term - added);
        }

        _sum = sum;
    }
}
