using DueDateKernel.Search;

namespace DueDateKernel.Rules;

/// <summary>
/// Any rule but <see cref="Rule.TwkPower"/> under any objective, with any of releases, arcs, job costs, agreed dates,
/// windows, set-ups and machines.
/// </summary>
/// <remarks>
/// An order's best times and parameters are a linear programme, which is solved exactly. That is all there is to do when the
/// order is fixed, or follows from a simple rule. Otherwise the order is searched for, and the answer comes with a true bound.
/// Memory is O(n + arcs) and some tables of a fixed size, and is allocated by each call.
/// </remarks>
public static class GeneralSolver
{
    /// <summary>Chooses the parameters and the schedule.</summary>
    /// <param name="rule">How due dates are made.</param>
    /// <param name="objective">What is minimised.</param>
    /// <param name="features">
    /// Which hold of <see cref="ProblemFeatures.FixedOrder"/>, <see cref="ProblemFeatures.Preemption"/>,
    /// <see cref="ProblemFeatures.FromRelease"/> and <see cref="ProblemFeatures.NonNegativeQ"/>. The data shows the others.
    /// </param>
    /// <param name="durations">The duration of each job.</param>
    /// <param name="releases">The release of each job, or an empty span for none.</param>
    /// <param name="dueDates">The agreed due date of each job, or an empty span for none.</param>
    /// <param name="hasDueDate">Which of those dates count, the rule dating the other jobs; or an empty span if all do.</param>
    /// <param name="precedence">The arcs, or <see langword="null"/> for none.</param>
    /// <param name="earlinessCost">α, the cost of a unit of earliness. Only the two sums read it.</param>
    /// <param name="tardinessCost">β, the cost of a unit of tardiness. Only an objective that prices tardiness reads it.</param>
    /// <param name="dueDateCost">γ, the cost of a unit of a common due date, paid once for each job that has it.</param>
    /// <param name="kCost">The cost of k.</param>
    /// <param name="qCost">The cost of q.</param>
    /// <param name="schedule">Receives the best schedule found. With pre-emption and releases it needs room for pieces.</param>
    /// <param name="options">How long to search, and from where.</param>
    /// <exception cref="DueDateException">
    /// An input is out of range or has no meaning, an output is too short or overlaps, or no job may be tardy and no such
    /// schedule exists or was found.
    /// </exception>
    /// <exception cref="OverflowException">An integer or decimal type overflows.</exception>
    public static Solution<T> Solve<T>(
        Rule rule,
        Objective objective,
        ProblemFeatures features,
        ReadOnlySpan<T> durations,
        ReadOnlySpan<T> releases,
        ReadOnlySpan<T> dueDates,
        ReadOnlySpan<bool> hasDueDate,
        PrecedenceGraph? precedence,
        JobCosts<T> earlinessCost,
        JobCosts<T> tardinessCost,
        T dueDateCost,
        ParameterCost<T> kCost,
        ParameterCost<T> qCost,
        ScheduleSpans<T> schedule,
        SearchOptions<T>? options = null)
        where T : struct, INumber<T>
    {
        ProblemSpans<T> problem = new()
        {
            Rule = rule,
            Objective = objective,
            Features = features,
            Durations = durations,
            Releases = releases,
            DueDates = dueDates,
            HasDueDate = hasDueDate,
            Precedence = precedence,
            EarlinessCost = earlinessCost,
            TardinessCost = tardinessCost,
            DueDateCost = dueDateCost,
            KCost = kCost,
            QCost = qCost,
        };
        return Solve(problem, schedule, options);
    }

    /// <summary>
    /// Chooses the parameters and the schedule, for a problem that may also have windows, set-ups and machines.
    /// </summary>
    /// <param name="problem">The problem.</param>
    /// <param name="schedule">
    /// Receives the best schedule found. It needs room for pieces with pre-emption and releases, and for machines if there are
    /// several.
    /// </param>
    /// <param name="options">How long to search, and from where.</param>
    /// <exception cref="DueDateException">
    /// An input is out of range or has no meaning, an output is too short or overlaps, or no job may be tardy and no such
    /// schedule exists or was found.
    /// </exception>
    /// <exception cref="OverflowException">An integer or decimal type overflows.</exception>
    public static Solution<T> Solve<T>(in ProblemSpans<T> problem, ScheduleSpans<T> schedule, SearchOptions<T>? options = null)
        where T : struct, INumber<T>
    {
        GeneralChecks.CheckNames(problem.Rule, problem.Objective);
        Budget budget = SearchSizes.StartBudget(
            options, problem.Rule, problem.Objective, problem.Durations.Length, problem.Shop?.MachineCount ?? 1);
        Require.Durations(problem.Durations);
        schedule = Require.Machines(Require.Outputs(schedule, problem.Durations), problem.Shop, problem.Durations);
        GeneralInput<T> input = GeneralChecks.InputOf(problem, schedule);
        return WiderRun.Solve(input, schedule, budget, options);
    }
}
