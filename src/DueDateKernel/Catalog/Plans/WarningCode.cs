namespace DueDateKernel;

/// <summary>The kind of a <see cref="PlanWarning"/>.</summary>
public enum WarningCode
{
    /// <summary>A parameter has no cost, and grew until the machine is idle for longer than it works.</summary>
    MostlyIdle,

    /// <summary>The exponent c stopped at <see cref="Problem{T}.CMax"/>.</summary>
    ExponentAtLimit,

    /// <summary>The rule gave a job a due date before time 0.</summary>
    NegativeDueDate,

    /// <summary>Promising costs so much that the rule makes every job due at time 0.</summary>
    ZeroDueDate,

    /// <summary>All the due dates that jobs bring are 0, so they are taken to be blank and the rule dates every job.</summary>
    BlankDueDates,

    /// <summary>A table names several machines, and all its jobs are planned on one.</summary>
    SeveralMachines,

    /// <summary>A table has set-up times, which are not planned.</summary>
    IgnoredSetUp,
}
