namespace DueDateKernel.Search;

/// <summary>A job's term of the objective: a <see cref="CompletionCost{T}"/> whose window depends on the parameters.</summary>
internal readonly record struct JobObjective<T>(AffineFunction<T> DueFrom, AffineFunction<T> Due)
    where T : struct, INumber<T>
{
    public T EarlyRate { get; init; }

    public T LateRate { get; init; }

    public T LateFee { get; init; }

    /// <summary>Whether the due date is a deadline. The parameters must then rise until the job meets it.</summary>
    public bool MustBeOnTime { get; init; }

    public CompletionCost<T> At(ParameterPoint<T> point)
    {
        T due = Due.At(point);
        return new(DueFrom == Due ? due : DueFrom.At(point), due, EarlyRate, LateRate, LateFee);
    }

    /// <summary>The line that a slope of the cost makes with it, for a job that ends at <paramref name="end"/>.</summary>
    public AffineFunction<T> Tangent(T slope, T end) => slope * (end - (slope < T.Zero ? DueFrom : Due));
}
