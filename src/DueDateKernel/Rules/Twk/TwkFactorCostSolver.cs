using DueDateKernel.Sequencing.Search;

namespace DueDateKernel.Rules;

/// <summary>1 | d_j := k·p_j | Σ(α_j·E + β_j·T) + kCost·k, in O(n) memory.</summary>
/// <remarks>
/// A cost on k draws the due dates together, so jobs of different durations compete for the machine. For one order the
/// best k and idle times are a linear programme, which is solved exactly. Annealing searches the orders, and branch and
/// bound proves the optimum: up to 10 jobs with the default effort.
/// </remarks>
public static class TwkFactorCostSolver
{
    private const int AlwaysProved = 10;

    /// <summary>Chooses k and the schedule. The number type must divide.</summary>
    /// <param name="durations">The duration of each job.</param>
    /// <param name="earlinessCost">α, the cost of a unit of earliness.</param>
    /// <param name="tardinessCost">β, the cost of a unit of tardiness.</param>
    /// <param name="kCost">The cost of k.</param>
    /// <param name="schedule">Receives the best schedule found.</param>
    /// <param name="options">How long to search.</param>
    /// <exception cref="DueDateException">An input is out of range, or an output is too short or overlaps.</exception>
    /// <exception cref="OverflowException">The decimal type overflows.</exception>
    public static Solution<T> Solve<T>(
        ReadOnlySpan<T> durations,
        JobCosts<T> earlinessCost,
        JobCosts<T> tardinessCost,
        T kCost,
        ScheduleSpans<T> schedule,
        SearchOptions<T>? options = null)
        where T : struct, INumber<T>
    {
        var budget = Budget.Start(options, durations.Length, AlwaysProved);
        Require.Division<T>("the factor k");
        Require.Durations(durations);
        Require.Cost(kCost);
        schedule = Require.Outputs(schedule, durations);
        (T[] alpha, T[] beta) = (SearchInput.Costs(earlinessCost, schedule), SearchInput.Costs(tardinessCost, schedule));
        FactorProblem<T> problem = new(durations.ToArray(), alpha, beta, kCost, budget, options);
        problem.OfferWithoutFactor(problem.ByDuration);
        if (budget.BeginTurn())
        {
            Search(problem);
        }

        if (durations.Length <= AlwaysProved && problem.Best.Promise > T.Zero && problem.Best.TurnToTies())
        {
            new FactorTree<T>(problem, problem.ToDoubles()).Run();
        }

        return problem.Write(schedule);
    }

    private static void Search<T>(FactorProblem<T> problem)
        where T : struct, INumber<T>
    {
        (Incumbent<T> best, Budget budget, FactorCosts costs) = (problem.Best, problem.Best.Budget, problem.ToDoubles());
        int count = costs.Durations.Length;

        // The two ends of the range: k so dear that all jobs are tardy, and so cheap that each duration stands alone.
        int[] byUrgency = Orders.ByRatio(costs.Tardiness, costs.Durations);
        Array.Reverse(byUrgency);
        if (costs.IsFaithful && problem.IsBestWithoutFactor(byUrgency))
        {
            problem.OfferWithoutFactor(byUrgency);
            best.Prove();
            return;
        }

        FactorBound bound = new(costs, byUrgency, budget);
        budget.BeginTurn(budget.Remaining / 2);
        int[] grouped = bound.ArrangeGroups(problem);
        budget.BeginTurn(budget.Remaining / 2);
        double least = bound.Over(costs.FactorWithin(double.CreateSaturating(best.Cost)));
        best.RaiseRounded(least);
        foreach (int[] start in (int[][])[grouped, byUrgency])
        {
            if (budget.BeginTurn())
            {
                problem.Offer(start);
            }
        }

        if (!budget.BeginTurn())
        {
            return;
        }

        best.RaiseRounded(least);
        Annealing annealing = new(count, new FactorWindowCost(costs, budget), budget, order => problem.Offer(order));
        FactorTree<T>? tree = null;
        bool isLarge = count > FactorTree<T>.MostJobs;
        using FluidBound? fluid = isLarge && costs.IsFaithful && FluidBound.IsAffordable(count, budget) ? bound.Fluid() : null;
        foreach (double turn in budget.Rounds(first: 1000.0 * count * count))
        {
            annealing.Run(best.Order);
            if (!isLarge && budget.BeginTurn(3 * turn))
            {
                (tree ??= new(problem, costs)).Run();
            }
            else if (fluid is not null && budget.BeginTurn(turn))
            {
                double cost = double.CreateSaturating(best.Cost);
                best.RaiseRounded(fluid.Find(Rounding.ToDouble(best.Parameters.K), costs.FactorWithin(cost), cost));
            }
        }
    }
}
