namespace DueDateKernel;

/// <summary>Where a running search stands.</summary>
/// <param name="Objective">The cost of the best schedule so far.</param>
/// <param name="LowerBound">The best bound so far.</param>
/// <param name="Elapsed">The time since the solve began.</param>
/// <typeparam name="T">The number type.</typeparam>
public readonly record struct SearchProgress<T>(T Objective, T LowerBound, TimeSpan Elapsed)
    where T : struct, INumber<T>;
