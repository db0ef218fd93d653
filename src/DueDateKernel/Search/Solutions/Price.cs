namespace DueDateKernel.Search;

/// <summary>What a sequence costs at its best times and parameters.</summary>
/// <param name="Cost">Its cost.</param>
/// <param name="Point">Its parameters.</param>
/// <param name="Promise">The sum of its due dates, or anything that rises with that. It settles ties.</param>
internal readonly record struct Price<T>(T Cost, ParameterPoint<T> Point = default, T Promise = default)
    where T : struct, INumber<T>
{
    /// <summary>How far rounding may have moved the cost.</summary>
    public T CostError { get; init; }

    /// <summary>How far rounding may have moved the promise.</summary>
    public T PromiseError { get; init; }

    /// <summary>If the pricing was cut short, a cost that the sequence cannot go below.</summary>
    public T? Bound { get; init; }
}
