namespace DueDateKernel;

/// <summary>
/// Declares a set of problem classes on a partial type. The generator adds <c>Classes</c>, <c>Classify</c> and a
/// <c>Solve</c> that picks the most specific class that fits the data.
/// </summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class DueDateDispatchAttribute : Attribute
{
    /// <summary>Declares the set.</summary>
    /// <param name="classes">Types that carry <see cref="DueDateProblemAttribute"/>. None means the whole catalog.</param>
    public DueDateDispatchAttribute(params Type[] classes)
    {
    }
}
