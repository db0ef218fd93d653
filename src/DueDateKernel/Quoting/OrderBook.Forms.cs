using DueDateKernel.Quoting;

namespace DueDateKernel;

// Between the tree of a plain book and the plan of any other. Either way takes O(n), so the way back waits for so many changes
// that it costs each of them little. The caller holds the lock.
public sealed partial class OrderBook<T>
{
    private const int OrdersPerChangeWaited = 16;

    private int _changesUntilPlain;

    /// <summary>The plan, for a call that the tree cannot answer. Such calls keep the book from going back.</summary>
    private ShopPlan<T> UsePlan()
    {
        ShopPlan<T> plan = _plan ?? LeaveTree();
        _changesUntilPlain = plan.Count / OrdersPerChangeWaited;
        return plan;
    }

    private ShopPlan<T> LeaveTree()
    {
        ShopPlan<T> plan = new(_settings, new(_tree.Now), Math.Max(_capacity, PlainCount));
        MachinePlan<T> machine = plan.Machines[0];
        foreach (BookedOrder<T> order in ListPlain())
        {
            plan.Put(order, machine, machine.Waiting.Last);
        }

        return _plan = plan;
    }

    // Sorting by promise is no recorded change, so a book with a journal keeps its plan.
    private void TryBecomePlain()
    {
        _changesUntilPlain = Math.Max(0, _changesUntilPlain - 1);
        if (_changesUntilPlain == 0 && _journal is null && _clock is null && _plan is { Now.At: null, IsPlain: true } plan)
        {
            SortByPromiseIfHarmless(plan);
        }
    }

    private void SortByPromiseIfHarmless(ShopPlan<T> plan)
    {
        BookedOrder<T>[] orders = plan.List();
        Intake<T> intake = new(orders, plan.Now.Time);
        (int[] byPromise, T end) = (intake.WaitingByPromise(), plan.Machines[0].FreeAt);
        bool IsHarmed(BookedOrder<T> next) => (end += next.Duration) > Tolerance.After(T.Max(next.Due, next.Completion));
        if (!intake.IsPlain || Array.Exists(byPromise, index => IsHarmed(orders[index])))
        {
            _changesUntilPlain = plan.Count / OrdersPerChangeWaited;
            return;
        }

        using Writing writing = new(this);
        _tree.Load(orders, byPromise, intake.Machine, _capacity);
        (_plainContext, _transaction, _plan) = (plan.Machines[0].Context, null, null);
    }
}
