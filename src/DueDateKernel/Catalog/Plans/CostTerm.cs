namespace DueDateKernel;

/// <summary>One term of a plan's objective.</summary>
/// <param name="Name">
/// <c>earliness</c>, <c>tardiness</c>, <c>worst tardiness</c>, <c>largest deviation</c>, <c>tardy jobs</c>, <c>lead time</c> or
/// <c>set-ups</c>; or for a parameter <c>due date</c>, <c>factor k</c>, <c>slack q</c>, <c>exponent c</c> or
/// <c>window width w</c>.
/// </param>
/// <param name="Cost">What it adds.</param>
/// <typeparam name="T">The number type.</typeparam>
public readonly record struct CostTerm<T>(string Name, T Cost)
    where T : struct, INumber<T>;
