using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using DueDateKernel.Primitives;
using static System.FormattableString;

namespace DueDateKernel.Quoting;

/// <summary>The book's input checks. They run before anything changes, so a refused call leaves the book as it was.</summary>
internal static class OrderChecks
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Check<T>(in Order<T> order)
        where T : struct, INumber<T>
    {
        NonNegative(order.Duration, "duration", order.Id);
        NonNegative(order.Buffer, "buffer", order.Id);
        NonNegative(order.Release, "release", order.Id);
        Finite(order.Requested.GetValueOrDefault(), "requested", order.Id);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void NonNegative<T>(T value, string name, long? id = null)
        where T : struct, INumber<T>
    {
        if (!ValueChecks.IsFiniteNonNegative(value))
        {
            ThrowValue(value, name, id);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Finite<T>(T value, string name, long? id = null)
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

    public static DueDateException Duplicate(long id) =>
        new(ErrorCode.DuplicateId, Invariant($"Order {id} is in the book already. Give each order its own id."), nameof(id));

    public static DueDateException Unknown(long id) =>
        new(ErrorCode.UnknownJob, Invariant($"Order {id} is not in the book."), nameof(id));

    public static DueDateException UnknownPredecessor(long id, long before) => new(
        ErrorCode.UnknownJob,
        Invariant($"Order {id} comes after order {before}, which is not in the book. Leave that out if it is finished."),
        "after");

    public static DueDateException CannotStart(long id, FormattableString reason) =>
        new(ErrorCode.Infeasible, Invariant($"Order {id} cannot start: {Invariant(reason)}."), nameof(id));

    [DoesNotReturn]
    private static void ThrowOverflow() => throw new DueDateException(
        ErrorCode.Overflow, "The book's times overflow to infinity. Use a larger unit of time, or exact arithmetic.", "duration");

    [DoesNotReturn]
    private static void ThrowValue<T>(T value, string name, long? id)
        where T : struct, INumber<T>
    {
        string subject = id is null ? name : Invariant($"Order {id}: {name}");
        throw new DueDateException(ErrorCode.InvalidValue, $"{subject} {Require.Fault(value)}.", name);
    }
}
