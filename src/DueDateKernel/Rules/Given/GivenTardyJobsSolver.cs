using DueDateKernel.Primitives;
using DueDateKernel.Sequencing;

namespace DueDateKernel.Rules;

/// <summary>1 | d_j | Σ w·U_j, by Moore and Hodgson's rule, in O(n log n).</summary>
/// <remarks>It takes the jobs by rising due date, and whenever one would be tardy it gives up the longest so far.</remarks>
public static class GivenTardyJobsSolver
{
    /// <summary>The scratch memory for <paramref name="jobCount"/> jobs.</summary>
    public static WorkspaceSize WorkspaceFor(int jobCount) => WorkspaceSize.OfNumbers(jobCount, 2)
        + WorkspaceSize.OfInts(jobCount, 2)
        + WorkspaceSize.Max(IndexSort.WorkspaceFor(jobCount), WorkspaceSize.OfWords(RankQueue.WordsFor(jobCount)));

    /// <summary>Minimises the number of tardy jobs.</summary>
    /// <param name="durations">The duration of each job.</param>
    /// <param name="dueDates">The due date of each job.</param>
    /// <param name="tardyJobCost">w, the cost of a tardy job.</param>
    /// <param name="schedule">Receives the schedule.</param>
    /// <param name="workspace">Scratch memory.</param>
    /// <exception cref="DueDateException">An input is out of range, or an output is too short or overlaps.</exception>
    /// <exception cref="OverflowException">An integer or decimal type overflows.</exception>
    public static Solution<T> Solve<T>(
        ReadOnlySpan<T> durations, ReadOnlySpan<T> dueDates, T tardyJobCost, ScheduleSpans<T> schedule, Scratch<T> workspace)
        where T : struct, INumber<T>
    {
        int count = durations.Length;
        schedule = DueDateOrder.Check(durations, dueDates, tardyJobCost, schedule);
        using WorkspaceClaim claim = workspace.Claim(WorkspaceFor(count));
        Span<T> lengths = workspace.TakeNumbers(count);
        Span<T> dates = workspace.TakeNumbers(count);
        Span<int> jobs = workspace.TakeInts(count);
        Span<int> longestFirst = workspace.TakeInts(count);
        IndexSort.Ascending(dueDates, jobs, workspace);
        Elementwise.Gather(dueDates, jobs, dates);
        Elementwise.Gather(durations, jobs, lengths);

        // With each job's rank by length, the queue of those on time compares nothing.
        IndexSort.Descending<T>(lengths, longestFirst, workspace);
        Span<int> ranks = schedule.Order;
        for (int rank = 0; rank < count; rank++)
        {
            ranks[longestFirst[rank]] = rank;
        }

        RankQueue onTime = new(workspace.TakeWords(RankQueue.WordsFor(count)), count);
        RunningSum<T> work = default;
        for (int next = 0; next < count; next++)
        {
            onTime.Add(ranks[next]);
            work.Add(lengths[next]);
            if (!(work.Value <= DueDateOrder.Latest(dates[next], lengths[next], roundings: 2)))
            {
                int longest = longestFirst[onTime.RemoveMin()];
                work.Add(-lengths[longest]);
                jobs[longest] = ~jobs[longest];
            }
        }

        int tardy = count - DueDateOrder.Write<T>(jobs, lengths, dates, schedule);
        return Solution.Optimal(T.CreateChecked(tardy) * tardyJobCost, default);
    }
}
