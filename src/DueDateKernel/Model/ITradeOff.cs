namespace DueDateKernel;

/// <summary>A caller's own φ(F, q), which weighs earliness against slack. Implement it on a struct, so that it inlines.</summary>
/// <typeparam name="T">The number type.</typeparam>
public interface ITradeOff<T>
    where T : struct, INumber<T>
{
    /// <summary>The objective. It must not fall as either argument grows.</summary>
    T At(T earliness, T q);
}
