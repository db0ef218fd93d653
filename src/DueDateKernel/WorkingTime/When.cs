using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using DueDateKernel.WorkingTime;

namespace DueDateKernel;

/// <summary>A date alone, a date and time on the shop's own clock, or an instant.</summary>
/// <remarks>A <see cref="WorkingCalendar"/> gives the first two their place in time.</remarks>
[SuppressMessage("Naming", "CA1716", Justification = "It is a keyword only in Visual Basic, where brackets escape it.")]
public readonly record struct When
{
    private const int LongestText = 33;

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
        Span<char> text = stackalloc char[LongestText];
        text = text[..Write(text)];
        bool fits = text.TryCopyTo(destination);
        charsWritten = fits ? text.Length : 0;
        return fits;
    }

    /// <summary>The ISO 8601 text, which <see cref="Parse"/> reads back.</summary>
    public override string ToString()
    {
        Span<char> text = stackalloc char[LongestText];
        return new string(text[..Write(text)]);
    }

    /// <summary>Drops a fraction of a second by rounding up, so that a promise that is read back is never earlier.</summary>
    internal static When UpToSecond(DateTimeOffset instant) =>
        instant.Ticks % TimeSpan.TicksPerSecond is > 0 and var past ? instant.AddTicks(TimeSpan.TicksPerSecond - past) : instant;

    // The round-trip format is the runtime's fastest. Its parts stand at fixed places, so the rest is cut out of it.
    private int Write(Span<char> text)
    {
        const int DateEnd = 10, SecondsEnd = 19, FractionEnd = 27;
        new DateTimeOffset(DateTime, Offset ?? TimeSpan.Zero).TryFormat(text, out _, "O", CultureInfo.InvariantCulture);
        int length = IsDate ? DateEnd : SecondsEnd + text[SecondsEnd..FractionEnd].TrimEnd('0').TrimEnd('.').Length;
        ReadOnlySpan<char> offset = Offset is null ? [] : text[FractionEnd..];
        offset.CopyTo(text[length..]);
        return length + offset.Length;
    }
}
