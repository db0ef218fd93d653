namespace DueDateKernel.Files.Checking;

/// <summary>What <c>ddk verify</c> found out about one answer.</summary>
/// <param name="Violations">Everything that is wrong with the schedule or with what is stated about it.</param>
/// <param name="Cost">What the schedule really costs.</param>
/// <param name="Tolerance">The tolerance that the answer needed; 0 if it holds exactly.</param>
/// <param name="IsApproximate">Whether the figures rest on rounded numbers, so that fractions would pretend to too much.</param>
internal sealed record Finding(IReadOnlyList<Violation> Violations, Rational Cost, Rational Tolerance, bool IsApproximate)
{
    public bool IsValid => Violations.Count == 0;

    /// <summary>Whether the schedule itself is sound, whatever is stated about it.</summary>
    public required bool IsFeasible { get; init; }

    /// <summary>How many jobs are late, and of how many, if any date is agreed or that is the objective.</summary>
    public (int Late, int Jobs)? Count { get; init; }

    /// <summary>What the tool's own solver reaches, if the problem could be solved.</summary>
    public required Reference? Reference { get; init; }

    /// <summary>How far the cost of a sound schedule lies above the optimum, or above the bound.</summary>
    public Rational? Gap => IsFeasible && Reference is not null ? Rational.Max(0, Cost - Reference.Target) : null;
}

/// <summary>The best cost that the tool finds itself, and the bound that it proves.</summary>
internal sealed record Reference(Rational Cost, Rational LowerBound, bool IsOptimal)
{
    /// <summary>What a gap is measured from. The bound of an irrational optimum lies a little below it.</summary>
    public Rational Target => IsOptimal ? Cost : LowerBound;
}
