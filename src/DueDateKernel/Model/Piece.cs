namespace DueDateKernel;

/// <summary>One uninterrupted stretch of work on a job.</summary>
/// <param name="Job">The job's index.</param>
/// <param name="Start">When the stretch begins.</param>
/// <param name="End">When it ends.</param>
/// <typeparam name="T">The number type.</typeparam>
public readonly record struct Piece<T>(int Job, T Start, T End)
    where T : struct, INumber<T>;
