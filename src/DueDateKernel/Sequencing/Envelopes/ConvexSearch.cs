using DueDateKernel.Numerics;

namespace DueDateKernel.Sequencing;

/// <summary>A function value, which may itself come from a search.</summary>
/// <param name="Value">The value.</param>
/// <param name="Parameters">The parameters that reach it.</param>
/// <param name="Error">How far below it the true value may lie.</param>
internal readonly record struct Sample<T>(T Value, Parameters<T> Parameters, T Error = default)
    where T : struct, INumber<T>;

/// <summary>A convex function of one variable that is not negative.</summary>
internal interface IConvexFunction<T>
    where T : struct, INumber<T>
{
    Sample<T> At(T x);
}

/// <summary>Golden-section search, which runs until convexity bounds the minimum to within rounding.</summary>
internal static class ConvexSearch
{
    private const int MostSteps = 300;

    /// <summary>Finds the minimum over x ≥ 0. <paramref name="scale"/> is a guess at its size.</summary>
    public static Sample<T> Minimise<T, TFunction>(TFunction function, T scale)
        where T : struct, IFloatingPointIeee754<T>
        where TFunction : IConvexFunction<T>, allows ref struct
    {
        T ratio = T.CreateChecked(0.3819660112501051);
        (T low, T high) = (T.Zero, scale > T.Zero && T.IsFinite(scale) ? scale : T.One);
        T inner = high * ratio;
        (Sample<T> atLow, Sample<T> atInner, Sample<T> atHigh) = (function.At(low), function.At(inner), function.At(high));
        while (atHigh.Value < atInner.Value)
        {
            (inner, atInner, high) = (high, atHigh, high / ratio);
            atHigh = T.IsFinite(high)
                ? function.At(high)
                : throw new DueDateException(
                    ErrorCode.InvalidValue, "The cost function falls for ever, so it has no minimum.", "cost");
        }

        for (int step = 0; step < MostSteps && Spread(atLow, atInner, atHigh) > Noise(atInner.Value); step++)
        {
            bool rightIsWider = high - inner > inner - low;
            T probe = inner + (((rightIsWider ? high : low) - inner) * ratio);
            if (probe == inner)
            {
                break;
            }

            Sample<T> atProbe = function.At(probe);
            (T left, Sample<T> atLeft, T right, Sample<T> atRight) =
                rightIsWider ? (inner, atInner, probe, atProbe) : (probe, atProbe, inner, atInner);
            if (atLeft.Value <= atRight.Value)
            {
                (inner, atInner, high, atHigh) = (left, atLeft, right, atRight);
            }
            else
            {
                (low, atLow, inner, atInner) = (left, atLeft, right, atRight);
            }
        }

        // A convex function stays above each chord's extension, and neither chord is twice as long as the other.
        T doubt = Spread(atLow, atInner, atHigh) + T.Max(atInner.Error, T.Max(atLow.Error, atHigh.Error));
        Sample<T> best = atLow.Value <= atInner.Value ? atLow : atInner;
        return best with { Error = T.CreateChecked(3) * doubt };
    }

    private static T Spread<T>(Sample<T> low, Sample<T> inner, Sample<T> high)
        where T : struct, INumber<T> => T.Max(T.Abs(low.Value - inner.Value), T.Abs(high.Value - inner.Value));

    private static T Noise<T>(T value)
        where T : struct, INumber<T> => T.CreateChecked(16) * NumberType<T>.Epsilon * T.Abs(value);
}
