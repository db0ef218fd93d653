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

    /// <summary>A table names several machines, but the plan cannot take them, so all its jobs are on one.</summary>
    SeveralMachines,

    /// <summary>A table has set-up times, which the plan cannot take.</summary>
    IgnoredSetUp,

    /// <summary>A column that is not read holds dates, which may be promises or releases.</summary>
    UnreadDates,

    /// <summary>A column that is not read holds times, which may be part of the work.</summary>
    UnreadTime,

    /// <summary>A column that is not read holds quantities, and the durations may be for one piece.</summary>
    UnreadQuantity,

    /// <summary>A column that is not read shows that some of the work is done.</summary>
    WorkDone,

    /// <summary>A column that is not read holds a status, so some rows may be closed or cancelled.</summary>
    UnreadStatus,

    /// <summary>Rows of a sheet are struck out, and are read as jobs all the same.</summary>
    StruckOutRows,

    /// <summary>A row looks like the total of the others, and is read as a job all the same.</summary>
    TotalsRow,

    /// <summary>An order has rows in several groups, which are planned with no regard to each other.</summary>
    OrderSpansGroups,

    /// <summary>A bare number stands where dates are expected, and is read as working time from the start.</summary>
    NumberAmongDates,

    /// <summary>A shift such as <c>9-5</c> runs overnight as written, but may mean am and pm.</summary>
    AmbiguousShift,

    /// <summary>The plan starts with today's first hour, and some of today's working time is gone.</summary>
    StartHasPassed,

    /// <summary>A list of holidays has a column that is not read, and that may change the closed hours.</summary>
    UnreadHolidayColumn,

    /// <summary>An event of a calendar file may or may not close the shop.</summary>
    DoubtfulEvent,

    /// <summary>A due date or a window costs nothing, so the solver makes every job on time by promising late.</summary>
    FreeDueDates,

    /// <summary>The search of a quote ran out before some rows. Their dates are safe, but may not be the earliest.</summary>
    UnsearchedQuotes,

    /// <summary>A matrix of set-ups lacks an entry that the jobs may need, and no default stands in for it.</summary>
    MissingSetUp,

    /// <summary>A table of machines has a column that is not read, and that may hold speeds or ready times.</summary>
    UnreadMachineColumn,
}
