using System.Runtime.CompilerServices;

namespace DueDateKernel.Search;

/// <summary>Checks a search's inputs and copies them to arrays, which its parts can hold on to.</summary>
internal static class SearchInput
{
    /// <summary>The cost of each job. The schedule is already cut to the number of jobs.</summary>
    public static T[] Costs<T>(
        JobCosts<T> costs, ScheduleSpans<T> schedule, [CallerArgumentExpression(nameof(costs))] string name = "")
        where T : struct, INumber<T>
    {
        Require.Costs(costs, schedule.Order.Length, name);
        Require.Apart(schedule, costs, name);
        return costs.IsCommon ? [.. Enumerable.Repeat(costs.Common, schedule.Order.Length)] : costs.PerJob.ToArray();
    }

    /// <summary>The release of each job, zero if there are none.</summary>
    public static T[] Releases<T>(ReadOnlySpan<T> releases, ScheduleSpans<T> schedule)
        where T : struct, INumber<T>
    {
        Require.Releases(releases, schedule.Order.Length);
        Require.Apart(schedule, releases);
        return releases.IsEmpty ? [.. Enumerable.Repeat(T.Zero, schedule.Order.Length)] : releases.ToArray();
    }
}
