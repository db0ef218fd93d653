namespace DueDateKernel.Quoting;

/// <summary>The last order that cannot give way to some new work.</summary>
/// <param name="Id">That order, or <see langword="null"/> if all can.</param>
/// <param name="Promise">Its promise.</param>
/// <param name="End">When the new work ends, if it follows that order at once.</param>
internal readonly record struct Barrier<T>(long? Id, T Promise, T End)
    where T : struct, INumber<T>;
