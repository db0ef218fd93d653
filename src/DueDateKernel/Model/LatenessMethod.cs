namespace DueDateKernel;

/// <summary>
/// How a pre-emptive schedule with the least maximum lateness is found. Both are optimal; the schedules may differ.
/// </summary>
public enum LatenessMethod
{
    /// <summary>Earliest due date first, after tightening the due dates along the arcs: O(n log n + arcs).</summary>
    EarliestDueDate,

    /// <summary>GT-BLLR, which picks the last job of each busy block: O(n²).</summary>
    BusyBlocks,
}
