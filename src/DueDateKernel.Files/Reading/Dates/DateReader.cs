using static DueDateKernel.InputException;

namespace DueDateKernel.Files.Reading.Dates;

/// <summary>Reads dates that belong together, and so have their day and their month in one order.</summary>
/// <param name="stated">The order, if the user gives it.</param>
/// <param name="all">All their texts, which are searched only when a date leaves the order open.</param>
internal sealed class DateReader(DateOrder? stated, IEnumerable<string> all)
{
    // Exports fill an empty date with one from the beginning of their calendar.
    private const int FirstYear = 1971;

    // How far a day without a year may lie before the start: within its year, and in the year before.
    private const int DaysBack = 183;
    private const int DaysBackOverNewYear = 61;

    // A two-digit year further than this from the start is doubted, if the year could also stand first.
    private const int YearsAround = 2;

    private bool _isYearLast = stated is not null;
    private DateOrder? _order = stated;
    private string _proof = "--date-order says";

    /// <summary>A date. One without a year gets the year that suits a plan which starts on <paramref name="start"/>.</summary>
    public When Read(in WrittenDate date, ReadOnlySpan<char> text, DateOnly start)
    {
        if (!_isYearLast && date is { Order: null, Parts.C: >= 0 and < 100 } && !IsAround(2000 + date.Parts.C, start))
        {
            RefuseIfYearMayBeFirst(text, start);
        }

        DateOrder order = _order ?? (date.NeedsOrder && (date.Exists(DateOrder.Dmy) || date.Exists(DateOrder.Mdy))
            ? Settle(text)
            : DateOrder.Dmy);
        DateOnly? day = date.HasYear ? date.Day(order, start.Year) : Near(date, order, start);
        if (day is not { } found)
        {
            string why = date.Order is null && _order is not null
                ? $" in the order {Spelling.Of(order)}, which {_proof}. Write all dates alike"
                : "";
            throw new InputException(Fault.InvalidValue, $"{Quote(text)} is no day of the calendar{why}.");
        }

        return date.On(found.Year is < FirstYear or 9999 ? throw Placeholder(text) : found);
    }

    public static When Plausible(When date, ReadOnlySpan<char> text) =>
        date.DateTime.Year is < FirstYear or 9999 ? throw Placeholder(text) : date;

    private static InputException Placeholder(ReadOnlySpan<char> text) => new(
        Fault.InvalidValue, $"{Quote(text)} is too far off to be meant as a date. If it stands for none, leave the cell empty.");

    private static DateOnly? Near(in WrittenDate date, DateOrder order, DateOnly start) =>
        date.Day(order, start.Year - 1) is { } before && start.DayNumber - before.DayNumber <= DaysBackOverNewYear ? before
        : date.Day(order, start.Year) is { } within && start.DayNumber - within.DayNumber <= DaysBack ? within
        : date.Day(order, start.Year + 1);

    private static bool IsAround(int? year, DateOnly start) => year - start.Year is >= -YearsAround and <= YearsAround;

    private void RefuseIfYearMayBeFirst(ReadOnlySpan<char> doubtful, DateOnly start)
    {
        _isYearLast = all.Any(text => DateText.TryParse(text, out WrittenDate date) && date is { Order: null, HasYear: true }
            && !IsAround(date.Day(DateOrder.Ymd, start.Year)?.Year, start));
        if (!_isYearLast)
        {
            throw new InputException(
                Fault.Ambiguous, $"{Quote(doubtful)} may have the year first or last. Pass --date-order ymd, dmy or mdy.");
        }
    }

    private DateOrder Settle(ReadOnlySpan<char> doubtful)
    {
        foreach (string text in all)
        {
            if (DateText.TryParse(text, out WrittenDate date) && date.Evidence is { } order)
            {
                (_order, _proof) = (order, $"{Quote(text)} shows");
                return order;
            }
        }

        // No country that writes its dates with points puts the month first.
        (_order, _proof) = doubtful.TrimStart("0123456789") is ['.', ..] || doubtful.Count('.') > 1
            ? (DateOrder.Dmy, $"the points of {Quote(doubtful)} show")
            : throw new InputException(
                Fault.Ambiguous,
                $"{Quote(doubtful)} may have the day or the month first, and no other date shows which. "
                + "Pass --date-order dmy or --date-order mdy.");
        return DateOrder.Dmy;
    }
}
