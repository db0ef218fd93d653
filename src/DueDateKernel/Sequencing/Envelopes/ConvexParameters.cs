using DueDateKernel.Numerics;
using DueDateKernel.Primitives;

namespace DueDateKernel.Sequencing;

/// <summary>Chooses k and q for a fixed schedule, when they cost β·max(0, envelope(k) − q) plus a caller's convex Φ.</summary>
internal static class ConvexParameters
{
    /// <summary>The relative gap below which a search for k and q counts as optimal.</summary>
    public const double Tolerance = 1e-9;

    /// <summary>
    /// Searches k, and for each k also q if the rule has one. The exponent <paramref name="c"/> is only passed on to Φ.
    /// </summary>
    public static Sample<T> Search<T, TCost>(LineEnvelope<T> envelope, T tardinessCost, TCost cost, bool hasSlack, T c = default)
        where T : struct, IFloatingPointIeee754<T>
        where TCost : struct, IConvexCost<T>
    {
        T scale = envelope.Count == 0 ? T.One : envelope.Height(0) / envelope.Fall(0);
        return ConvexSearch.Minimise(new OverFactor<T, TCost>(envelope, tardinessCost, cost, hasSlack, c), scale);
    }

    /// <summary>
    /// Optimal if the gap is within <paramref name="tolerance"/> of the larger of 1 and the objective, or within rounding.
    /// </summary>
    public static Solution<T> Conclude<T>(T objective, T lowerBound, Parameters<T> parameters, double tolerance)
        where T : struct, INumber<T>
    {
        T relative = T.Max(T.CreateChecked(tolerance), T.CreateChecked(1024) * NumberType<T>.Epsilon);
        bool closed = objective - lowerBound <= relative * T.Max(T.One, T.Abs(objective));
        return Solution.Optimal(objective, parameters) with
        {
            Status = closed ? SolveStatus.Optimal : SolveStatus.Feasible,
            LowerBound = T.Min(lowerBound, objective),
        };
    }

    private readonly ref struct OverFactor<T, TCost>(LineEnvelope<T> envelope, T tardinessCost, TCost cost, bool hasSlack, T c)
        : IConvexFunction<T>
        where T : struct, IFloatingPointIeee754<T>
        where TCost : struct, IConvexCost<T>
    {
        private readonly LineEnvelope<T> _envelope = envelope;

        public Sample<T> At(T x)
        {
            T lateness = _envelope.At(x);
            OverSlack<T, TCost> overSlack = new(lateness, tardinessCost, cost, new() { K = x, C = c });
            return hasSlack ? ConvexSearch.Minimise(overSlack, lateness) : overSlack.At(T.Zero);
        }
    }

    private readonly struct OverSlack<T, TCost>(T lateness, T tardinessCost, TCost cost, Parameters<T> others)
        : IConvexFunction<T>
        where T : struct, IFloatingPointIeee754<T>
        where TCost : struct, IConvexCost<T>
    {
        public Sample<T> At(T x)
        {
            Parameters<T> parameters = others with { Q = x };
            return new(
                (tardinessCost * T.Max(T.Zero, lateness - x)) + Require.CallerCost(cost.At(parameters), parameters), parameters);
        }
    }
}
