using System.Runtime.CompilerServices;

namespace DueDateKernel;

/// <summary>What a span solver returns, beside the schedule that it writes.</summary>
/// <typeparam name="T">The number type.</typeparam>
public readonly record struct Solution<T>
    where T : struct, INumber<T>
{
    /// <summary>Whether the schedule is proved optimal.</summary>
    public SolveStatus Status { get; init; }

    /// <summary>The cost of the schedule, that of the parameters included.</summary>
    public T Objective { get; init; }

    /// <summary>
    /// No schedule costs less. When the status is optimal it equals <see cref="Objective"/>, or lies within the stated
    /// tolerance of a solver that searches for an irrational parameter.
    /// </summary>
    public T LowerBound { get; init; }

    /// <summary>The chosen parameters of the due-date rule.</summary>
    public Parameters<T> Parameters { get; init; }

    /// <summary>Every q that is optimal with this schedule. Only the slack rule under maximum tardiness gives it.</summary>
    public Interval<T>? OptimalQ { get; init; }

    /// <summary>How many <see cref="ScheduleSpans{T}.Pieces"/> were written: zero when no job is interrupted.</summary>
    public int PieceCount { get; init; }
}

/// <summary>The two ways in which a solver ends. Both refuse a cost that has overflowed.</summary>
internal static class Solution
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Solution<T> Optimal<T>(T objective, Parameters<T> parameters)
        where T : struct, INumber<T>
    {
        Require.FiniteObjective(objective);
        return new() { Status = SolveStatus.Optimal, Objective = objective, LowerBound = objective, Parameters = parameters };
    }

    /// <summary>Optimal if the bound reaches the objective, and feasible otherwise.</summary>
    public static Solution<T> Bounded<T>(T objective, T lowerBound, Parameters<T> parameters)
        where T : struct, INumber<T> => lowerBound >= objective
            ? Optimal(objective, parameters)
            : Optimal(objective, parameters) with { Status = SolveStatus.Feasible, LowerBound = lowerBound };
}
