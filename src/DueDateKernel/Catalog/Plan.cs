namespace DueDateKernel;

/// <summary>The answer to a <see cref="Problem{T}"/>: the quote, the schedule and what is proved about them.</summary>
/// <typeparam name="T">The number type.</typeparam>
public sealed class Plan<T>
    where T : struct, INumber<T>
{
    private readonly Solution<T> _solution;

    internal Plan(ProblemClass problemClass, Solution<T> solution, IReadOnlyList<ScheduledJob<T>> jobs)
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
}
