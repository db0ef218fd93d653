namespace DueDateKernel;

/// <summary>What the <see cref="Verifier"/> found.</summary>
/// <typeparam name="T">The number type.</typeparam>
public sealed class Verdict<T>
    where T : struct, INumber<T>
{
    internal Verdict(IReadOnlyList<Violation> violations, T objective)
    {
        Violations = violations;
        Objective = objective;
    }

    /// <summary>Whether nothing is violated.</summary>
    public bool IsValid => Violations.Count == 0;

    /// <summary>Everything that is violated.</summary>
    public IReadOnlyList<Violation> Violations { get; }

    /// <summary>The cost of the parameters and of the jobs that are scheduled, computed from their completions.</summary>
    public T Objective { get; }
}
