namespace DueDateKernel;

/// <summary>A cost per unit of time: one value for all jobs, or one for each. Both forms convert implicitly.</summary>
/// <typeparam name="T">The number type.</typeparam>
public readonly ref struct JobCosts<T>
    where T : struct, INumber<T>
{
    /// <summary>One cost for all jobs.</summary>
    public JobCosts(T common)
    {
        Common = common;
        IsCommon = true;
    }

    /// <summary>One cost for each job.</summary>
    public JobCosts(ReadOnlySpan<T> perJob) => PerJob = perJob;

    internal bool IsCommon { get; }

    internal T Common { get; }

    internal ReadOnlySpan<T> PerJob { get; }

    /// <summary>The cost of a job.</summary>
    public T this[int job] => IsCommon ? Common : PerJob[job];

    /// <inheritdoc cref="JobCosts{T}(T)"/>
    public static implicit operator JobCosts<T>(T common) => new(common);

    /// <inheritdoc cref="JobCosts{T}(ReadOnlySpan{T})"/>
    public static implicit operator JobCosts<T>(ReadOnlySpan<T> perJob) => new(perJob);

    /// <inheritdoc cref="JobCosts{T}(ReadOnlySpan{T})"/>
    public static implicit operator JobCosts<T>(Span<T> perJob) => new(perJob);

    /// <inheritdoc cref="JobCosts{T}(ReadOnlySpan{T})"/>
    public static implicit operator JobCosts<T>(T[] perJob) => new(perJob);
}
