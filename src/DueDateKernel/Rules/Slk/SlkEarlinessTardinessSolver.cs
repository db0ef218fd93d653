using System.Runtime.CompilerServices;
using DueDateKernel.Primitives;
using DueDateKernel.Sequencing;

namespace DueDateKernel.Rules;

/// <summary>1 | d_j := p_j + q | Σ(α·E + β·T) + qCost·q, in O(n log n).</summary>
/// <remarks>
/// A job is on time when it starts at q, so this is the common due date on start times. The duration at position i, from 1,
/// costs qCost + iα before q and (n − i)β after it, whichever is less, and the longest job takes the lightest position.
/// </remarks>
public static class SlkEarlinessTardinessSolver
{
    /// <summary>The scratch memory for <paramref name="jobCount"/> jobs.</summary>
    public static WorkspaceSize WorkspaceFor(int jobCount) => WeightMatching.WorkspaceFor(jobCount);

    /// <summary>Chooses the slack and the order.</summary>
    /// <param name="durations">The duration of each job.</param>
    /// <param name="earlinessCost">α, the cost of a unit of earliness.</param>
    /// <param name="tardinessCost">β, the cost of a unit of tardiness.</param>
    /// <param name="qCost">The cost of q.</param>
    /// <param name="schedule">Receives the schedule.</param>
    /// <param name="workspace">Scratch memory.</param>
    /// <exception cref="DueDateException">An input is out of range, or an output is too short or overlaps.</exception>
    /// <exception cref="OverflowException">An integer or decimal type overflows.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Solution<T> Solve<T>(
        ReadOnlySpan<T> durations, T earlinessCost, T tardinessCost, T qCost, ScheduleSpans<T> schedule, Scratch<T> workspace)
        where T : struct, INumber<T>
    {
        if (!WeightMatching.AreModerate(earlinessCost, tardinessCost, qCost)
            || !WeightMatching.TryBeginShort(durations, schedule, workspace)
            || !WeightMatching.TrySolveShort(
                durations, Weights(earlinessCost, tardinessCost, qCost), schedule, out (T Cost, T Q) answer))
        {
            answer = CheckAndSolve(durations, earlinessCost, tardinessCost, qCost, schedule, workspace);
        }

        return Solution.Optimal(answer.Cost, new() { Q = answer.Q });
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
    /// <param name="qCost">The cost of q.</param>
    /// <param name="schedule">Receives the schedules, one after another.</param>
    /// <param name="objectives">Receives the optimal cost of each problem.</param>
    /// <param name="slacks">Receives the slack q of each problem.</param>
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
        T qCost,
        ScheduleSpans<T> schedule,
        Span<T> objectives,
        Span<T> slacks,
        Scratch<T> workspace)
        where T : struct, INumber<T>
    {
        Require.Cost(earlinessCost);
        Require.Cost(tardinessCost);
        Require.Cost(qCost);
        BatchMatching.RequireWholeProblems(durations.Length, jobCount);
        PositionalWeights<T> weights = Weights(earlinessCost, tardinessCost, qCost);
        BatchMatching.Solve(durations, jobCount, weights, schedule, objectives, slacks, nameof(slacks), workspace);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static PositionalWeights<T> Weights<T>(T earlinessCost, T tardinessCost, T qCost)
        where T : struct, INumber<T> => new(qCost + earlinessCost, earlinessCost, tardinessCost, LastSteps: 0);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static (T Cost, T Q) CheckAndSolve<T>(
        ReadOnlySpan<T> durations, T earlinessCost, T tardinessCost, T qCost, ScheduleSpans<T> schedule, Scratch<T> workspace)
        where T : struct, INumber<T>
    {
        Require.Cost(earlinessCost);
        Require.Cost(tardinessCost);
        Require.Cost(qCost);
        schedule = Require.Outputs(schedule, durations);
        workspace.Reserve(WorkspaceFor(durations.Length));
        return WeightMatching.Solve(durations, Weights(earlinessCost, tardinessCost, qCost), schedule, workspace);
    }
}
