namespace DueDateKernel;

/// <summary>A closed range of values.</summary>
/// <param name="Low">The least value.</param>
/// <param name="High">The greatest value, or <see langword="null"/> when there is no upper end.</param>
/// <typeparam name="T">The number type.</typeparam>
public readonly record struct Interval<T>(T Low, T? High)
    where T : struct, INumber<T>;
