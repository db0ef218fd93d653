using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Quad = System.Runtime.Intrinsics.Vector256<double>;

namespace DueDateKernel.Primitives;

/// <summary>Finds each position's weight and its rank, the lightest first, without merging the two ends.</summary>
/// <remarks>
/// A rank is the count of lighter positions at the same end, which is plain, plus that at the other end. The second is a rounded
/// quotient, settled by the very comparison that a merge makes there. So it agrees with <see cref="EndsMerge{T}"/>.
/// </remarks>
internal static unsafe class PositionRanks
{
    private const double Tiny = 1e-100;

    /// <summary>
    /// Whether the weights are far from the limits of a double, and each step that is not zero outweighs their rounding.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Serves(in PositionalWeights<double> weights) => weights.BackStep > Tiny
        && weights.First + weights.FrontStep + weights.BackStep < Quads.Huge
        && (weights.FrontStep > (weights.First * 1e-12) + Tiny || BitConverter.DoubleToInt64Bits(weights.FrontStep) == 0);

    /// <summary>Writes whole quads, and returns how many positions do not take the back weight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint Write<TSize, TDates>(
        in PositionalWeights<double> weights, double cap, nint count, ShortTables<TSize> tables)
        where TSize : unmanaged
        where TDates : struct
    {
        unchecked
        {
            (Quad first, Quad frontStep) = (Vector256.Create(weights.First), Vector256.Create(weights.FrontStep));
            (Quad backStep, Quad rivalStep) = (Vector256.Create(weights.BackStep), Vector256.Create(weights.RivalStep));
            Quad perFrontStep = Vector256.Create(1 / double.MaxNative(weights.FrontStep, Tiny));
            Quad perBackStep = Vector256.Create(1 / weights.BackStep);
            Quad positions = Quad.Indices;
            Quad steps = Vector256.Create((double)(count - 1 + weights.LastSteps)) - positions;

            // Rounds the quotient. Both ends count LastSteps positions too many, which this takes off again.
            Quad rounder = Vector256.Create(BitConverter.DoubleToInt64Bits(1.5 * Quads.Units) - weights.LastSteps).AsDouble();
            (nint front, nint i) = (0, 0);
            do
            {
                (Quad frontWeight, Quad rival) = (first + (positions * frontStep), steps * rivalStep);
                bool hasCap = typeof(TDates) == typeof(OneWindow);
                Quad capped = hasCap ? Vector256.MinNative(frontWeight, Vector256.Create(cap)) : frontWeight;
                Vector256.MinNative(capped, steps * backStep).Store(tables.Weights + i);
                Quad isFront = Vector256.LessThan(frontWeight, rival);
                Quad isNotBack = hasCap ? Vector256.LessThan(capped, rival) : isFront;
                front += BitOperations.PopCount(isNotBack.ExtractMostSignificantBits());

                // The other end's weights are origin + k·step. Comparing bits lets an equal one count as lighter at the back.
                (Quad own, Quad origin) = (Vector256.MinNative(frontWeight, rival), Vector256.AndNot(first, isFront));
                Quad perStep = Quads.Select(isFront, perBackStep, perFrontStep);
                Quad k = (Vector256.MaxNative(own - origin, default) * perStep) + rounder;
                Quad other = origin + ((k - rounder) * Quads.Select(isFront, rivalStep, frontStep));
                Vector256<long> isLighter = Vector256.LessThan(other.AsInt64(), own.AsInt64() - isFront.AsInt64());
                ((k + Quads.Select(isFront, positions, steps)).AsInt64() - isLighter).Store(tables.Ranks + i);

                positions += Vector256.Create((double)Quads.Count);
                steps -= Vector256.Create((double)Quads.Count);
            }
            while (sizeof(TSize) > Quads.Count && (i += Quads.Count) < count);
            return front;
        }
    }
}
