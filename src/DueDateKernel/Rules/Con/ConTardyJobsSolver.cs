using DueDateKernel.Sequencing;

namespace DueDateKernel.Rules;

/// <summary>1 | d_j := d | Σ(w_j·U_j + γ·d), in O(n).</summary>
/// <remarks>
/// The jobs that are on time run first and end at d. Each of them therefore costs nγ times its duration, and any other its w, so
/// every job takes the cheaper of the two by itself.
/// </remarks>
public static class ConTardyJobsSolver
{
    /// <summary>The scratch memory for <paramref name="jobCount"/> jobs, which is none.</summary>
    public static WorkspaceSize WorkspaceFor(int jobCount) => WorkspaceSize.OfNumbers(jobCount, spans: 0);

    /// <summary>Chooses the common due date and the jobs that meet it.</summary>
    /// <param name="durations">The duration of each job.</param>
    /// <param name="tardyJobCost">w, the cost of a tardy job.</param>
    /// <param name="dueDateCost">γ, the cost of a unit of the due date, paid once for each job.</param>
    /// <param name="schedule">Receives the schedule.</param>
    /// <param name="workspace">Scratch memory.</param>
    /// <exception cref="DueDateException">An input is out of range, or an output is too short or overlaps.</exception>
    /// <exception cref="OverflowException">An integer or decimal type overflows.</exception>
    public static Solution<T> Solve<T>(
        ReadOnlySpan<T> durations, JobCosts<T> tardyJobCost, T dueDateCost, ScheduleSpans<T> schedule, Scratch<T> workspace)
        where T : struct, INumber<T>
    {
        Require.Cost(dueDateCost);
        schedule = OnTimeFirst.Check(durations, tardyJobCost, schedule);
        workspace.Reserve(WorkspaceFor(durations.Length));
        T rate = T.CreateChecked(durations.Length) * dueDateCost;
        Require.FiniteObjective(rate);
        (int onTime, T tardyCost) = OnTimeFirst.Write(durations, tardyJobCost, rate, last: null, schedule);
        BackToBack.TimePlaced(schedule);
        T d = onTime == 0 ? T.Zero : schedule.Completions[onTime - 1];
        schedule.DueDates.Fill(d);
        return Solution.Optimal(tardyCost + (rate * d), new() { D = d });
    }
}
