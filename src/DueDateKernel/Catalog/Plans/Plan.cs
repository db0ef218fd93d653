using System.Diagnostics;
using System.Globalization;
using DueDateKernel.Catalog;

namespace DueDateKernel;

/// <summary>The answer to a <see cref="Problem{T}"/>: the quote, the schedule and what is proved about them.</summary>
/// <typeparam name="T">The number type.</typeparam>
[DebuggerDisplay("{ToString(),nq}")]
public sealed partial class Plan<T>
    where T : struct, INumber<T>
{
    private readonly Solution<T> _solution;

    internal Plan(ProblemClass problemClass, in Solution<T> solution, IReadOnlyList<ScheduledJob<T>> jobs)
    {
        Class = problemClass;
        _solution = solution;
        Jobs = jobs;
    }

    /// <summary>The class that the problem was solved as.</summary>
    public ProblemClass Class { get; }

    /// <inheritdoc cref="Solution{T}.Status"/>
    public SolveStatus Status => _solution.Status;

    /// <inheritdoc cref="Solution{T}.Objective"/>
    public T Objective => _solution.Objective;

    /// <inheritdoc cref="Solution{T}.LowerBound"/>
    public T LowerBound => _solution.LowerBound;

    /// <inheritdoc cref="Solution{T}.Parameters"/>
    public Parameters<T> Parameters => _solution.Parameters;

    /// <inheritdoc cref="Solution{T}.OptimalQ"/>
    public Interval<T>? OptimalQ => _solution.OptimalQ;

    /// <summary>The jobs, in order of completion.</summary>
    public IReadOnlyList<ScheduledJob<T>> Jobs { get; }

    /// <summary>How many jobs end after their due dates.</summary>
    public int TardyJobs =>
        Jobs is PlannedJobs<T> planned ? planned.CountTardy() : Jobs.Count(job => PlanCosts.IsTardy(job.Completion, job.Due));

    /// <summary>Why the answer, though right, may be of no use. An ordinary one has none.</summary>
    public IReadOnlyList<PlanWarning> Warnings { get => field ?? []; internal init; }

    /// <inheritdoc cref="Problem{T}.Unit"/>
    public TimeUnit? Unit { get; internal init; }

    /// <summary>The rule that was asked for. The class has another if every job brought its own due date.</summary>
    internal Rule Rule { get; init; }

    /// <summary>Whether the solver chose the width of the windows.</summary>
    internal bool ChoosesWidth { get; init; }

    /// <summary>The parameters that an answer states.</summary>
    internal Parameter[] ChosenParameters => RuleParameters.Of(Rule, ChoosesWidth);

    /// <summary>The terms that add up to <see cref="Objective"/>. A parameter that costs nothing has none.</summary>
    /// <param name="problem">The problem that this answers.</param>
    /// <exception cref="DueDateException">The plan has other jobs than the problem.</exception>
    public IReadOnlyList<CostTerm<T>> Costs(Problem<T> problem)
    {
        ArgumentNullException.ThrowIfNull(problem);
        return PlanCosts.Terms(problem, this);
    }

    /// <summary>One line, such as <c>con: 7 jobs, d = 34, cost 2664, optimal</c>.</summary>
    public override string ToString()
    {
        IFormatProvider invariant = CultureInfo.InvariantCulture;
        string parameters = string.Concat(
            ChosenParameters.Select(each => string.Create(invariant, $", {each.Info().Name} = {Parameters[each]}")));
        string proof = Status == SolveStatus.Optimal ? "optimal" : string.Create(invariant, $"lower bound {LowerBound}");
        return string.Create(
            invariant, $"{Class.Name}: {Jobs.Count} job{(Jobs.Count == 1 ? "" : "s")}{parameters}, cost {Objective}, {proof}");
    }

    /// <summary>The same plan with other warnings, such as those of its file.</summary>
    internal Plan<T> With(IReadOnlyList<PlanWarning> warnings) =>
        new(Class, _solution, Jobs) { Rule = Rule, ChoosesWidth = ChoosesWidth, Unit = Unit, Warnings = warnings };

    /// <summary>The job at a position without its dates, which is quicker.</summary>
    internal ScheduledJob<T> Undated(int position) => Jobs is PlannedJobs<T> planned ? planned.Undated(position) : Jobs[position];

    /// <summary>For each position, the index of its job in the problem.</summary>
    internal ReadOnlySpan<int> IndicesIn(Problem<T> problem)
    {
        Require.Length(Jobs.Count, problem.Jobs.Count, "The plan");
        ReadOnlyMemory<string?> ids = (problem.Jobs as JobTable<T>)?.Ids ?? problem.Jobs.Select(job => job.Id).ToArray();
        if (Jobs is PlannedJobs<T> planned && planned.Has(ids))
        {
            return planned.Order;
        }

        using IdIndex index = new(ids.Span, Jobs.Count);
        int[] indices = new int[Jobs.Count];
        for (int position = 0; position < indices.Length; position++)
        {
            string id = Undated(position).Id;
            indices[position] = index.Find(id) is >= 0 and int job
                ? job
                : throw new DueDateException(
                    ErrorCode.UnknownJob, $"The plan has a job '{id}', but the problem has not.", nameof(problem));
        }

        return indices;
    }
}
