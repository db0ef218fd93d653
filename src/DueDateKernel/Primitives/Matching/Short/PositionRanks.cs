using System.Runtime.CompilerServices;
using Values = System.Numerics.Vector<double>;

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
        && weights.First + weights.FrontStep + weights.BackStep < Doubles.Huge
        && (weights.FrontStep > (weights.First * 1e-12) + Tiny || BitConverter.DoubleToInt64Bits(weights.FrontStep) == 0);

    /// <summary>Writes whole vectors, and returns how many positions do not take the back weight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint Write<TSize, TDates>(
        in PositionalWeights<double> weights, double cap, nint count, ShortTables<TSize> tables)
        where TSize : unmanaged
        where TDates : struct
    {
        unchecked
        {
            (Values first, Values frontStep) = (Vector.Create(weights.First), Vector.Create(weights.FrontStep));
            (Values backStep, Values rivalStep) = (Vector.Create(weights.BackStep), Vector.Create(weights.RivalStep));
            Values perFrontStep = Vector.Create(1 / double.MaxNative(weights.FrontStep, Tiny));
            Values perBackStep = Vector.Create(1 / weights.BackStep);
            Values positions = Values.Indices;
            Values steps = Vector.Create((double)(count - 1 + weights.LastSteps)) - positions;

            // Rounds the quotient. Both ends count LastSteps positions too many, which this takes off again.
            Values rounder = Vector.AsVectorDouble(
                Vector.Create(BitConverter.DoubleToInt64Bits(1.5 * Doubles.Units) - weights.LastSteps));
            (nint front, nint i) = (0, 0);
            do
            {
                (Values frontWeight, Values rival) = (first + (positions * frontStep), steps * rivalStep);
                bool hasCap = typeof(TDates) == typeof(OneWindow);
                Values capped = hasCap ? Vector.MinNative(frontWeight, Vector.Create(cap)) : frontWeight;
                Vector.MinNative(capped, steps * backStep).Store(tables.Weights + i);
                Values isFront = Vector.LessThan<double>(frontWeight, rival);
                Values isNotBack = hasCap ? Vector.LessThan<double>(capped, rival) : isFront;
                front += BitOperations.PopCount(Doubles.SignBits(isNotBack));

                // The other end's weights are origin + k·step. Comparing bits lets an equal one count as lighter at the back.
                (Values own, Values origin) = (Vector.MinNative(frontWeight, rival), Vector.AndNot(first, isFront));
                Values perStep = Doubles.Select(isFront, perBackStep, perFrontStep);
                Values k = (Vector.MaxNative(own - origin, default) * perStep) + rounder;
                Values other = origin + ((k - rounder) * Doubles.Select(isFront, rivalStep, frontStep));
                Vector<long> isLighter = Vector.LessThan(
                    Vector.AsVectorInt64(other), Vector.AsVectorInt64(own) - Vector.AsVectorInt64(isFront));
                (Vector.AsVectorInt64(k + Doubles.Select(isFront, positions, steps)) - isLighter).Store(tables.Ranks + i);

                positions += Vector.Create((double)Values.Count);
                steps -= Vector.Create((double)Values.Count);
            }
            while (sizeof(TSize) > Values.Count && (i += Values.Count) < count);
            return front;
        }
    }
}
