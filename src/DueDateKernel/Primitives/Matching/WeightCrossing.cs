using System.Runtime.CompilerServices;

namespace DueDateKernel.Primitives;

/// <summary>Counts, for a vector of ranks at once, the front positions among the lightest ones up to that rank.</summary>
/// <remarks>
/// Listing positions by weight is a merge of the two ends. Each lane finds its own point of the merge: where the two straight
/// lines cross, rounded, and then settled by the very comparison that a scalar merge makes there. So the two always agree.
/// </remarks>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct WeightCrossing<TVector>(in PositionalWeights<double> weights)
    where TVector : struct, IVector<TVector, double>
{
    // Adding it rounds a double to a whole number, which stands in the low bits of the sum.
    private const double Rounder = 1L << 52;

    private readonly TVector _first = TVector.Create(weights.First);
    private readonly TVector _frontStep = TVector.Create(weights.FrontStep);
    private readonly TVector _backStep = TVector.Create(weights.RivalStep);
    private readonly TVector _inverse = TVector.Create(1 / (weights.FrontStep + weights.BackStep));

    /// <summary>
    /// A bit for each lane whose count is odd. <paramref name="steps"/> is the rank, lightest first from 0, plus the LastSteps.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong IsOdd(TVector steps)
    {
        TVector rounded = TVector.Max(((steps * _backStep) - _first) * _inverse, default) + TVector.Create(Rounder);
        TVector front = rounded - TVector.Create(Rounder);
        TVector isShort = TVector.LessThan(_first + (front * _frontStep), (steps - front) * _backStep);
        return ((rounded << 63) ^ isShort).SignBits();
    }
}
