using System.Runtime.CompilerServices;
using DueDateKernel.Sequencing;

namespace DueDateKernel.Rules;

/// <summary>1 | window, d_j := d | Σ(α·E + β·T + γ·d + δ·w), in O(n log n).</summary>
/// <remarks>
/// All jobs share the window from d to d + w. The duration at position i, from 0, costs nγ + iα before it, nδ inside it and
/// (n − i)β after it, whichever is least. So the longest job takes the lightest position.
/// </remarks>
public static class ConWindowSolver
{
    /// <summary>The scratch memory for <paramref name="jobCount"/> jobs.</summary>
    public static WorkspaceSize WorkspaceFor(int jobCount) => WeightMatching.WorkspaceFor(jobCount);

    /// <summary>Chooses the beginning d of the window, the width w and the order.</summary>
    /// <param name="durations">The duration of each job.</param>
    /// <param name="earlinessCost">α, the cost of a unit of earliness.</param>
    /// <param name="tardinessCost">β, the cost of a unit of tardiness.</param>
    /// <param name="dueDateCost">γ, the cost of a unit of d, paid once for each job.</param>
    /// <param name="windowCost">δ, the cost of a unit of the width, paid once for each job.</param>
    /// <param name="schedule">Receives the schedule. Its due dates are the ends of the windows.</param>
    /// <param name="workspace">Scratch memory.</param>
    /// <exception cref="DueDateException">An input is out of range, or an output is too short or overlaps.</exception>
    /// <exception cref="OverflowException">An integer or decimal type overflows.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Solution<T> Solve<T>(
        ReadOnlySpan<T> durations,
        T earlinessCost,
        T tardinessCost,
        T dueDateCost,
        T windowCost,
        ScheduleSpans<T> schedule,
        Scratch<T> workspace)
        where T : struct, INumber<T>
    {
        if (!WeightMatching.AreModerate(earlinessCost, tardinessCost, dueDateCost)
            || !WeightMatching.AreModerate(T.Zero, T.Zero, windowCost)
            || !WeightMatching.TryBeginShort(durations, schedule, workspace)
            || !WindowMatching.TrySolveShort(
                durations,
                ConSolver.Weights(durations.Length, earlinessCost, tardinessCost, dueDateCost),
                WindowMatching.Cap(durations.Length, windowCost, tardinessCost),
                schedule,
                out WindowAnswer<T> answer))
        {
            answer = CheckAndSolve(durations, (earlinessCost, tardinessCost, dueDateCost, windowCost), schedule, workspace);
        }

        return Solution.Optimal(answer.Cost, new() { D = answer.From, W = answer.To - answer.From });
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WindowAnswer<T> CheckAndSolve<T>(
        ReadOnlySpan<T> durations, (T, T, T, T) costs, ScheduleSpans<T> schedule, Scratch<T> workspace)
        where T : struct, INumber<T>
    {
        (T earlinessCost, T tardinessCost, T dueDateCost, T windowCost) = costs;
        Require.Cost(earlinessCost);
        Require.Cost(tardinessCost);
        Require.Cost(dueDateCost);
        Require.Cost(windowCost);
        return WindowMatching.Solve(
            durations,
            ConSolver.Weights(durations.Length, earlinessCost, tardinessCost, dueDateCost),
            WindowMatching.Cap(durations.Length, windowCost, tardinessCost),
            schedule,
            workspace);
    }
}
