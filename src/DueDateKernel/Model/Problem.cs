using System.Globalization;

namespace DueDateKernel;

/// <summary>A whole problem as plain data: the jobs, the due-date rule, the objective and the costs.</summary>
/// <typeparam name="T">The number type.</typeparam>
public sealed record Problem<T>
    where T : struct, INumber<T>
{
    /// <summary>The jobs.</summary>
    public required IReadOnlyList<Job<T>> Jobs { get; init; }

    /// <summary>How due dates are made.</summary>
    public Rule Rule { get; init; }

    /// <summary>What is minimised.</summary>
    public Objective Objective { get; init; }

    /// <summary>α, the cost of a unit of earliness. The default is 1.</summary>
    public T EarlinessCost { get; init; } = T.One;

    /// <summary>β, the cost of a unit of tardiness. The default is 1.</summary>
    public T TardinessCost { get; init; } = T.One;

    /// <summary>γ, the cost of a unit of the common due date, paid once for each job.</summary>
    public T DueDateCost { get; init; }

    /// <summary>The cost of k.</summary>
    public T KCost { get; init; }

    /// <summary>The cost of k², under <see cref="Objective.MaxTardiness"/>.</summary>
    public T KSquaredCost { get; init; }

    /// <summary>The cost of q.</summary>
    public T QCost { get; init; }

    /// <summary>The cost of q², under <see cref="Objective.MaxTardiness"/>.</summary>
    public T QSquaredCost { get; init; }

    /// <summary>The cost of the exponent c.</summary>
    public T CCost { get; init; }

    /// <summary>The largest exponent c. The default is 4.</summary>
    public T CMax { get; init; } = T.CreateChecked(4);

    /// <summary>η, which is positive and turns <see cref="Objective.Earliness"/> into Σ α·exp(η·E).</summary>
    public T? Eta { get; init; }

    /// <summary>Whether a job may be interrupted and resumed.</summary>
    public bool Preemption { get; init; }

    /// <summary>Whether the jobs must run in the order of the list.</summary>
    public bool KeepOrder { get; init; }

    /// <summary>Whether <see cref="Rule.Twk"/> and <see cref="Rule.Ppw"/> add a job's release to its due date.</summary>
    public bool FromRelease { get; init; }

    /// <summary>Whether q must not be negative under <see cref="Objective.MaxDeviation"/>, where it is otherwise free.</summary>
    public bool NonNegativeQ { get; init; }

    internal string IdOf(int job) => Jobs[job].Id ?? (job + 1).ToString(CultureInfo.InvariantCulture);
}
