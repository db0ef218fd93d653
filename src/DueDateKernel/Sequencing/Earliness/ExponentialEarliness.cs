namespace DueDateKernel.Sequencing;

/// <summary>Σ α·exp(η·E), whose ratio is W / (exp(η·p) − 1) for a composite of cost W and duration p.</summary>
/// <remarks>
/// exp(η·p) overflows on ordinary data, so a composite's weight is log(W) − η·p and the ratio is a logarithm too. Its value
/// is W itself, which keeps small costs accurate and is used only while it is finite.
/// </remarks>
internal readonly struct ExponentialEarliness<T> : IEarlinessShape<T>
    where T : struct, IFloatingPointIeee754<T>
{
    private readonly T _eta;

    public ExponentialEarliness(T eta) => _eta = eta > T.Zero && T.IsFinite(eta)
        ? eta
        : throw new DueDateException(
            ErrorCode.InvalidValue, FormattableString.Invariant($"eta is {eta}, but must be positive and finite."), nameof(eta));

    public Composite<T> None => new(T.Zero, T.NegativeInfinity, T.Zero);

    public Composite<T> Of(T duration, T earlinessCost) =>
        new(duration, T.Log(earlinessCost), earlinessCost * T.Exp(_eta * duration));

    public Composite<T> Join(Composite<T> first, Composite<T> second) => new(
        first.Duration + second.Duration,
        LogOfSum(first.Weight - (_eta * second.Duration), second.Weight),
        first.Value + (T.Exp(_eta * first.Duration) * second.Value));

    public T Cost(Composite<T> composite) =>
        T.IsFinite(composite.Value) ? composite.Value : T.Exp(composite.Weight + (_eta * composite.Duration));

    public (T Numerator, T Denominator) Ratio(Composite<T> composite)
    {
        // 1 − exp(−x) is 2t / (1 + t) for t = tanh(x / 2), which loses no digits when x is small.
        T t = T.Tanh(_eta * composite.Duration / T.CreateChecked(2));
        T logRatio = composite.Weight - T.Log((t + t) / (T.One + t));
        return (T.IsNegativeInfinity(composite.Weight) ? composite.Weight : logRatio, T.One);
    }

    private static T LogOfSum(T left, T right)
    {
        (T small, T large) = (T.Min(left, right), T.Max(left, right));
        return T.IsNegativeInfinity(small) ? large : large + T.LogP1(T.Exp(small - large));
    }
}
