using DueDateKernel.Numerics;
using DueDateKernel.Primitives;

namespace DueDateKernel.Sequencing;

/// <summary>Chooses among the optimal k and q of a fixed schedule, which are many when k costs nothing.</summary>
internal static class EarliestParameters
{
    /// <summary>
    /// Parameters that are both free give the least sum of due dates at which no job is late. A free k alone rises until no
    /// job that it can help is late, even if one of no duration stays so.
    /// </summary>
    /// <param name="envelope">The envelope of the lines heights[i] − k·falls[i], each job's lateness at q = 0.</param>
    /// <param name="heights">The lateness of each job at k = 0.</param>
    /// <param name="falls">What k multiplies in each job's due date.</param>
    /// <param name="tardinessCost">β.</param>
    /// <param name="kCost">The cost of k.</param>
    /// <param name="qCost">The cost of q, or <see langword="null"/> if the rule has none.</param>
    public static (T K, T Q) Choose<T>(
        in LineEnvelope<T> envelope,
        ReadOnlySpan<T> heights,
        ReadOnlySpan<T> falls,
        T tardinessCost,
        ParameterCost<T> kCost,
        ParameterCost<T>? qCost)
        where T : struct, INumber<T>
    {
        bool hasFreeFactor = kCost == default && tardinessCost > T.Zero && envelope.Count > 0;
        if (hasFreeFactor && qCost == default(ParameterCost<T>))
        {
            return LeastSum(envelope, heights, falls);
        }

        T k = TardinessEnvelope.BestFactor(envelope, tardinessCost, kCost, qCost);
        T q = SlackCost.Slack(envelope.At(k), tardinessCost, qCost);
        bool hasMilestone = hasFreeFactor && T.IsZero(envelope.Fall(envelope.Count - 1));
        return (hasMilestone ? T.Max(k, FactorOnTime(heights, falls, q)) : k, q);
    }

    /// <summary>The least k at which no job that k can help is late.</summary>
    public static T FactorOnTime<T>(ReadOnlySpan<T> heights, ReadOnlySpan<T> falls, T q)
        where T : struct, INumber<T>
    {
        T k = T.Zero;
        for (int line = 0; line < heights.Length; line++)
        {
            if (falls[line] > T.Zero && k * falls[line] < heights[line] - q)
            {
                k = TardinessEnvelope.DivideUp(heights[line] - q, falls[line]);
            }
        }

        return k;
    }

    // The due dates add up to k·Σp + n·q. Those serve as the costs, and any β above n keeps every job on time.
    private static (T K, T Q) LeastSum<T>(in LineEnvelope<T> envelope, ReadOnlySpan<T> heights, ReadOnlySpan<T> falls)
        where T : struct, INumber<T>
    {
        (T count, T work) = (T.CreateChecked(falls.Length), T.Zero);
        foreach (T fall in falls)
        {
            work += fall;
        }

        T k = TardinessEnvelope.BestFactor<T>(envelope, count + count, work, (ParameterCost<T>)count);
        T q = T.Max(T.Zero, envelope.At(k));
        for (int line = 0; line < heights.Length && !NumberType<T>.IsExact; line++)
        {
            // Rounding must not leave a trace of tardiness.
            if ((k * falls[line]) + q < heights[line])
            {
                q = heights[line] - (k * falls[line]) + (heights[line] * NumberType<T>.Epsilon);
            }
        }

        return (k, q);
    }
}
