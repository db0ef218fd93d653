using DueDateKernel.Sequencing;
using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Rules;

/// <summary>1 | d_j := d | Σ(α_j·E + β_j·T + γ·d), which is NP-hard. Memory is O(n).</summary>
/// <remarks>
/// Early jobs run by rising α/p, tardy ones by falling β/p, and d ends the last early job. So a schedule is a split into
/// two sets, and its cost a convex quadratic in the split. Tabu search finds splits; fractional splits give the bound,
/// and branching on them the proof, which the default effort completes up to 20 jobs and usually far beyond.
/// Jobs of one duration are assigned to their places directly.
/// </remarks>
public static class ConJobCostsSolver
{
    private const int AlwaysProved = 20;

    /// <summary>Chooses the common due date and the order.</summary>
    /// <param name="durations">The duration of each job.</param>
    /// <param name="earlinessCost">α, the cost of a unit of earliness.</param>
    /// <param name="tardinessCost">β, the cost of a unit of tardiness.</param>
    /// <param name="dueDateCost">γ, the cost of a unit of the due date, paid once for each job.</param>
    /// <param name="schedule">Receives the best schedule found.</param>
    /// <param name="options">How long to search.</param>
    /// <exception cref="DueDateException">An input is negative or not finite, or an output is too short or overlaps.</exception>
    /// <exception cref="OverflowException">An integer or decimal type overflows.</exception>
    public static Solution<T> Solve<T>(
        ReadOnlySpan<T> durations,
        JobCosts<T> earlinessCost,
        JobCosts<T> tardinessCost,
        T dueDateCost,
        ScheduleSpans<T> schedule,
        SearchOptions<T>? options = null)
        where T : struct, INumber<T>
    {
        var budget = Budget.Start(options, durations.Length, AlwaysProved);
        var problem = CommonDueDate<T>.From(durations, earlinessCost, tardinessCost, dueDateCost, ref schedule, budget, options);
        Search(problem);
        if (durations.Length <= AlwaysProved && problem.Best.Promise > T.Zero && problem.Best.TurnToTies())
        {
            SettleTies(problem);
        }

        return problem.Write(schedule);
    }

    internal static void Search<T>(CommonDueDate<T> problem)
        where T : struct, INumber<T>
    {
        Budget budget = problem.Best.Budget;
        problem.Offer(Orders.Identity(problem.JobCount));
        if (!budget.BeginTurn())
        {
            return;
        }

        SplitRelaxation relaxation = new(problem.ToDoubles(), budget);
        SplitOrder<T> splits = new(problem, relaxation);
        for (int steps = 4; (long)steps * steps <= 25L * problem.JobCount && budget.BeginTurn(); steps *= 2)
        {
            problem.Best.RaiseRounded(relaxation.Approach(steps));
            splits.Offer(relaxation.Shares);
        }

        if (!budget.BeginTurn() || TryAssignment(problem))
        {
            return;
        }

        SplitTabuSearch tabu = new(relaxation, budget, splits.Offer);
        SplitTree<T> tree = new(relaxation, problem.Best, splits.Offer);
        foreach (double turn in budget.Rounds(first: 50.0 * problem.JobCount * problem.JobCount))
        {
            tabu.Run();
            if (budget.BeginTurn(turn))
            {
                tree.Run();
            }
        }
    }

    private static void SettleTies<T>(CommonDueDate<T> problem)
        where T : struct, INumber<T>
    {
        if (!TryAssignment(problem))
        {
            SplitRelaxation relaxation = new(problem.ToDoubles(), problem.Best.Budget);
            new SplitTree<T>(relaxation, problem.Best, new SplitOrder<T>(problem, relaxation).Offer).Run();
        }
    }

    // With one duration, a job's cost depends only on its place. One early job fewer may cost the same, and promise earlier.
    private static bool TryAssignment<T>(CommonDueDate<T> problem)
        where T : struct, INumber<T>
    {
        (int count, Budget budget) = (problem.JobCount, problem.Best.Budget);
        if (problem.Durations.AsSpan().ContainsAnyExcept(problem.Durations[0])
            || !budget.Affords<T>(count * (double)TwoSidedAssignment.WorkPerJob(count)))
        {
            return false;
        }

        Scratch<T> scratch = new Workspace<T>();
        scratch.Reserve(TwoSidedAssignment.WorkspaceFor(count));
        TwoSidedAssignment<T> places =
            new(problem.EarlinessCosts, problem.TardinessCosts, scratch) { EarlyFee = problem.DueDateRate };
        if (!places.Solve(budget))
        {
            return false;
        }

        int[] order = new int[count];
        places.Write(order);
        problem.Offer(order);
        for (bool isTie = true; isTie && places.EarlyCount > 0;)
        {
            places.Shift(moreEarly: false);
            places.Write(order);
            problem.Offer(order);
            isTie = problem.Best.Spend(TwoSidedAssignment.WorkPerJob(count))
                && problem.Price(order).Cost <= problem.Best.Cost + problem.Best.Noise;
        }

        problem.Best.Prove();
        return true;
    }
}
