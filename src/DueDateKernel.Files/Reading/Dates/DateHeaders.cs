using System.Text.RegularExpressions;
using DueDateKernel.Files.Reading.Tables;
using static DueDateKernel.InputException;

namespace DueDateKernel.Files.Reading.Dates;

/// <summary>What only the cells show of a column of dates: that it counts calendar weeks, or has its times in another.</summary>
internal static partial class DateHeaders
{
    public static Header Settle(Table table)
    {
        Header header = table.Header;
        foreach (Column used in header.Used.Where(column => column.Kind.MayBeDate() && column.Formula is null))
        {
            List<string> sample = table.Sample(used);
            if (table.Options.Calendar.HasStart && Weeks.InHeader.IsMatch(used.Header)
                && sample.TrueForAll(text => Weeks.IsBare(text) || !NumberSpelling.IsNumber(text)))
            {
                header = header.With(used with { Unit = null, HoldsWeeks = true });
            }
            else if (PairOf(table, used) is var (dates, times))
            {
                header = header.With(dates with { TimeOfDay = times.Index }).With(times.As(null));
                table.Ledger.Enter(times, $"the time of day for {Quote(dates.Header)}");
            }
        }

        return header;
    }

    [GeneratedRegex("(time|(uhr)?zeit|heure|hora|ora|tijd|время|時刻|时间)", RegexOptions.IgnoreCase)]
    private static partial Regex TimeWord { get; }

    // 'Due date' and 'Due time' may stand in either order, and then the time may be the one that was taken for the field.
    private static (Column Dates, Column Times)? PairOf(Table table, Column used)
    {
        bool HoldsTimes(Column column) => column.Unit is null && TimeWord.IsMatch(column.Header)
            && table.Sample(column) is var sample && sample.TrueForAll(text => DateText.TimeOfDay(text) is not null);

        foreach (Column other in table.Header.Unused.Where(other => other.Field == used.Field || IsTwin(used, other)))
        {
            (Column dates, Column times) = other.Field == used.Field && HoldsTimes(used) ? (other, used) : (used, other);
            if (HoldsTimes(times) && table.Sample(dates).Exists(text => DateText.LatestDay(text, null) is not null))
            {
                return (dates, times);
            }
        }

        return null;
    }

    // It follows the dates, and its header is the word for a time with nothing that theirs lacks.
    private static bool IsTwin(Column dates, Column other) => other.Index == dates.Index + 1
        && dates.Header.Contains(TimeWord.Replace(other.Header, "").Trim(' ', '_', '-'), StringComparison.OrdinalIgnoreCase);
}
