using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Quad = System.Runtime.Intrinsics.Vector256<double>;

namespace DueDateKernel.Primitives;

/// <summary>
/// Times and prices four jobs at a time, adding in the patterns of <see cref="Timeline"/> and <see cref="WeightedSum{T}"/>. Two
/// quads make one of their blocks of eight.
/// </summary>
internal struct QuadTimeline
{
    // In every lane: when the block begins, the length of its quad before this one, and that of this one.
    private Quad _clock;
    private Quad _before;
    private Quad _length;

    // The two halves of the eight strands, which change places at each quad.
    private Quad _costs;
    private Quad _otherCosts;

    public readonly double Cost
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            Quad costs = _costs + _otherCosts;
            return Vector128.Sum(costs.GetLower() + costs.GetUpper());
        }
    }

    /// <summary>Returns the completions. <paramref name="isFirst"/> only saves adding zeros.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Quad Add(Quad durations, Quad weights, bool isFirst)
    {
        Pay(durations * weights, isFirst);
        return Ends(durations, isFirst);
    }

    /// <summary>The half of <see cref="Add"/> that prices.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Pay(Quad costs, bool isFirst) => (_costs, _otherCosts) = (_otherCosts, isFirst ? costs : _costs + costs);

    /// <summary>The half of <see cref="Add"/> that times.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Quad Ends(Quad durations, bool isFirst)
    {
        Quad pair = durations + Quads.SwapNeighbours(durations);
        Quad otherPair = Quads.SwapPairs(pair);
        _length = pair + otherPair;
        Quad sums = Avx.Blend(durations, pair, 0b1010) + Avx.Blend(default, otherPair, 0b1100);
        return isFirst ? sums : _clock + (_before + sums);
    }

    /// <summary>Moves on from the quad that begins at <paramref name="position"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Close(nint position)
    {
        if ((position & Quads.Count) == 0)
        {
            _before = _length;
        }
        else
        {
            _clock += _before + _length;
            _before = default;
        }
    }
}
