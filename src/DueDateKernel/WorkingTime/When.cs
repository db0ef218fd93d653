using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Text;
using DueDateKernel.WorkingTime;

namespace DueDateKernel;

/// <summary>A date alone, a date and time on the shop's own clock, or an instant.</summary>
/// <remarks>A <see cref="WorkingCalendar"/> gives the first two their place in time.</remarks>
[SuppressMessage("Naming", "CA1716", Justification = "It is a keyword only in Visual Basic, where brackets escape it.")]
public readonly partial record struct When
{
    internal const int LongestText = 33;

    private readonly short? _offsetMinutes;

    private When(DateTime dateTime, bool isDate, TimeSpan? offset)
    {
        DateTime = dateTime;
        IsDate = isDate;
        _offsetMinutes = (short?)(offset?.Ticks / TimeSpan.TicksPerMinute);
    }

    /// <summary>The date and time as they are written. A date alone has midnight.</summary>
    public DateTime DateTime { get; }

    /// <summary>Whether it is a date alone: the day's beginning for a start or a release, and its end for a due date.</summary>
    public bool IsDate { get; }

    /// <summary>The offset from UTC, if it is an instant.</summary>
    public TimeSpan? Offset => _offsetMinutes is { } minutes ? new TimeSpan(minutes * TimeSpan.TicksPerMinute) : null;

    /// <summary>A date alone.</summary>
    public static implicit operator When(DateOnly date) => new(date.ToDateTime(TimeOnly.MinValue), isDate: true, null);

    /// <summary>A time on the shop's clock if its kind is <see cref="DateTimeKind.Unspecified"/>, or else an instant.</summary>
    public static implicit operator When(DateTime time) =>
        time.Kind == DateTimeKind.Unspecified ? new When(time, isDate: false, null) : new DateTimeOffset(time);

    /// <summary>An instant.</summary>
    public static implicit operator When(DateTimeOffset instant) => new(instant.DateTime, isDate: false, instant.Offset);

    /// <summary>Reads ISO 8601: <c>2027-03-25</c>, <c>2027-03-25T08:00</c> or <c>2027-03-25T08:00:00+01:00</c>.</summary>
    /// <exception cref="FormatException">The text is none of these.</exception>
    public static When Parse(string text) => TryParse(text, out When when)
        ? when
        : throw new FormatException($"'{text}' is not a date such as 2027-03-25, 2027-03-25T08:00 or 2027-03-25T08:00+01:00.");

    /// <summary>Reads what <see cref="Parse"/> reads, without allocating. A space may stand for the <c>T</c>.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out When when) => IsoCursor.TryRead(text, out when);

    /// <summary>Writes ISO 8601, in at most 33 characters. A fraction of a second is written only if there is one.</summary>
    public bool TryFormat(Span<char> destination, out int charsWritten)
    {
        Span<byte> text = stackalloc byte[LongestText];
        return Encoding.UTF8.TryGetChars(text[..Write(text)], destination, out charsWritten);
    }

    /// <summary>The ISO 8601 text, which <see cref="Parse"/> reads back.</summary>
    public override string ToString()
    {
        Span<byte> text = stackalloc byte[LongestText];
        return Encoding.UTF8.GetString(text[..Write(text)]);
    }

    /// <summary>Drops a fraction of a second by rounding up, so that a promise that is read back is never earlier.</summary>
    internal static DateTimeOffset UpToSecond(DateTimeOffset instant) =>
        instant.Ticks % TimeSpan.TicksPerSecond is > 0 and var past ? instant.AddTicks(TimeSpan.TicksPerSecond - past) : instant;

    /// <summary>Writes the same text as UTF-8, where there is room for the longest, and gives its length.</summary>
    internal int Write(Span<byte> text)
    {
        // The runtime is quick only at its standard formats, so what is too much is cut off them.
        const int DateLength = 10;
        bool hasFraction = DateTime.Ticks % TimeSpan.TicksPerSecond != 0;
        DateTime.TryFormat(text, out int length, hasFraction ? "O" : "s", CultureInfo.InvariantCulture);
        length = IsDate ? DateLength : hasFraction ? text[..length].TrimEnd((byte)'0').Length : length;
        return length + (_offsetMinutes is { } offset ? WriteOffset(offset, text[length..]) : 0);
    }

    private static int WriteOffset(int offset, Span<byte> text)
    {
        static byte Digit(int number) => (byte)('0' + (number % 10));

        (int hours, int minutes) = Math.DivRem(Math.Abs(offset), 60);
        (text[0], text[1], text[2]) = (offset < 0 ? (byte)'-' : (byte)'+', Digit(hours / 10), Digit(hours));
        (text[3], text[4], text[5]) = ((byte)':', Digit(minutes / 10), Digit(minutes));
        return 6;
    }
}
