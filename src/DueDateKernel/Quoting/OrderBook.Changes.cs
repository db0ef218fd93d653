using DueDateKernel.Quoting;

namespace DueDateKernel;

// The commonest changes of an order that has a number. A plain book makes them in its tree.
public sealed partial class OrderBook<T>
{
    /// <summary>Takes an order out, started or not, with its arcs. Returns whether it was in the book.</summary>
    /// <remarks>With set-ups that can make others later, which <see cref="BookChange{T}.Cancel"/> reports.</remarks>
    public bool Cancel(long id)
    {
        using LockScope scope = LockNow();
        if (_plan is not null)
        {
            return TryRemoveFromPlan(id, onlyStarted: false);
        }

        using (new Writing(this))
        {
            if (_tree.Remove(id))
            {
                return true;
            }
        }

        return TryFree(id);
    }

    /// <summary>Changes the whole duration of an order, started or not. Its promise stays.</summary>
    /// <returns>The last order that a longer duration has harmed, or <see langword="null"/> for none.</returns>
    /// <exception cref="DueDateException">The order is not in the book, or the duration is negative or not finite.</exception>
    public Slip<T>? ChangeDuration(long id, T duration)
    {
        OrderChecks.NonNegative(duration, nameof(duration), id);
        using LockScope scope = LockNow();
        if (_plan is not null)
        {
            using Transaction<T> transaction = Begin(null);
            Facts<T>.Amend(transaction, id, duration, release: null, due: null, done: null);
            return Complete(transaction);
        }

        if (_tree.Machine.Running is { } running && running.Id == id)
        {
            return SetMachine(new(_tree.Now, running with { Duration = duration }));
        }

        BookedOrder<T> order = _tree.Find(id) ?? throw OrderChecks.Unknown(id);
        OrderChecks.Horizon(_tree.FreeAt + (_tree.Work - order.Duration) + duration);
        using Writing writing = new(this);
        return _tree.SetDuration(id, duration);
    }

    /// <summary>
    /// Puts an order on its machine now. It stays first until it is finished or cancelled. It may be any order that can go
    /// first without harm to those that it passes. <see cref="BookChange{T}.Start"/> records a start in any case.
    /// </summary>
    /// <exception cref="DueDateException">The order is not in the book, or cannot start now.</exception>
    public void Start(long id)
    {
        using LockScope scope = LockNow();
        if (_plan is not null)
        {
            using Transaction<T> transaction = Begin(null);
            Facts<T>.StartIfHarmless(transaction, id);
            Complete(transaction);
            return;
        }

        BookedOrder<T> order = _tree.Find(id) ?? (_tree.Knows(id) ? default : throw OrderChecks.Unknown(id));
        if (_tree.Machine.Running is not null || !_tree.CanGoFirst(id))
        {
            throw OrderChecks.CannotStart(
                id, _tree.Machine.Running is { } running ? OrderChecks.Busy(running.Id) : OrderChecks.Harms);
        }

        using Writing writing = new(this);
        SingleMachine<T> busy = new(_tree.Now, order with { IsStarted = true, Start = _tree.Now });
        _tree.Remove(id);
        _tree.SetMachine(busy);
    }

    /// <summary>
    /// Ends a started order now, which frees its machine. Returns false if <paramref name="id"/> is no such order.
    /// </summary>
    public bool Finish(long id)
    {
        using LockScope scope = LockNow();
        return _plan is null ? TryFree(id) : TryRemoveFromPlan(id, onlyStarted: true);
    }

    /// <summary>Moves the clock. Time in which a machine stands idle, or its started order overruns, delays the plan.</summary>
    /// <returns>The last order that the delay has harmed, or <see langword="null"/> for none.</returns>
    /// <exception cref="DueDateException">The time is before <see cref="Now"/>, or is not finite.</exception>
    public Slip<T>? AdvanceTo(T now) => AdvanceTo(now, moment: now);

    private Slip<T>? AdvanceTo(T now, Moment<T> moment)
    {
        OrderChecks.Finite(now, nameof(now));
        using LockScope scope = LockNow();
        if ((_plan?.Now.Time ?? _tree.Now) is var before && now < before)
        {
            throw OrderChecks.Invalid($"The clock cannot go back from {before} to {now}.", nameof(now));
        }

        if (_plan is null)
        {
            return SetMachine(new(now, _tree.Machine.Running));
        }

        using Transaction<T> transaction = Begin(null);
        Facts<T>.Advance(transaction, moment);
        return Complete(transaction);
    }

    private bool TryRemoveFromPlan(long id, bool onlyStarted)
    {
        if (_plan!.Find(id) is not { } node || (onlyStarted && !node.Order.IsStarted))
        {
            return false;
        }

        using Transaction<T> transaction = Begin(null);
        Facts<T>.Cancel(transaction, id);
        Complete(transaction);
        return true;
    }

    private bool TryFree(long id)
    {
        bool runs = _tree.Machine.Runs(id);
        if (runs)
        {
            SetMachine(new(_tree.Now, running: null));
        }

        return runs;
    }

    private Slip<T>? SetMachine(in SingleMachine<T> machine)
    {
        OrderChecks.Horizon(machine.FreeAt + _tree.Work);
        Slip<T>? own = (_tree.Machine.Running, machine.Running) is ({ } before, { } after)
            ? Slip<T>.Since(T.Max(T.Zero, before.Completion - before.Due), after)
            : null;
        using Writing writing = new(this);
        return _tree.SetMachine(machine) ?? own;
    }
}
