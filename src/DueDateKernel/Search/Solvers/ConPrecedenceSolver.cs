using DueDateKernel.Search;

namespace DueDateKernel.Rules;

/// <summary>1 | prec, d_j := d | Σ(α_j·E + β_j·T + γ·d), which is NP-hard.</summary>
/// <remarks>
/// What a job adds to the cost depends only on the set of jobs before it, so a table over the sets that the arcs allow to run
/// first gives the optimum: on any graph of up to 20 jobs, and on a narrow one of thousands. Otherwise, in O(n + arcs) memory,
/// a local search slides blocks of jobs and the due date, and the bound prices the arcs.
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
        ArcSearch.Run(
            precedence,
            problem.Best,
            settlesTies: durations.Length <= AlwaysProved,
            () => new ConPrecedenceSearch<T>(problem, precedence),
            table => SolveExactly(problem, table));
        return problem.Write(schedule);
    }

    // An early job lengthens the earliness of those before it, and d; a tardy one its own tardiness and that of those after.
    // The first rate rises along an order and the second falls, so each job takes the lesser.
    private static bool SolveExactly<T>(CommonDueDate<T> problem, ClosedSetTable<T> table)
        where T : struct, INumber<T>
    {
        (T[] durations, T[] alpha, T dueDateRate) = (problem.Durations, problem.EarlinessCosts, problem.DueDateRate);
        SetTally<T> Extend(in SetTally<T> tally, int job, T tardyRate, bool isLast)
        {
            (T earlyRate, T weight) = (tally.Weight + dueDateRate, tally.Weight + alpha[job]);
            return earlyRate < tardyRate
                ? new(tally.Cost + (earlyRate * durations[job]), tally.Promise + durations[job], weight)
                : new(tally.Cost + (tardyRate * durations[job]), tally.Promise, weight);
        }

        if (table.Solve(problem.TardinessCosts, Extend) is not { } order)
        {
            return false;
        }

        problem.Offer(order);
        return true;
    }
}
