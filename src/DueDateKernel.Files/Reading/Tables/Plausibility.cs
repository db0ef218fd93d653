using System.Runtime.InteropServices;

namespace DueDateKernel.Files.Reading.Tables;

/// <summary>Catches rows and numbers that read well but are not what they seem: totals, and dates stored as numbers.</summary>
internal static class Plausibility
{
    public static void Check<T>(JobGroup<T> group, IEnumerable<Column> ofPlainNumbers, Table table)
        where T : struct, INumber<T>
    {
        double work = 0;
        foreach (T duration in group.Jobs.Column(JobField.Duration).Span)
        {
            work += double.CreateSaturating(duration);
        }

        TotalsRows.CheckSums(group, work, table);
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

    // As a spreadsheet's day number, or as yyyymmdd.
    private static bool IsDateOfThisCentury(double value) => value is (> 36_526 and < 73_051) or (> 20_000_100 and < 21_000_000);
}
