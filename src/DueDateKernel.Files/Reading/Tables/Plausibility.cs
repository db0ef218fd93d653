using System.Runtime.InteropServices;
using System.Text.RegularExpressions;

namespace DueDateKernel.Files.Reading.Tables;

/// <summary>Catches rows and numbers that read well but are not what they seem: totals, and dates stored as numbers.</summary>
internal static partial class Plausibility
{
    private const string TotalWords = @"((grand|sub)[ -]?)?totals?|totale|totaal|sum|summe|gesamt(summe)?|zwischensumme"
        + "|somme|suma|итого?|всего|сумма|average|mean|avg|[Σ∑]|合计|合計";

    public static void RefuseTotalsLabel(Grid grid, int column)
    {
        // Most ids end in a digit, which no label does.
        if (grid[column] is not [.., >= '0' and <= '9'] && TotalsLabel.IsMatch(grid[column]))
        {
            throw Totals($"{InputException.Quote(grid[column])} marks", grid.PlaceOf(column));
        }
    }

    public static void Check<T>(JobGroup<T> group, IEnumerable<Column> ofPlainNumbers, Table table)
        where T : struct, INumber<T>
    {
        double work = CheckSums(group, table.Header[JobField.Id] is not null, table.Options);
        if (work == 0 && group.Jobs.Count > 0 && group.Place.Sheet is not null)
        {
            table.Options.Notice(group.Place, "Every duration is 0. If they are formulas, recalculate the workbook and save it.");
        }

        foreach (Column column in ofPlainNumbers.Where(column => column.Kind.MayBeDate()))
        {
            JobField field = column.Field.GetValueOrDefault();
            IEnumerable<double> times =
                MemoryMarshal.ToEnumerable(group.Jobs.Column(field)).Select(double.CreateSaturating).Where(time => time != 0);
            if (times.Any() && times.All(time => time > 10 * work && IsDateOfThisCentury(time)))
            {
                table.Options.Notice(
                    group.Place, $"Every {field.Name()} looks like a calendar date stored as a number, but is read as a time.");
            }
        }
    }

    [GeneratedRegex($@"^({TotalWords})( ?\(.*\))?[ :.=]*\z", RegexOptions.IgnoreCase)]
    private static partial Regex TotalsLabel { get; }

    [GeneratedRegex($@"(?<!\p{{L}})({TotalWords}|all|overall)(?!\p{{L}})", RegexOptions.IgnoreCase)]
    private static partial Regex MentionsTotal { get; }

    // As a spreadsheet's day number, or as yyyymmdd.
    private static bool IsDateOfThisCentury(double value) => value is (> 36_526 and < 73_051) or (> 20_000_100 and < 21_000_000);

    private static InputException Totals(string sign, Place place) =>
        new(
            Fault.Ambiguous,
            $"{sign} a totals row, which would be scheduled as a job. Delete the row, or if it is a job, rename it.",
            place);

    // A row that is the sum of those above, or of those below, is a total if it also lacks a name or says so.
    // Returns the sum of all the rows.
    private static double CheckSums<T>(JobGroup<T> group, bool hasIdColumn, ReadOptions options)
        where T : struct, INumber<T>
    {
        JobTable<T> jobs = group.Jobs;
        ReadOnlySpan<T> durations = jobs.Column(JobField.Duration).Span;
        (double work, double above) = (0, 0);
        foreach (T duration in durations)
        {
            work += double.CreateSaturating(duration);
        }

        for (int index = 0; index < jobs.Count; index++)
        {
            (string? id, double duration) = (jobs.IdOf(index), double.CreateSaturating(durations[index]));
            bool isSumOfAll = index == 0 || index == jobs.Count - 1;
            double others = isSumOfAll ? work - duration : above;
            above += duration;
            if (jobs.Count < 3 || index == 1 || duration == 0 || !(Math.Abs(duration - others) <= 1e-9 * duration))
            {
                continue;
            }

            if (id is null ? hasIdColumn && !jobs.Ids.IsEmpty : MentionsTotal.IsMatch(id))
            {
                throw Totals("A duration that is the sum of the others marks", group.PlaceOf(index));
            }

            if (isSumOfAll && jobs.Count > 3)
            {
                options.Notice(group.PlaceOf(index), "This duration is the sum of the others. If the row is a total, delete it.");
            }
        }

        return work;
    }
}
