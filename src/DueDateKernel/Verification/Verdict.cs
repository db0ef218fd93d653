using System.Diagnostics;
using System.Globalization;
using DueDateKernel.Verification;

namespace DueDateKernel;

/// <summary>What the <see cref="Verifier"/> found.</summary>
/// <typeparam name="T">The number type.</typeparam>
[DebuggerDisplay("{ToString(),nq}")]
public sealed class Verdict<T>
    where T : struct, INumber<T>
{
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    private readonly Leeway<T> _leeway;

    internal Verdict(IReadOnlyList<Violation> violations, AuditedCost<T> price, Leeway<T> leeway) =>
        (Violations, Price, _leeway) = (violations, price, leeway);

    /// <summary>Whether nothing is violated.</summary>
    public bool IsValid => Violations.Count == 0;

    /// <summary>Everything that is violated.</summary>
    [DebuggerBrowsable(DebuggerBrowsableState.RootHidden)]
    public IReadOnlyList<Violation> Violations { get; }

    /// <summary>The cost of the parameters and of the jobs that are scheduled, computed from their completions.</summary>
    public T Objective => Price.Cost;

    /// <summary>How many of the scheduled jobs end after their due dates, by more than rounding.</summary>
    public int TardyJobs { get; internal init; }

    /// <summary>How far a stated cost may lie from <see cref="Objective"/> through rounding alone.</summary>
    internal T CostTolerance => Price.Tolerance;

    internal AuditedCost<T> Price { get; }

    /// <summary>One line: whether it is valid, the cost, and the first violation.</summary>
    public override string ToString() => Violations switch
    {
        [] => string.Create(CultureInfo.InvariantCulture, $"Valid, cost {Objective}"),
        [Violation only] => $"Not valid: {only.Message}",
        [Violation first, ..] => $"Not valid: {first.Message} ({Violations.Count - 1} more)",
    };

    /// <summary>How far a job's stated earliness or tardiness may lie from its real one through rounding alone.</summary>
    internal T LatenessTolerance(ScheduledJob<T> job)
    {
        // An instant may have been rounded to a sliver, which must not limit the leeway.
        T duration = job.Completion - job.Start;
        duration = _leeway.IsAfter(job.Completion, job.Start, T.Zero) ? duration : T.Zero;
        T date = (job.DueFrom > job.Completion ? job.DueFrom : job.Due) ?? job.Completion;
        return T.CreateSaturating(_leeway.Between(job.Completion, date, duration));
    }
}
