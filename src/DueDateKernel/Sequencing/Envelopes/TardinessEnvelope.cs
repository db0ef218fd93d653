using DueDateKernel.Numerics;
using DueDateKernel.Primitives;

namespace DueDateKernel.Sequencing;

/// <summary>Chooses k and q for a fixed schedule, when they cost β·max(0, envelope(k) − q) plus a quadratic in each.</summary>
/// <remarks>
/// A job that ends at C is late by C − k·p − q, a line in k. The sum is convex, so its first flat or rising point is best.
/// </remarks>
internal static class TardinessEnvelope
{
    public static WorkspaceSize WorkspaceFor(int lineCount) =>
        WorkspaceSize.OfNumbers(lineCount, 3) + WorkspaceSize.OfInts(lineCount) + IndexSort.WorkspaceFor(lineCount);

    /// <summary>
    /// The envelope of the lines heights[i] − k·falls[i], in any order. It keeps its memory out of
    /// <paramref name="scratch"/>.
    /// </summary>
    public static LineEnvelope<T> Build<T>(
        scoped ReadOnlySpan<T> heights, scoped ReadOnlySpan<T> falls, scoped ref Scratch<T> scratch)
        where T : struct, INumber<T>
    {
        scratch.Reserve(WorkspaceFor(falls.Length));
        LineEnvelope<T> envelope = new(scratch.TakeNumbers(3 * falls.Length));
        Scratch<T> temporary = scratch;
        Span<int> order = temporary.TakeInts(falls.Length);
        IndexSort.Descending(falls, order, temporary);
        foreach (int line in order)
        {
            envelope.Add(heights[line], falls[line]);
        }

        return envelope;
    }

    /// <summary>The least optimal k. Without <paramref name="qCost"/> the rule has no q.</summary>
    public static T BestFactor<T>(
        in LineEnvelope<T> envelope, T tardinessCost, ParameterCost<T> kCost, ParameterCost<T>? qCost = null)
        where T : struct, INumber<T>
    {
        for (int segment = 0; segment < envelope.Count; segment++)
        {
            (T height, T fall) = (envelope.Height(segment), envelope.Fall(segment));
            if (T.IsZero(fall))
            {
                return envelope.Start(segment);
            }

            // A larger k stops paying when nothing is tardy, when tardiness is cheaper, or when q does the same for less.
            T k = FirstNonNegative(kCost.Linear - (tardinessCost * fall), Twice(kCost.Squared), DivideUp(height, fall));
            if (qCost is { } slack)
            {
                T slope = kCost.Linear - (fall * (slack.Linear + (Twice(slack.Squared) * height)));
                k = FirstNonNegative(slope, Twice(kCost.Squared + (slack.Squared * fall * fall)), k);
            }

            if (segment == envelope.Count - 1 || k < envelope.Start(segment + 1))
            {
                return T.Max(k, envelope.Start(segment));
            }
        }

        return T.Zero;
    }

    /// <summary>Every optimal q for a schedule whose largest lateness at q = 0 is <paramref name="lateness"/>.</summary>
    public static Interval<T> BestSlack<T>(T lateness, T tardinessCost, ParameterCost<T> qCost)
        where T : struct, INumber<T>
    {
        lateness = T.Max(lateness, T.Zero);
        T low = FirstNonNegative(qCost.Linear - tardinessCost, Twice(qCost.Squared), lateness);
        T? high = !T.IsZero(qCost.Squared) ? low
            : T.IsZero(qCost.Linear) ? null
            : qCost.Linear == tardinessCost ? lateness
            : low;
        return new(low, high);
    }

    /// <summary>A quotient that was rounded down would leave a trace of tardiness where there should be none.</summary>
    public static T DivideUp<T>(T dividend, T divisor)
        where T : struct, INumber<T>
    {
        T quotient = dividend / divisor;
        return quotient * divisor < dividend ? quotient + (quotient * NumberType<T>.Epsilon) : quotient;
    }

    // The least x in [0, limit] at which start + growth·x is not negative, or the limit.
    private static T FirstNonNegative<T>(T start, T growth, T limit)
        where T : struct, INumber<T> =>
        start >= T.Zero || limit <= T.Zero ? T.Zero : start + (growth * limit) > T.Zero ? -start / growth : limit;

    private static T Twice<T>(T value)
        where T : struct, INumber<T> => value + value;
}
