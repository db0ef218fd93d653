namespace DueDateKernel;

/// <summary>The cause of a <see cref="DueDateException"/>.</summary>
public enum ErrorCode
{
    /// <summary>A number is NaN, infinite, negative or otherwise outside its range.</summary>
    InvalidValue,

    /// <summary>A value that the problem needs is not given.</summary>
    MissingValue,

    /// <summary>Two inputs disagree on the number of jobs.</summary>
    LengthMismatch,

    /// <summary>An output span or a fixed workspace is too short.</summary>
    BufferTooShort,

    /// <summary>An output span shares memory with an input or with another output.</summary>
    BufferOverlap,

    /// <summary>A time or a cost is too large for the number type.</summary>
    Overflow,

    /// <summary>Two jobs or two machines have the same id.</summary>
    DuplicateId,

    /// <summary>An arc names a job that does not exist.</summary>
    UnknownJob,

    /// <summary>The arcs form a cycle.</summary>
    Cycle,

    /// <summary>No solver covers the problem, or the solver that was called does not.</summary>
    UnsupportedProblem,

    /// <summary>A setting has no meaning in this problem.</summary>
    UnusedSetting,

    /// <summary>The number type cannot hold the answer.</summary>
    UnsupportedNumberType,

    /// <summary>The problem is larger than its solver's stated limit.</summary>
    TooLarge,

    /// <summary>No schedule has every job on time where none may be tardy, or an order of a book cannot start now.</summary>
    Infeasible,

    /// <summary>A search ended with neither a schedule nor a proof that there is none.</summary>
    NoScheduleFound,

    /// <summary>A time zone, a shift, a closed day or a date makes no sense.</summary>
    InvalidCalendar,

    /// <summary>A job names a machine that does not exist.</summary>
    UnknownMachine,
}
