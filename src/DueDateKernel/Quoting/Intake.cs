using DueDateKernel.Sequencing.Search;
using static System.FormattableString;

namespace DueDateKernel.Quoting;

/// <summary>Checks the orders that a book is loaded with, in one pass, and finds what kind of backlog they need.</summary>
internal sealed class Intake<T>
    where T : struct, INumber<T>
{
    private readonly T[] _promises;
    private readonly int _started = -1;

    public Intake(ReadOnlySpan<BookedOrder<T>> orders, T now)
    {
        OrderChecks.NonNegative(now, nameof(now));
        _promises = GC.AllocateUninitializedArray<T>(orders.Length);
        (bool isPlain, bool isSorted, int previous) = (true, true, -1);
        for (int index = 0; index < orders.Length; index++)
        {
            ref readonly BookedOrder<T> order = ref orders[index];
            OrderChecks.NonNegative(order.Duration, "duration", order.Id);
            OrderChecks.NonNegative(order.Release, "release", order.Id);
            OrderChecks.Finite(order.Due, "due", order.Id);
            _promises[index] = order.Due;
            if (order.IsStarted)
            {
                CheckStarted(order, now, _started < 0 ? null : orders[_started].Id);
                _started = index;
                continue;
            }

            isPlain &= !Lineup<T>.IsConstrained(order.Release, order.After, now);
            isSorted &= previous < 0 || _promises[previous] <= order.Due;
            previous = index;
        }

        (IsPlain, IsSorted, Machine) = (isPlain, isSorted, new(now, _started < 0 ? null : orders[_started]));
    }

    public Machine<T> Machine { get; }

    /// <summary>Whether no waiting order has an arc, or a release that is still to come.</summary>
    public bool IsPlain { get; }

    /// <summary>Whether the waiting orders stand in the order of their promises.</summary>
    public bool IsSorted { get; }

    /// <summary>A copy of an order's arcs, less the one that the running order already satisfies.</summary>
    public static IReadOnlyList<long>? Unmet(IReadOnlyList<long>? after, Machine<T> machine)
    {
        long[] ids = new long[after?.Count ?? 0];
        for (int index = 0; index < ids.Length; index++)
        {
            ids[index] = after![index];
        }

        return Array.FindAll(ids, id => !machine.Runs(id)) is { Length: > 0 } unmet ? Array.AsReadOnly(unmet) : null;
    }

    public int[] WaitingByPromise()
    {
        int[] byPromise = Lineup<T>.Ascending(_promises);
        return _started < 0 ? byPromise : Array.FindAll(byPromise, index => index != _started);
    }

    public Lineup<T> ToLineup(ReadOnlySpan<BookedOrder<T>> orders, bool keepSequence)
    {
        BookedOrder<T>[] waiting =
        [
            .. orders.ToArray().Where(order => !order.IsStarted)
                .Select(order => order with { After = Unmet(order.After, Machine) }),
        ];
        Lineup<T> listed = new(waiting, Machine);
        try
        {
            return keepSequence && FirstLineup.RunForward(listed.Arcs())
                ? listed
                : FirstLineup.Choose(listed, Budget.Start<T>(null, listed.Count, DeadlineSearch<T>.AlwaysProved));
        }
        catch (DueDateException error) when (error.Jobs.Count > 0)
        {
            throw error.WithIds(place => Invariant($"{waiting[place].Id}"));
        }
    }

    private static void CheckStarted(in BookedOrder<T> order, T now, long? other)
    {
        OrderChecks.Finite(order.Start, "start", order.Id);
        FormattableString? fault =
            other is not null ? $"so is order {other}, and the machine runs one at a time"
            : order.Start > now ? $"its start, {order.Start}, is after the clock, {now}"
            : order.After is { Count: > 0 } ? $"it still waits for order {order.After[0]}"
            : (FormattableString?)null;
        if (fault is not null)
        {
            throw new DueDateException(
                ErrorCode.InvalidValue, Invariant($"Order {order.Id} is marked as started, but {Invariant(fault)}."), "orders");
        }
    }
}
