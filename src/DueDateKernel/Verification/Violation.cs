using System.Diagnostics;

namespace DueDateKernel;

/// <summary>One way in which a schedule breaks its problem.</summary>
/// <param name="Kind">What is broken.</param>
/// <param name="JobId">The job at fault, if there is one.</param>
/// <param name="Message">The same in a sentence, with the values.</param>
[DebuggerDisplay("{Kind}: {Message,nq}")]
public sealed record Violation(ViolationKind Kind, string? JobId, string Message);

/// <summary>The requirements that a schedule can break.</summary>
public enum ViolationKind
{
    /// <summary>A job is missing, repeated or unknown.</summary>
    Jobs,

    /// <summary>A parameter is outside its range.</summary>
    Parameter,

    /// <summary>A job does not get its duration, or its times are not finite or out of order.</summary>
    Duration,

    /// <summary>A job is interrupted without pre-emption.</summary>
    Interruption,

    /// <summary>A job starts before its release.</summary>
    Release,

    /// <summary>A job starts before a predecessor ends.</summary>
    Precedence,

    /// <summary>The jobs leave an order that must be kept.</summary>
    Order,

    /// <summary>Two jobs run at once on one machine.</summary>
    Overlap,

    /// <summary>The machine idles where it may not.</summary>
    Idle,

    /// <summary>A stated due date does not follow from the rule.</summary>
    DueDate,

    /// <summary>A job is tardy where none may be.</summary>
    Tardy,

    /// <summary>The stated cost is not the schedule's, or the stated bound is above it.</summary>
    Cost,

    /// <summary>A stated date is not that of the time beside it.</summary>
    Date,

    /// <summary>A job is on no machine, on one that may not take it, or on one that is not yet free.</summary>
    Machine,

    /// <summary>A job starts before its machine can be set up, or its stated set-up is not the one that it needs.</summary>
    Setup,
}
