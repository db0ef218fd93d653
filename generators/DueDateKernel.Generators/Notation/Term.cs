namespace DueDateKernel.Generators.Notation;

/// <summary>What a term of the objective measures.</summary>
internal enum Quantity
{
    Earliness,
    ExponentialEarliness,
    Tardiness,
    Deviation,

    /// <summary>U_j: 1 for a tardy job.</summary>
    Tardy,

    /// <summary>How far a due date lies beyond the free lead time.</summary>
    LeadTime,
    D,
    K,
    KSquared,
    Q,
    QSquared,
    C,
    W,
}

/// <summary>How a term is taken over the jobs.</summary>
internal enum Aggregate
{
    Sum,
    Max,
    TimesN,
}

/// <summary>A product in the objective, with its brackets multiplied out, or a factor of one.</summary>
/// <param name="Start">Where it begins in the plain text.</param>
/// <param name="End">Where it ends.</param>
internal sealed record Term(int Start, int End)
{
    public Quantity? Quantity { get; init; }

    public Aggregate? Aggregate { get; init; }

    /// <summary>A number, a symbol such as alpha, or one with an index. Without one the term counts once.</summary>
    public (CostKind Kind, Constant Value)? Coefficient { get; init; }

    /// <summary>The η of an exponential.</summary>
    public Cost? Eta { get; init; }

    /// <summary>The A of a lead time.</summary>
    public Cost? FreeLeadTime { get; init; }

    public bool IsNegated { get; init; }

    /// <summary>Whether it is an argument of Φ, which stands for whatever costs the parameter can have.</summary>
    public bool IsInPhi { get; init; }
}
