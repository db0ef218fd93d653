using DueDateKernel.Catalog;
using DueDateKernel.Numerics;

namespace DueDateKernel.Quoting;

/// <summary>
/// A time in a book's numbers, and its date where the number does not tell it. All of a closed day is one number, so only the
/// date can bring a promise back when that day opens again.
/// </summary>
internal readonly record struct DatedTime<T>(T Time, DateTimeOffset? At = null)
    where T : struct, INumber<T>
{
    /// <summary>A promise. A date alone is the end of that day.</summary>
    public static DatedTime<T> OfDue(Moment<T> due, WorkingCalendar? calendar)
    {
        if (due.Date is not { } date)
        {
            OrderChecks.Finite(due.Number, nameof(due));
            return new(due.Number);
        }

        T time = (calendar ?? throw OrderChecks.NoCalendar()).FromDue<T>(date);
        return Dated(time, PlanDates<T>.DueAt(calendar, time, date), calendar, TimeKind.Due);
    }

    /// <summary>A release, the end of a breakdown, or the clock. An integer type gets the next whole unit.</summary>
    public static DatedTime<T> Of(Moment<T> moment, WorkingCalendar? calendar, TimeKind kind, string name)
    {
        if (moment.Date is not { } date)
        {
            OrderChecks.NonNegative(moment.Number, name);
            return new(moment.Number);
        }

        DateTimeOffset at = (calendar ?? throw OrderChecks.NoCalendar()).InstantOf(date);
        return Dated(T.Max(T.Zero, NumberOf(at, calendar, kind)), at, calendar, kind);
    }

    public DateTimeOffset DateIn(WorkingCalendar calendar, TimeKind kind) =>
        At ?? (kind == TimeKind.Beginning ? calendar.ToStart(Time) : calendar.ToAgreed(Time));

    /// <summary>
    /// The same date in another calendar. What the number has beyond its date stays, so going back restores it.
    /// </summary>
    public DatedTime<T> Moved(WorkingCalendar from, WorkingCalendar to, TimeKind kind)
    {
        try
        {
            DateTimeOffset at = DateIn(from, kind);
            T time = NumberOf(at, to, kind) + (Time - NumberOf(at, from, kind));
            return Dated(kind == TimeKind.Due ? time : T.Max(T.Zero, time), at, to, kind);
        }
        catch (DueDateException error) when (error.Code == ErrorCode.Overflow)
        {
            // A time beyond the year 9999 stands for "never".
            return this;
        }
    }

    /// <summary>The time with its date only if that belongs to it in a calendar, and adds to it.</summary>
    public DatedTime<T> Checked(WorkingCalendar? calendar, TimeKind kind) =>
        At is { } at && calendar is not null && T.Abs(NumberOf(at, calendar, kind) - Time) <= calendar.RoundingAt(Time)
            ? Dated(Time, at, calendar, kind)
            : new(Time);

    private static DatedTime<T> Dated(T time, DateTimeOffset at, WorkingCalendar calendar, TimeKind kind) =>
        new(time, new DatedTime<T>(time).DateIn(calendar, kind) == at ? null : at);

    // An integer type rounds to the safe side.
    private static T NumberOf(DateTimeOffset at, WorkingCalendar calendar, TimeKind kind)
    {
        if (!NumberType<T>.IsInteger)
        {
            return calendar.FromDue<T>(at);
        }

        Rational exact = calendar.FromDue<Rational>(at);
        return T.CreateChecked(kind == TimeKind.Due ? Rational.Floor(exact) : -Rational.Floor(-exact));
    }
}

/// <summary>Which date a number on a break stands for, and which way it is safe to round.</summary>
internal enum TimeKind
{
    /// <summary>The close before the break; earlier is safe.</summary>
    Due,

    /// <summary>The opening after it; later is safe.</summary>
    Beginning,

    /// <summary>The close before it; later is safe.</summary>
    Clock,
}
