using DueDateKernel.Primitives;

namespace DueDateKernel.Quoting;

/// <summary>
/// Checks the orders that a book is loaded with, in one pass, and finds whether the tree of promises suits them.
/// </summary>
internal sealed class Intake<T>
    where T : struct, INumber<T>
{
    private readonly T[] _promises;
    private readonly int _started = -1;

    public Intake(ReadOnlySpan<BookedOrder<T>> orders, T now)
    {
        OrderChecks.NonNegative(now, nameof(now));
        _promises = GC.AllocateUninitializedArray<T>(orders.Length);
        (bool isPlain, bool isSorted, bool hasTimes, int previous) = (true, true, false, -1);
        for (int index = 0; index < orders.Length; index++)
        {
            ref readonly BookedOrder<T> order = ref orders[index];
            OrderChecks.Check(order);
            _promises[index] = order.Due;
            isPlain &= order.IsPlain && order.Machine is null;
            if (order.IsStarted)
            {
                (isPlain, _started) = (isPlain && _started < 0 && order.Start <= now, index);
                continue;
            }

            isPlain &= order.Release <= now;
            isSorted &= previous < 0 || _promises[previous] <= order.Due;
            hasTimes |= !T.IsZero(order.Completion) || !T.IsZero(order.Start);
            previous = index;
        }

        (IsPlain, IsSorted, HasTimes) = (isPlain, isSorted, hasTimes);
        Machine = new(now, _started < 0 || !isPlain ? null : orders[_started] with { Context = null });
    }

    public SingleMachine<T> Machine { get; }

    /// <summary>Whether the orders have only a number, a duration and a promise, and at most one is started.</summary>
    public bool IsPlain { get; }

    /// <summary>Whether the waiting orders stand in the order of their promises.</summary>
    public bool IsSorted { get; }

    /// <summary>Whether the waiting orders come with times, and so are a plan.</summary>
    public bool HasTimes { get; }

    public int[] WaitingByPromise()
    {
        int[] byPromise = new int[_promises.Length];
        IndexSort.Ascending<T>(_promises, byPromise, new Workspace<T>());
        return _started < 0 ? byPromise : Array.FindAll(byPromise, index => index != _started);
    }
}
