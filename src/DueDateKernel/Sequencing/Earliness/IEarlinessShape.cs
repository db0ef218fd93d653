namespace DueDateKernel.Sequencing;

/// <summary>
/// Jobs that run one after another, seen backwards in time from the start of the last job, so that a job's earliness is its
/// completion. What <paramref name="Weight"/> and <paramref name="Value"/> hold is up to the <see cref="IEarlinessShape{T}"/>.
/// </summary>
internal readonly record struct Composite<T>(T Duration, T Weight, T Value)
    where T : struct, INumber<T>;

/// <summary>A cost of earliness for which one ratio decides the order of any two neighbouring composites.</summary>
internal interface IEarlinessShape<T>
    where T : struct, INumber<T>
{
    /// <summary>The composite of no jobs.</summary>
    Composite<T> None { get; }

    Composite<T> Of(T duration, T earlinessCost);

    Composite<T> Join(Composite<T> first, Composite<T> second);

    /// <summary>The cost of a composite that starts at 0.</summary>
    T Cost(Composite<T> composite);

    /// <summary>The ratio, or a rising function of it, for a composite of positive duration. The higher one goes first.</summary>
    /// <remarks>
    /// It is a fraction so that an exact type need not divide. A rounding type must, to keep the order transitive.
    /// </remarks>
    (T Numerator, T Denominator) Ratio(Composite<T> composite);
}
