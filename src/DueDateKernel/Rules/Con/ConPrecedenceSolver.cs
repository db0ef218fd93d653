using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Rules;

/// <summary>1 | prec, d_j := d | Σ(α_j·E + β_j·T + γ·d), which is NP-hard.</summary>
/// <remarks>
/// The early jobs are a set that the arcs allow to run first, and each side is then sequenced alone: up to 22 jobs two
/// tables over subsets give the optimum, in O(2^n) memory. Beyond that, in O(n + arcs) memory, a local search slides
/// blocks of jobs and the due date, and the bound is that of <see cref="ConJobCostsSolver"/> with the arcs priced.
/// </remarks>
public static class ConPrecedenceSolver
{
    private const int AlwaysProved = 20;

    /// <summary>Chooses the common due date and the order.</summary>
    /// <param name="durations">The duration of each job.</param>
    /// <param name="precedence">The arcs, or <see langword="null"/> for none.</param>
    /// <param name="earlinessCost">α, the cost of a unit of earliness.</param>
    /// <param name="tardinessCost">β, the cost of a unit of tardiness.</param>
    /// <param name="dueDateCost">γ, the cost of a unit of the due date, paid once for each job.</param>
    /// <param name="schedule">Receives the best schedule found.</param>
    /// <param name="options">How long to search.</param>
    /// <exception cref="DueDateException">An input is negative or not finite, or an output is too short or overlaps.</exception>
    /// <exception cref="OverflowException">An integer or decimal type overflows.</exception>
    public static Solution<T> Solve<T>(
        ReadOnlySpan<T> durations,
        PrecedenceGraph? precedence,
        JobCosts<T> earlinessCost,
        JobCosts<T> tardinessCost,
        T dueDateCost,
        ScheduleSpans<T> schedule,
        SearchOptions<T>? options = null)
        where T : struct, INumber<T>
    {
        if (precedence is null || Require.Arcs(precedence, durations.Length) is null)
        {
            return ConJobCostsSolver.Solve(durations, earlinessCost, tardinessCost, dueDateCost, schedule, options);
        }

        var budget = Budget.Start(options, durations.Length, AlwaysProved);
        var problem = CommonDueDate<T>.From(durations, earlinessCost, tardinessCost, dueDateCost, ref schedule, budget, options);
        problem.Offer(precedence.TopologicalOrder);
        if (budget.BeginTurn())
        {
            ConPrecedenceSearch<T> search = new(problem, precedence);
            search.Start();
            if (durations.Length <= SubsetTable<T>.MostJobs && budget.BeginTurn(0.9 * budget.Remaining))
            {
                SolveExactly(problem, precedence);
            }

            search.Improve();
        }

        return problem.Write(schedule);
    }

    private static void SolveExactly<T>(CommonDueDate<T> problem, PrecedenceGraph graph)
        where T : struct, INumber<T>
    {
        // An early job lengthens the earliness of those before it, and d; a tardy one its own tardiness and that of those after.
        (T[] durations, T[] beta, T rate) = (problem.Durations, problem.TardinessCosts, problem.DueDateRate);
        SubsetTable<T> early = new(graph, backwards: false);
        SubsetTable<T> tardy = new(graph, backwards: true);
        if (!early.Fill(problem.EarlinessCosts, (cost, weight, job) => cost + ((weight + rate) * durations[job]), problem.Best)
            || !tardy.Fill(beta, (cost, weight, job) => cost + ((weight + beta[job]) * durations[job]), problem.Best))
        {
            return;
        }

        (int chosen, T least) = (0, tardy[tardy.AllJobs]);
        for (int set = 1; set <= early.AllJobs; set++)
        {
            if (!early.Allows(set))
            {
                continue;
            }

            T cost = early[set] + tardy[early.AllJobs ^ set];
            (chosen, least) = cost < least ? (set, cost) : (chosen, least);
            if (!problem.Best.Spend(4))
            {
                return;
            }
        }

        Span<int> order = new int[graph.JobCount];
        int earlyCount = BitOperations.PopCount((uint)chosen);
        early.Trace(chosen, order[..earlyCount]);
        tardy.Trace(early.AllJobs ^ chosen, order[earlyCount..]);
        order[earlyCount..].Reverse();
        problem.Offer(order);
        problem.Best.Prove();
    }
}
