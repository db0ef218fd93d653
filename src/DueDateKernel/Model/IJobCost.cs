namespace DueDateKernel;

/// <summary>A caller's own cost of a job. Implement it on a struct, so that it inlines.</summary>
/// <typeparam name="T">The number type.</typeparam>
public interface IJobCost<T>
    where T : struct, INumber<T>
{
    /// <summary>
    /// What it costs if <paramref name="job"/> ends at <paramref name="completion"/>. It must not fall with time.
    /// </summary>
    T At(int job, T completion);
}
