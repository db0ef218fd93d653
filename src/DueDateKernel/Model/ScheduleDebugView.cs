using System.Diagnostics;

namespace DueDateKernel;

/// <summary>What a debugger shows of a <see cref="Schedule{T}"/>: a line for each job of the last solve.</summary>
internal sealed class ScheduleDebugView<T>(Schedule<T> schedule)
    where T : struct, INumber<T>
{
    public int Capacity => schedule.Capacity;

    public Piece<T>[] Pieces => [.. schedule.Pieces.ToArray().TakeWhile(piece => piece != default)];

    [DebuggerBrowsable(DebuggerBrowsableState.RootHidden)]
    public string[] Jobs => [.. Enumerable.Range(0, schedule.Count).Select(schedule.Describe)];
}
