using DueDateKernel.Primitives;
using DueDateKernel.Sequencing;

namespace DueDateKernel.Rules;

/// <summary>Q | d_j := d | Σ(α·E + β·T), in O(n log n).</summary>
/// <remarks>
/// While the due date costs nothing, each machine can put a completion on it. A machine of speed s then has places that weigh
/// 0, α/s, 2α/s, … before d and β/s, 2β/s, … after it. The longest job takes the lightest place of all, and so on.
/// </remarks>
public static class ConMachinesSolver
{
    /// <summary>The scratch memory for <paramref name="jobCount"/> jobs, on any number of machines.</summary>
    public static WorkspaceSize WorkspaceFor(int jobCount)
    {
        int machines = Math.Min(jobCount, ShopChecks.MostMachines);
        return WorkspaceSize.OfNumbers(jobCount) + WorkspaceSize.OfInts(jobCount, 3) + IndexSort.WorkspaceFor(jobCount)
            + MachinePlaces<long>.WorkspaceFor(machines);
    }

    /// <summary>Chooses the common due date, the machine of each job and the order.</summary>
    /// <param name="durations">The duration of each job.</param>
    /// <param name="shop">
    /// The machines, which may have speeds but no ready times, set-ups or tied jobs; or <see langword="null"/> for one.
    /// </param>
    /// <param name="earlinessCost">α, the cost of a unit of earliness.</param>
    /// <param name="tardinessCost">β, the cost of a unit of tardiness.</param>
    /// <param name="schedule">Receives the schedule. It needs room for machines if there are several.</param>
    /// <param name="workspace">Scratch memory.</param>
    /// <exception cref="DueDateException">An input is out of range, or an output is too short or overlaps.</exception>
    /// <exception cref="OverflowException">An integer or decimal type overflows.</exception>
    public static Solution<T> Solve<T>(
        ReadOnlySpan<T> durations,
        Shop<T>? shop,
        T earlinessCost,
        T tardinessCost,
        ScheduleSpans<T> schedule,
        Scratch<T> workspace)
        where T : struct, INumber<T>
    {
        int count = durations.Length;
        if (shop is null || count == 0)
        {
            return ConSolver.SolveWsad(durations, earlinessCost, tardinessCost, schedule, workspace);
        }

        RequireFreeMachines(shop);
        Require.Cost(earlinessCost);
        Require.Cost(tardinessCost);
        Require.Durations(durations);
        schedule = Require.Machines(Require.Outputs(schedule, durations), shop, durations);
        using WorkspaceClaim claim = workspace.Claim(WorkspaceFor(count));

        // By rank, from the shortest job to the longest.
        Span<int> jobs = workspace.TakeInts(count);
        Span<int> sides = workspace.TakeInts(count);
        Span<T> starts = workspace.TakeNumbers(count);
        Span<T> ends = schedule.DueDates;
        Placement.WriteRising(durations, jobs, ends, workspace);
        int machines = Math.Min(count, shop.MachineCount);
        T cost = Assign(ends, shop, machines, (earlinessCost, tardinessCost), sides, workspace);
        T d = Time(shop, sides, starts, ends, workspace.TakeNumbers(2 * machines));
        Require.FiniteTimes<T>(ends, jobs, "completion");

        // Only an instant can end with the job before it on its machine, and that job is longer, so it must come first.
        ends.Reverse();
        Span<int> byCompletion = workspace.TakeInts(count);
        Placement.WriteRising<T>(ends, byCompletion, schedule.Completions, workspace);
        for (int position = 0; position < count; position++)
        {
            int rank = count - 1 - byCompletion[position];
            (schedule.Order[position], schedule.Starts[position]) = (jobs[rank], starts[rank]);
            if (!schedule.Machines.IsEmpty)
            {
                schedule.Machines[position] = shop.ByFallingSpeed[sides[rank] / 2];
            }
        }

        schedule.DueDates.Fill(d);
        return Solution.Optimal(cost, new() { D = d });
    }

    private static void RequireFreeMachines<T>(Shop<T> shop)
        where T : struct, INumber<T>
    {
        if ((shop.Features & ~(ProblemFeatures.Machines | ProblemFeatures.Speeds)) != 0)
        {
            throw new DueDateException(
                ErrorCode.UnsupportedProblem,
                "This solver takes no ready times, set-ups or jobs that are tied to machines. Use GeneralSolver.",
                nameof(shop));
        }
    }

    private static T Assign<T>(
        ReadOnlySpan<T> rising, Shop<T> shop, int machines, (T, T) costs, Span<int> sides, Scratch<T> scratch)
        where T : struct, INumber<T>
    {
        MachinePlaces<T> places = new(shop, machines, costs, ref scratch);
        T cost = T.Zero;
        for (int rank = rising.Length - 1; rank >= 0; rank--)
        {
            (T weight, sides[rank]) = places.Take();
            cost += weight * rising[rank];
        }

        return cost;
    }

    // The shortest jobs lie next to d, so each side grows outwards from it. The ends hold the durations at first.
    private static T Time<T>(Shop<T> shop, ReadOnlySpan<int> sides, Span<T> starts, Span<T> ends, Span<T> lengths)
        where T : struct, INumber<T>
    {
        lengths.Clear();
        T d = T.Zero;
        for (int rank = 0; rank < sides.Length; rank++)
        {
            (int side, T inner) = (sides[rank], lengths[sides[rank]]);
            T outer = lengths[side] = inner + shop.TimeOn(shop.ByFallingSpeed[side / 2], ends[rank]);
            (starts[rank], ends[rank], d) = (side & 1) == 1 ? (inner, outer, d) : (-outer, -inner, T.MaxNative(d, outer));
        }

        Elementwise.Add(starts, d);
        Elementwise.Add(ends, d);
        return d;
    }
}
