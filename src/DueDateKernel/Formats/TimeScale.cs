using System.Text.RegularExpressions;

namespace DueDateKernel.Formats;

/// <summary>
/// Brings all the times of one request to one unit: the stated one, or else the first that a value brings along.
/// </summary>
internal sealed partial class TimeScale(TimeUnit? stated)
{
    private readonly TimeUnit? _stated = stated;
    private bool _hasBareNumbers;

    public TimeUnit? Unit { get; private set; } = stated;

    /// <summary>Takes a number without a unit.</summary>
    public T Bare<T>(T value)
        where T : struct, INumber<T>
    {
        _hasBareNumbers |= !T.IsZero(value);
        RefuseMixture();
        return value;
    }

    /// <summary>Converts an amount of a known unit.</summary>
    public T Measured<T>(Rational amount, TimeUnit unit, ReadOnlySpan<char> text)
        where T : struct, INumber<T>
    {
        Unit ??= unit;
        RefuseMixture();
        return NumberText.Narrow<T>(amount * TimeUnits.Ratio(unit, Unit.Value), text);
    }

    /// <summary>Reads <c>1:30:15</c>, or <c>1:30</c>: hours and minutes, unless its column counts minutes or seconds.</summary>
    public T Clock<T>(ReadOnlySpan<char> text, TimeUnit? columnUnit = null)
        where T : struct, INumber<T>
    {
        if (!ClockTime.IsMatch(text))
        {
            throw NumberText.CalendarDate.IsMatch(text)
                ? NumberText.NotANumber(text)
                : new InputException(Fault.InvalidValue, $"{InputException.Quote(text)} is not a time such as 1:30 or 1:30:15.");
        }

        (Rational amount, Rational weight) = (0, 1);
        foreach (Range part in text.Split(':'))
        {
            amount += weight * NumberText.Parse<Rational>(text[part]);
            weight /= 60;
        }

        bool inMinutes = text.Count(':') == 1 && (columnUnit ?? _stated) is TimeUnit.Minutes or TimeUnit.Seconds;
        return inMinutes && columnUnit is null
            ? throw new InputException(
                Fault.Ambiguous, $"{InputException.Quote(text)} may be hours and minutes, or minutes and seconds. Write h:mm:ss.")
            : Measured<T>(amount, inMinutes ? TimeUnit.Minutes : TimeUnit.Hours, text);
    }

    [GeneratedRegex(@"^[0-9]+:[0-5][0-9](:[0-5][0-9](\.[0-9]+)?)?\z")]
    private static partial Regex ClockTime { get; }

    private void RefuseMixture()
    {
        if (_hasBareNumbers && _stated is null && Unit is { } unit)
        {
            throw new InputException(
                Fault.Ambiguous,
                $"Some times are in {Spelling.Of(unit)} and others are plain numbers. "
                + "Write them alike, or give the numbers' unit with --unit.");
        }
    }
}
