using DueDateKernel.Sequencing;

namespace DueDateKernel.Search;

/// <summary>
/// The search of <see cref="Rules.ConJobCostsSolver"/>. The convex relaxation of the split gives a bound and first schedules, and
/// branching on it takes turns with the local search.
/// </summary>
internal static class SplitSearch
{
    public static void Run<T>(CommonDueDate<T> problem)
        where T : struct, INumber<T>
    {
        Budget budget = problem.Best.Budget;
        problem.Offer(Sequences.Identity(problem.JobCount));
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

        SplitBranching<T> tree = new(relaxation, problem.Best, splits.Offer);
        ConPrecedenceSearch<T> slides = new(problem, new(problem.JobCount, []));
        foreach (double turn in budget.Rounds(first: 50 * problem.JobCount * problem.JobCount))
        {
            tree.Run();
            slides.Improve(turn / 2);
        }
    }

    /// <summary>After the proof, finds the least due date of that cost.</summary>
    public static void SettleTies<T>(CommonDueDate<T> problem)
        where T : struct, INumber<T>
    {
        if (!TryAssignment(problem))
        {
            SplitRelaxation relaxation = new(problem.ToDoubles(), problem.Best.Budget);
            new SplitBranching<T>(relaxation, problem.Best, new SplitOrder<T>(problem, relaxation).Offer).Run();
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
