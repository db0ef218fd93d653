using DueDateKernel.Numerics;

namespace DueDateKernel.Sequencing;

/// <summary>Σ α·E. A composite's weight is its Σα, its value is its cost, and its ratio is Smith's.</summary>
internal readonly struct LinearEarliness<T> : IEarlinessShape<T>
    where T : struct, INumber<T>
{
    public Composite<T> None => new(T.Zero, T.Zero, T.Zero);

    public Composite<T> Of(T duration, T earlinessCost) => new(duration, earlinessCost, duration * earlinessCost);

    public Composite<T> Join(Composite<T> first, Composite<T> second) => new(
        first.Duration + second.Duration,
        first.Weight + second.Weight,
        first.Value + second.Value + (first.Duration * second.Weight));

    public T Cost(Composite<T> composite) => composite.Value;

    public (T Numerator, T Denominator) Ratio(Composite<T> composite) =>
        NumberType<T>.IsExact ? (composite.Weight, composite.Duration) : (composite.Weight / composite.Duration, T.One);
}
