namespace DueDateKernel;

/// <summary>A caller's own Φ, the cost of a rule's parameters. Implement it on a struct, so that it inlines.</summary>
/// <typeparam name="T">The number type.</typeparam>
public interface IConvexCost<T>
    where T : struct, INumber<T>
{
    /// <summary>The cost. It must be convex in k and q together, and must not fall as c grows.</summary>
    T At(Parameters<T> parameters);
}
