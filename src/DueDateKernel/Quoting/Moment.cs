using System.Globalization;

namespace DueDateKernel;

/// <summary>A time for an <see cref="OrderBook{T}"/>: one of its numbers or, if it has a calendar, a date.</summary>
/// <typeparam name="T">The number type.</typeparam>
public readonly partial record struct Moment<T>
    where T : struct, INumber<T>
{
    private Moment(T number, When? date) => (Number, Date) = (number, date);

    /// <summary>The time in the book's numbers, if it is no <see cref="Date"/>.</summary>
    public T Number { get; }

    /// <summary>The date, if it is one.</summary>
    public When? Date { get; }

    /// <summary>A time in the book's numbers.</summary>
    public static implicit operator Moment<T>(T time) => new(time, null);

    /// <summary>A date.</summary>
    public static implicit operator Moment<T>(When date) => new(T.Zero, date);

    /// <summary>A date alone: the day's end for a promise, and else its beginning.</summary>
    public static implicit operator Moment<T>(DateOnly date) => new(T.Zero, date);

    /// <inheritdoc cref="When.op_Implicit(DateTime)"/>
    public static implicit operator Moment<T>(DateTime time) => new(T.Zero, time);

    /// <summary>An instant.</summary>
    public static implicit operator Moment<T>(DateTimeOffset instant) => new(T.Zero, instant);

    /// <summary>The date or the number.</summary>
    public override string ToString() => Date?.ToString() ?? Number.ToString(null, CultureInfo.InvariantCulture);
}
