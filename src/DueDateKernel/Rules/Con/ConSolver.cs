using System.Runtime.CompilerServices;
using DueDateKernel.Primitives;
using DueDateKernel.Sequencing;

namespace DueDateKernel.Rules;

/// <summary>1 | d_j := d | Σ(α·E + β·T + γ·d), in O(n log n).</summary>
/// <remarks>
/// Some optimal schedule starts at 0, never idles and has d on a completion. The duration at position i, from 0, then
/// costs nγ + iα before d and (n − i)β after it, whichever is less. So the longest job takes the lightest position.
/// </remarks>
public static class ConSolver
{
    /// <summary>The scratch memory for <paramref name="jobCount"/> jobs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WorkspaceSize WorkspaceFor(int jobCount) => WeightMatching.WorkspaceFor(jobCount);

    /// <summary>Chooses the common due date and the order.</summary>
    /// <param name="durations">The duration of each job.</param>
    /// <param name="earlinessCost">α, the cost of a unit of earliness.</param>
    /// <param name="tardinessCost">β, the cost of a unit of tardiness.</param>
    /// <param name="dueDateCost">γ, the cost of a unit of the due date, paid once for each job.</param>
    /// <param name="schedule">Receives the schedule.</param>
    /// <param name="workspace">Scratch memory.</param>
    /// <exception cref="DueDateException">An input is out of range, or an output is too short or overlaps.</exception>
    /// <exception cref="OverflowException">An integer or decimal type overflows.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Solution<T> Solve<T>(
        ReadOnlySpan<T> durations,
        T earlinessCost,
        T tardinessCost,
        T dueDateCost,
        ScheduleSpans<T> schedule,
        Scratch<T> workspace)
        where T : struct, INumber<T>
    {
        (T Cost, T D) answer;
        if (!WeightMatching.AreModerate(earlinessCost, tardinessCost, dueDateCost)
            || !WeightMatching.TryBeginShort(durations, schedule, workspace)
            || !WeightMatching.TrySolveShort(
                durations, Weights(durations.Length, earlinessCost, tardinessCost, dueDateCost), schedule, out answer))
        {
            answer = CheckAndSolve(durations, earlinessCost, tardinessCost, dueDateCost, schedule, workspace);
        }

        return Solution.Optimal(answer.Cost, new() { D = answer.D });
    }

    /// <summary>Solves many problems of one size and with the same costs, each exactly as <see cref="Solve"/> would.</summary>
    /// <remarks>
    /// Problem k has the <paramref name="jobCount"/> durations from k·<paramref name="jobCount"/> on, and the same positions of
    /// the schedule, where its jobs are numbered from 0. With 4 to 16 doubles or longs, each vector lane solves one problem.
    /// </remarks>
    /// <param name="durations">The durations of all problems, one problem after another.</param>
    /// <param name="jobCount">The number of jobs in each problem.</param>
    /// <param name="earlinessCost">α, the cost of a unit of earliness.</param>
    /// <param name="tardinessCost">β, the cost of a unit of tardiness.</param>
    /// <param name="dueDateCost">γ, the cost of a unit of the due date, paid once for each job.</param>
    /// <param name="schedule">Receives the schedules, one after another.</param>
    /// <param name="objectives">Receives the optimal cost of each problem.</param>
    /// <param name="dueDates">Receives the common due date of each problem.</param>
    /// <param name="workspace">Scratch memory for one problem.</param>
    /// <exception cref="DueDateException">
    /// An input is out of range, or an output is too short or overlaps. If a problem is at fault, the message names the first
    /// such, and all before it have been solved.
    /// </exception>
    /// <exception cref="OverflowException">An integer or decimal type overflows.</exception>
    public static void SolveBatch<T>(
        ReadOnlySpan<T> durations,
        int jobCount,
        T earlinessCost,
        T tardinessCost,
        T dueDateCost,
        ScheduleSpans<T> schedule,
        Span<T> objectives,
        Span<T> dueDates,
        Scratch<T> workspace)
        where T : struct, INumber<T>
    {
        Require.Cost(earlinessCost);
        Require.Cost(tardinessCost);
        Require.Cost(dueDateCost);
        BatchMatching.RequireWholeProblems(durations.Length, jobCount);
        PositionalWeights<T> weights = Weights(jobCount, earlinessCost, tardinessCost, dueDateCost);
        BatchMatching.Solve(durations, jobCount, weights, schedule, objectives, dueDates, nameof(dueDates), workspace);
    }

    /// <summary>MAD: minimises the total absolute deviation from the due date, which is α = β = 1 and γ = 0.</summary>
    /// <param name="durations">The duration of each job.</param>
    /// <param name="schedule">Receives the schedule.</param>
    /// <param name="workspace">Scratch memory.</param>
    /// <exception cref="DueDateException">An input is out of range, or an output is too short or overlaps.</exception>
    /// <exception cref="OverflowException">An integer or decimal type overflows.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Solution<T> SolveMad<T>(ReadOnlySpan<T> durations, ScheduleSpans<T> schedule, Scratch<T> workspace)
        where T : struct, INumber<T> => Solve(durations, T.One, T.One, T.Zero, schedule, workspace);

    /// <summary>WSAD: minimises the weighted sum of absolute deviations from the due date, which is γ = 0.</summary>
    /// <param name="durations">The duration of each job.</param>
    /// <param name="earlinessCost">α, the cost of a unit of earliness.</param>
    /// <param name="tardinessCost">β, the cost of a unit of tardiness.</param>
    /// <param name="schedule">Receives the schedule.</param>
    /// <param name="workspace">Scratch memory.</param>
    /// <exception cref="DueDateException">An input is out of range, or an output is too short or overlaps.</exception>
    /// <exception cref="OverflowException">An integer or decimal type overflows.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Solution<T> SolveWsad<T>(
        ReadOnlySpan<T> durations, T earlinessCost, T tardinessCost, ScheduleSpans<T> schedule, Scratch<T> workspace)
        where T : struct, INumber<T> => Solve(durations, earlinessCost, tardinessCost, T.Zero, schedule, workspace);

    /// <summary>The case γ ≥ β: no promise is worth its cost, so d = 0 and the shortest job goes first.</summary>
    /// <param name="durations">The duration of each job.</param>
    /// <param name="tardinessCost">β, the cost of a unit of tardiness.</param>
    /// <param name="schedule">Receives the schedule.</param>
    /// <param name="workspace">Scratch memory.</param>
    /// <exception cref="DueDateException">An input is out of range, or an output is too short or overlaps.</exception>
    /// <exception cref="OverflowException">An integer or decimal type overflows.</exception>
    public static Solution<T> SolveShortestFirst<T>(
        ReadOnlySpan<T> durations, T tardinessCost, ScheduleSpans<T> schedule, Scratch<T> workspace)
        where T : struct, INumber<T>
    {
        Require.Cost(tardinessCost);
        schedule = Require.Outputs(schedule, durations);
        workspace.Reserve(WorkspaceFor(durations.Length));
        T cost = WeightMatching.ShortestFirst(
            durations, Weights(durations.Length, T.Zero, tardinessCost, tardinessCost), schedule, workspace);
        return Solution.Optimal(cost, default);
    }

    // A γ above β changes nothing, and capping it keeps nγ from overflowing for no reason.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static PositionalWeights<T> Weights<T>(int jobCount, T earlinessCost, T tardinessCost, T dueDateCost)
        where T : struct, INumber<T> =>
        new(T.CreateChecked(jobCount) * T.MinNative(dueDateCost, tardinessCost), earlinessCost, tardinessCost, LastSteps: 1);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static (T Cost, T D) CheckAndSolve<T>(
        ReadOnlySpan<T> durations,
        T earlinessCost,
        T tardinessCost,
        T dueDateCost,
        ScheduleSpans<T> schedule,
        Scratch<T> workspace)
        where T : struct, INumber<T>
    {
        Require.Cost(earlinessCost);
        Require.Cost(tardinessCost);
        Require.Cost(dueDateCost);
        schedule = Require.Outputs(schedule, durations);
        workspace.Reserve(WorkspaceFor(durations.Length));
        return WeightMatching.Solve(
            durations, Weights(durations.Length, earlinessCost, tardinessCost, dueDateCost), schedule, workspace);
    }
}
