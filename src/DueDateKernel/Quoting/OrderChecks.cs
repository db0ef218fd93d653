using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using DueDateKernel.Primitives;
using static System.FormattableString;

namespace DueDateKernel.Quoting;

/// <summary>The book's input checks. They run before anything changes, so a refused call leaves the book as it was.</summary>
internal static class OrderChecks
{
    public static FormattableString Harms => $"an order ahead of it would be late, or later. Start the first of the plan";

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Check<T>(in Order<T> order)
        where T : struct, INumber<T>
    {
        NonNegative(order.Duration, "duration", order.Key);
        NonNegative(order.Buffer, "buffer", order.Key);
        NonNegative(order.Release, "release", order.Key);
        NonNegative(order.Setup.GetValueOrDefault(), "setup", order.Key);
        Finite(order.Requested.GetValueOrDefault(), "requested", order.Key);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Check<T>(in BookedOrder<T> order)
        where T : struct, INumber<T>
    {
        NonNegative(order.Duration, "duration", order.Key);
        NonNegative(order.Release, "release", order.Key);
        Finite(order.Due, "due", order.Key);
        Finite(order.Start, "start", order.Key);
        if (!order.IsPlain)
        {
            NonNegative(order.Setup.GetValueOrDefault(), "setup", order.Key);
            NonNegative(order.Done, "done", order.Key);
            Finite(order.Delay, "delay", order.Key);
            Finite(order.HeldUntil.GetValueOrDefault().Number, "heldUntil", order.Key);
        }
    }

    /// <param name="order">An order that is loaded as started.</param>
    /// <param name="now">The clock.</param>
    /// <param name="other">Another such order on the same machine, if there is one.</param>
    public static void CheckStarted<T>(in BookedOrder<T> order, T now, OrderKey? other)
        where T : struct, INumber<T>
    {
        FormattableString? fault =
            other is not null ? $"so is order {other}, and a machine runs one at a time"
            : order.Start > Tolerance.After(now + order.PlannedSetup) ? $"its start, {order.Start}, is after the clock, {now}"
            : order.Predecessors is [var before, ..] ? $"it still waits for order {before}"
            : (FormattableString?)null;
        if (fault is not null)
        {
            throw new DueDateException(
                ErrorCode.InvalidValue, Invariant($"Order {order.Key} is marked as started, but {Invariant(fault)}."), "orders");
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void NonNegative<T>(T value, string name, OrderKey id = default)
        where T : struct, INumber<T>
    {
        if (!ValueChecks.IsFiniteNonNegative(value))
        {
            ThrowValue(value, name, id);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Finite<T>(T value, string name, OrderKey id = default)
        where T : struct, INumber<T>
    {
        if (!T.IsFinite(value))
        {
            ThrowValue(value, name, id);
        }
    }

    /// <summary>Takes the latest time that a change can lead to. An exact type has thrown already in adding it up.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Horizon<T>(T time)
        where T : struct, INumber<T>
    {
        if (!T.IsFinite(time))
        {
            ThrowOverflow();
        }
    }

    public static DueDateException Duplicate(OrderKey id) =>
        new(ErrorCode.DuplicateId, Invariant($"Order {id} is in the book already. Give each order its own id."), nameof(id));

    public static DueDateException Unknown(OrderKey id) =>
        new(ErrorCode.UnknownJob, Invariant($"Order {id} is not in the book."), nameof(id));

    public static DueDateException UnknownPredecessor(OrderKey id, OrderKey before) => new(
        ErrorCode.UnknownJob,
        Invariant($"Order {id} comes after order {before}, which is not in the book. Leave that out if it is finished."),
        "after");

    public static DueDateException Invalid(FormattableString message, string name) =>
        new(ErrorCode.InvalidValue, Invariant(message), name);

    public static DueDateException NoSuchMachine(string? id, string[] known)
    {
        const int MostListed = 8;
        string names = string.Join(", ", known.Take(MostListed).Select(name => $"'{name}'"));
        string advice = $"The book has {names}{(known.Length > MostListed ? " and more" : "")}.";
        return id is null
            ? new(ErrorCode.MissingValue, $"Name the machine. {advice}", "machine")
            : new(ErrorCode.UnknownMachine, $"'{id}' is not a machine. {advice}", "machine");
    }

    public static InvalidOperationException NoCalendar() =>
        new("This book cannot take dates. Give a calendar to its constructor.");

    public static FormattableString Busy(OrderKey running) => $"order {running} is on the machine. Finish it first";

    public static DueDateException CannotStart(OrderKey id, FormattableString reason) =>
        new(ErrorCode.Infeasible, Invariant($"Order {id} cannot start: {Invariant(reason)}."), nameof(id));

    [DoesNotReturn]
    private static void ThrowOverflow() => throw new DueDateException(
        ErrorCode.Overflow, "The book's times overflow to infinity. Use a larger unit of time, or exact arithmetic.", "duration");

    [DoesNotReturn]
    private static void ThrowValue<T>(T value, string name, OrderKey id)
        where T : struct, INumber<T>
    {
        string subject = id.Exists ? $"Order {id}: {name}" : name;
        throw new DueDateException(ErrorCode.InvalidValue, $"{subject} {Require.Fault(value)}.", name);
    }
}
