namespace DueDateKernel.Engine.Grid;

/// <summary>
/// A sum objective in doubles, with at most one parameter x ≥ 0: job j is due at Dues[j] + Rates[j]·x, and the cost is
/// Σ(α·E + β·T) + ParameterCost·x. The machine may idle, and nothing starts before 0.
/// </summary>
internal sealed record SumProblem
{
    public required double[] Durations { get; init; }

    public required double[] Releases { get; init; }

    /// <summary>The due dates at x = 0. They may be negative.</summary>
    public required double[] Dues { get; init; }

    /// <summary>
    /// Zero for a date that is agreed, 1 under the common and the slack rule, and the duration under total work.
    /// </summary>
    public required double[] Rates { get; init; }

    public required double[] EarlinessCosts { get; init; }

    /// <summary>Infinite where the due date is a deadline.</summary>
    public required double[] TardinessCosts { get; init; }

    public required double ParameterCost { get; init; }

    public required PrecedenceGraph Graph { get; init; }

    /// <summary>Whether every time and finite cost is a whole number that the doubles hold exactly.</summary>
    public required bool IsWhole { get; init; }
}
