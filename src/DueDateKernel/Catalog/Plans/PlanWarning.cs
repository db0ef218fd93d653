namespace DueDateKernel;

/// <summary>Says why an answer, though right, may be of no use.</summary>
/// <param name="Code">The kind of warning, which keeps its meaning from release to release.</param>
/// <param name="Message">Why it happened, and what to set.</param>
public sealed record PlanWarning(WarningCode Code, string Message)
{
    /// <summary>The message.</summary>
    public override string ToString() => Message;
}
