using DueDateKernel.Search;

namespace DueDateKernel.Rules;

/// <summary>1 | d_j := k·p_j | Σ(α_j·E + β_j·T) + kCost·k, in O(n) memory.</summary>
/// <remarks>
/// A cost on k draws the due dates together, so jobs of different durations compete for the machine. For one order the
/// best k and idle times are a linear programme, which is solved exactly. Local search improves the orders, and branch and
/// bound proves the optimum: up to 10 jobs with the default effort.
/// </remarks>
public static class TwkFactorCostSolver
{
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
        var budget = Budget.Start(options, durations.Length, SearchSizes.AlwaysProvedInProportion);
        Require.Division<T>("the factor k");
        Require.Durations(durations);
        Require.Cost(kCost);
        schedule = Require.Outputs(schedule, durations);
        GeneralInput<T> input = new(Rule.Twk, Objective.EarlinessTardiness, ProblemFeatures.None, new(durations.Length, []))
        {
            Durations = durations.ToArray(),
            Releases = SearchInput.Releases([], schedule),
            AgreedDates = new T?[durations.Length],
            EarlinessCosts = SearchInput.Costs(earlinessCost, schedule),
            TardinessCosts = SearchInput.Costs(tardinessCost, schedule),
            KCost = kCost,
        };
        return WiderRun.Solve(input, schedule, budget, options, SearchSizes.AlwaysProvedInProportion);
    }
}
