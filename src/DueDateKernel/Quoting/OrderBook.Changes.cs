using DueDateKernel.Quoting;
using static System.FormattableString;

namespace DueDateKernel;

// What happens to an order once it is promised.
public sealed partial class OrderBook<T>
{
    /// <summary>Takes an order out, started or not, with its arcs. Returns whether it was in the book.</summary>
    public bool Cancel(long id)
    {
        using Turn turn = new(ref _gate);
        using (new Writing(this))
        {
            if (Backlog.Remove(id) is { } rest)
            {
                Publish(rest);
                return true;
            }
        }

        return TryFree(id);
    }

    /// <summary>Changes the whole duration of an order, started or not. Its promise stays.</summary>
    /// <returns>The harm that a longer duration has done, or <see langword="null"/> for none.</returns>
    /// <exception cref="DueDateException">The order is not in the book, or the duration is negative or not finite.</exception>
    public Slip<T>? ChangeDuration(long id, T duration)
    {
        OrderChecks.NonNegative(duration, nameof(duration), id);
        using Turn turn = new(ref _gate);
        Quoting.Machine<T> machine = Backlog.Machine;
        if (machine.Running is { } running && running.Id == id)
        {
            return SetMachine(new(machine.Now, running with { Duration = duration }));
        }

        BookedOrder<T> order = Backlog.Find(id) ?? throw OrderChecks.Unknown(id);
        OrderChecks.Horizon(machine.FreeAt + (Backlog.Work - order.Duration) + duration);
        using Writing writing = new(this);
        Publish(Backlog.SetDuration(id, duration, out Slip<T>? slip));
        return slip;
    }

    /// <summary>
    /// Puts an order on the machine now. It stays first until it is finished or cancelled. It may be any order that can go
    /// first without harm to those that it passes.
    /// </summary>
    /// <exception cref="DueDateException">The order is not in the book, or cannot start now.</exception>
    public void Start(long id)
    {
        using Turn turn = new(ref _gate);
        Quoting.Machine<T> machine = Backlog.Machine;
        BookedOrder<T> order = Backlog.Find(id) ?? (machine.Runs(id) ? default : throw OrderChecks.Unknown(id));
        if (Obstacle(order, machine) is { } reason)
        {
            throw OrderChecks.CannotStart(id, reason);
        }

        using Writing writing = new(this);
        Quoting.Machine<T> busy = new(machine.Now, order with { IsStarted = true, Start = machine.Now });
        Publish(Backlog.Remove(id)!.SetMachine(busy, out _));
    }

    /// <summary>
    /// Ends the started order now, which frees the machine. Returns false if <paramref name="id"/> is not that order.
    /// </summary>
    public bool Finish(long id)
    {
        using Turn turn = new(ref _gate);
        return TryFree(id);
    }

    /// <summary>Moves the clock. Time in which the machine stands idle, or the started order overruns, delays the plan.</summary>
    /// <returns>The harm that the delay has done, or <see langword="null"/> for none.</returns>
    /// <exception cref="DueDateException">The time is before <see cref="Now"/>, or is not finite.</exception>
    public Slip<T>? AdvanceTo(T now)
    {
        OrderChecks.Finite(now, nameof(now));
        using Turn turn = new(ref _gate);
        Quoting.Machine<T> machine = Backlog.Machine;
        return now >= machine.Now
            ? SetMachine(new(now, machine.Running))
            : throw new DueDateException(
                ErrorCode.InvalidValue, Invariant($"The clock cannot go back from {machine.Now} to {now}."), nameof(now));
    }

    private FormattableString? Obstacle(in BookedOrder<T> order, in Quoting.Machine<T> machine) =>
        machine.Running is { } running ? $"order {running.Id} is on the machine. Finish it first"
        : order.Release > machine.Now ? $"it is released at {order.Release}, and the clock is at {machine.Now}"
        : order.After is { Count: > 0 } ? $"it waits for order {order.After[0]}"
        : !Backlog.CanGoFirst(order.Id) ? $"an order ahead of it would be late, or later. Start the first of the plan"
        : (FormattableString?)null;

    private bool TryFree(long id)
    {
        Quoting.Machine<T> machine = Backlog.Machine;
        if (machine.Runs(id))
        {
            SetMachine(new(machine.Now, running: null));
        }

        return machine.Runs(id);
    }

    private Slip<T>? SetMachine(in Quoting.Machine<T> machine)
    {
        OrderChecks.Horizon(machine.FreeAt + Backlog.Work);
        Slip<T>? own =
            (Backlog.Machine.Running, machine.Running) is ({ } before, { } after) ? Slip<T>.Between(before, after) : null;
        using Writing writing = new(this);
        Publish(Backlog.SetMachine(machine, out Slip<T>? slip));
        return slip ?? own;
    }
}
