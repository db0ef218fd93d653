namespace DueDateKernel;

/// <summary>One entry of a table of set-ups: how long a machine takes to change from one family to another.</summary>
/// <param name="From">The family of the machine's last job.</param>
/// <param name="To">The family of its next job.</param>
/// <param name="Duration">The set-up time, which a machine's speed does not change.</param>
/// <typeparam name="T">The number type.</typeparam>
public readonly record struct Changeover<T>(string From, string To, T Duration)
    where T : struct, INumber<T>;
