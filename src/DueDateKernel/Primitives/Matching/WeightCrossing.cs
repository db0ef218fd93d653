using System.Runtime.CompilerServices;

namespace DueDateKernel.Primitives;

/// <summary>
/// Says, for a vector of ranks at once, whether the position of that rank by weight lies at the front or at the back.
/// </summary>
/// <remarks>
/// Listing positions by weight is a merge of the two ends. Each lane finds its own point of the merge: where the two straight
/// lines cross, rounded, and then settled by the very comparison that a scalar merge makes there. So the two always agree.
/// </remarks>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct WeightCrossing<TVector>(in PositionalWeights<double> weights)
    where TVector : struct, IVector<TVector, double>
{
    // Adding it and taking it away rounds a double to a whole number.
    private const double Rounder = 1.5 * (1L << 52);

    private readonly TVector _first = TVector.Create(weights.First);
    private readonly TVector _frontStep = TVector.Create(weights.FrontStep);
    private readonly TVector _backStep = TVector.Create(weights.RivalStep);
    private readonly TVector _inverse = TVector.Create(1 / (weights.FrontStep + weights.BackStep));

    /// <summary>
    /// A bit for each lane. <paramref name="steps"/> is the rank, lightest first from 0, plus the weights' LastSteps.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong IsFront(TVector steps)
    {
        TVector before = steps - TVector.Create(1);
        TVector front = TVector.Max(((before * _backStep) - _first) * _inverse, default)
            + TVector.Create(Rounder) - TVector.Create(Rounder);
        TVector isShort = TVector.LessThan(_first + (front * _frontStep), (before - front) * _backStep);
        front = TVector.Select(isShort, front + TVector.Create(1), front);
        return TVector.LessThan(_first + (front * _frontStep), (steps - front) * _backStep).SignBits();
    }
}
