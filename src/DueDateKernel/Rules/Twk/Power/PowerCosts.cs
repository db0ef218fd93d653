using DueDateKernel.Primitives;
using DueDateKernel.Sequencing;

namespace DueDateKernel.Rules;

/// <summary>The cost of k and c under the due dates k·p^c. It must not fall as c grows.</summary>
internal interface IPowerCost<T> : IConvexCost<T>
    where T : struct, INumber<T>
{
    /// <summary>
    /// The best k for the lateness <paramref name="envelope"/>, with the exponent priced at <paramref name="c"/>.
    /// </summary>
    Sample<T> BestFactor(LineEnvelope<T> envelope, T tardinessCost, T c);
}

/// <summary>Quadratic in k and linear in c, so that the best k has a formula.</summary>
internal readonly struct QuadraticPowerCost<T>(ParameterCost<T> kCost, T cCost) : IPowerCost<T>
    where T : struct, INumber<T>
{
    public T At(Parameters<T> parameters) => kCost.At(parameters.K) + (cCost * parameters.C);

    public Sample<T> BestFactor(LineEnvelope<T> envelope, T tardinessCost, T c)
    {
        Parameters<T> parameters = new() { K = TardinessEnvelope.BestFactor(envelope, tardinessCost, kCost), C = c };
        return new((tardinessCost * T.Max(T.Zero, envelope.At(parameters.K))) + At(parameters), parameters);
    }
}

/// <summary>A caller's Φ, for which the best k takes a search.</summary>
internal readonly struct ConvexPowerCost<T, TCost>(TCost cost) : IPowerCost<T>
    where T : struct, IFloatingPointIeee754<T>
    where TCost : struct, IConvexCost<T>
{
    public T At(Parameters<T> parameters) => cost.At(parameters);

    public Sample<T> BestFactor(LineEnvelope<T> envelope, T tardinessCost, T c) =>
        ConvexParameters.Search(envelope, tardinessCost, cost, hasSlack: false, c);
}
