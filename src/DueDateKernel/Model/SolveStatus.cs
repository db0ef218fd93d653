namespace DueDateKernel;

/// <summary>What is known about a schedule's cost.</summary>
public enum SolveStatus
{
    /// <summary>The schedule is valid, and the optimum lies between the lower bound and its cost.</summary>
    Feasible,

    /// <summary>It is proved that no schedule costs less.</summary>
    Optimal,
}
