namespace DueDateKernel;

/// <summary>The cost of a parameter x: Linear·x + Squared·x². A plain number converts implicitly to a linear cost.</summary>
/// <param name="Linear">The cost of x.</param>
/// <param name="Squared">The cost of x².</param>
/// <typeparam name="T">The number type.</typeparam>
public readonly record struct ParameterCost<T>(T Linear, T Squared)
    where T : struct, INumber<T>
{
    /// <summary>A cost without a squared term.</summary>
    public static implicit operator ParameterCost<T>(T linear) => new(linear, T.Zero);

    internal T At(T value) => (Linear + (Squared * value)) * value;
}
