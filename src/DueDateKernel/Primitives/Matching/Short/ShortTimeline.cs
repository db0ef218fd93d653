using System.Runtime.CompilerServices;

namespace DueDateKernel.Primitives;

/// <summary>
/// Times and prices a vector of jobs at a time, adding in the patterns of <see cref="Timeline"/> and
/// <see cref="WeightedSum{T}"/>. Two or four vectors make one of their blocks of eight.
/// </summary>
internal struct ShortTimeline
{
    // In every lane: when the block begins, the length of its four jobs before these, that of the two before these if a vector
    // holds only two, and that of this vector with those two.
    private Vector<double> _clock;
    private Vector<double> _fourBefore;
    private Vector<double> _twoBefore;
    private Vector<double> _length;

    // The eight strands, which take turns. Their total is the same whichever comes first.
    private Vector<double> _a;
    private Vector<double> _b;
    private Vector<double> _c;
    private Vector<double> _d;

    public readonly double Cost
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Doubles.Sum(Vector<double>.Count == 4 ? _a + _b : _a + _c + (_b + _d));
    }

    /// <summary>Returns the completions. <paramref name="isFirst"/> only saves adding zeros.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Add(Vector<double> durations, Vector<double> weights, bool isFirst)
    {
        Pay(durations * weights, isFirst);
        return Ends(durations, isFirst);
    }

    /// <summary>The half of <see cref="Add"/> that prices.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Pay(Vector<double> costs, bool isFirst)
    {
        Vector<double> sum = isFirst ? costs : _a + costs;
        if (Vector<double>.Count == 4)
        {
            (_a, _b) = (_b, sum);
        }
        else
        {
            (_a, _b, _c, _d) = (_b, _c, _d, sum);
        }
    }

    /// <summary>The half of <see cref="Add"/> that times.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Ends(Vector<double> durations, bool isFirst)
    {
        Vector<double> sums = Doubles.PrefixSums(durations, out _length);
        if (Vector<double>.Count == 2)
        {
            sums += _twoBefore;
            _length += _twoBefore;
        }

        return isFirst ? sums : _clock + (_fourBefore + sums);
    }

    /// <summary>Moves on from the vector that begins at <paramref name="position"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Close(nint position)
    {
        if (Vector<double>.Count == 2 && (position & 2) == 0)
        {
            _twoBefore = _length;
            return;
        }

        _twoBefore = default;
        if ((position & 4) == 0)
        {
            _fourBefore = _length;
        }
        else
        {
            _clock += _fourBefore + _length;
            _fourBefore = default;
        }
    }
}
