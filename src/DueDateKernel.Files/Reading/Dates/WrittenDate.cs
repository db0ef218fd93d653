namespace DueDateKernel.Files.Reading.Dates;

/// <summary>
/// A date as people write it, taken apart. Which part is the day may still be open, and the year may be missing.
/// </summary>
/// <param name="Parts">Its numbers as they stand. The third is -1 if there is no year.</param>
/// <param name="Order">Their order, if the text itself shows it.</param>
/// <param name="Time">The time of day, if it has one.</param>
/// <param name="Offset">The offset from UTC, if it has one.</param>
internal readonly record struct WrittenDate((int A, int B, int C) Parts, DateOrder? Order, TimeSpan? Time, TimeSpan? Offset)
{
    private const int LeapYear = 2000;

    public bool HasYear => Parts.C >= 0;

    /// <summary>Whether it matters which comes first, the day or the month.</summary>
    public bool NeedsOrder => Order is null && Parts.A != Parts.B;

    /// <summary>The order that it proves, as <c>24/11</c> does.</summary>
    public DateOrder? Evidence => Order is not null ? null : (Exists(DateOrder.Dmy), Exists(DateOrder.Mdy)) switch
    {
        (true, false) => DateOrder.Dmy,
        (false, true) => DateOrder.Mdy,
        _ => null,
    };

    public bool Exists(DateOrder order) => Day(order, LeapYear) is not null;

    /// <summary>The day, if there is such a one. The year serves where none is written.</summary>
    public DateOnly? Day(DateOrder order, int year)
    {
        (int a, int b, int c) = Parts;
        (int day, int month, int written) = (Order ?? order) switch
        {
            DateOrder.Dmy => (a, b, c),
            DateOrder.Ymd when HasYear => (c, b, a),
            DateOrder.Mdy or DateOrder.Ymd => (b, a, c),
        };
        year = written switch { < 0 => year, < 70 => 2000 + written, < 100 => 1900 + written, _ => written };
        return year is >= 1000 and <= 9999 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month)
            ? new(year, month, day)
            : null;
    }

    /// <summary>Its time, if it has one, on a day.</summary>
    public When On(DateOnly day) =>
        Time is not { } time ? day
        : Offset is { } offset ? new DateTimeOffset(day.ToDateTime(default) + time, offset)
        : (When)(day.ToDateTime(default) + time);
}
