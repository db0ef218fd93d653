using System.Text.RegularExpressions;
using static DueDateKernel.InputException;

namespace DueDateKernel.Files.Reading.Tables;

/// <summary>Catches a row that sums up the others, and would be scheduled as a job.</summary>
internal static partial class TotalsRows
{
    private const string Words = @"((grand|sub)[ -]?)?totals?|totale|totaal|sum|summe|gesamt(summe)?|zwischensumme"
        + "|somme|suma|итого?|всего|сумма|average|mean|avg|[Σ∑]|合计|合計";

    public static void RefuseLabel(Grid grid, int column)
    {
        // Most ids end in a digit, which no label does.
        if (grid[column] is not [.., >= '0' and <= '9'] && Label.IsMatch(grid[column]))
        {
            throw Refusal($"{Quote(grid[column])} marks", grid.PlaceOf(column));
        }
    }

    /// <summary>
    /// A row that is the sum of those above, or of those below, is a total if it also lacks a name or says so. Under any
    /// other name it is in doubt, unless it is plainly one of the jobs.
    /// </summary>
    public static void CheckSums<T>(JobGroup<T> group, double work, Table table)
        where T : struct, INumber<T>
    {
        JobTable<T> jobs = group.Jobs;
        ReadOnlySpan<T> durations = jobs.Column(JobField.Duration).Span;
        (bool hasIdColumn, double above) = (table.Header[JobField.Id] is not null, 0);
        for (int index = 0; index < jobs.Count; index++)
        {
            (double duration, bool isLast) = (double.CreateSaturating(durations[index]), index == jobs.Count - 1);
            double others = index == 0 || isLast ? work - duration : above;
            above += duration;
            if (!(jobs.Count >= 3 && index != 1 && AreEqual(duration, others))
                && !(isLast && !table.Filter.KeepsAll && IsSumOfAllRows(table, group.PlaceOf(index).Line)))
            {
                continue;
            }

            string? id = jobs.IdOf(index);
            if (id is null ? hasIdColumn && !jobs.Ids.IsEmpty : Mention.IsMatch(id))
            {
                throw Refusal("A duration that is the sum of the others marks", group.PlaceOf(index));
            }

            if ((index == 0 || isLast) && !hasIdColumn && jobs.Count > 3)
            {
                table.Options.Notice(
                    group.PlaceOf(index), "This duration is the sum of the others. If the row is a total, delete it.");
            }
            else if ((index == 0 || isLast) && hasIdColumn && id is not null && jobs[index].Due is null && StandsOut(jobs, index))
            {
                table.Options.Doubts.Raise(
                    WarningCode.TotalsRow,
                    group.PlaceOf(index),
                    $"The duration of {Quote(id)} is the sum of the others, but it is read as a job. If it is a total, pass "
                    + $"--where \"{table.Header[JobField.Id]!.Header}!={id}\"; if not, --accept totals-row.");
            }
        }
    }

    [GeneratedRegex($@"^({Words})( ?\(.*\))?[ :.=]*\z", RegexOptions.IgnoreCase)]
    private static partial Regex Label { get; }

    [GeneratedRegex($@"(?<!\p{{L}})({Words}|all|overall)(?!\p{{L}})", RegexOptions.IgnoreCase)]
    private static partial Regex Mention { get; }

    private static bool AreEqual(double duration, double sum) => duration != 0 && Math.Abs(duration - sum) <= 1e-9 * duration;

    // The total of a sheet counts the rows that a filter leaves out too.
    private static bool IsSumOfAllRows(Table table, long line)
    {
        (double own, double others, int count) = (0, 0, 0);
        foreach (Grid row in table.AllRows().TakeWhile(row => row.Place.Line <= line))
        {
            (others, count) = (others + own, count + 1);
            own = DurationText.Roughly(row[table.Header.Duration.Index]) is >= 0 and double amount ? amount : 0;
        }

        return count >= 3 && AreEqual(own, others);
    }

    // Two durations add up to a third quite often, so that takes a name unlike the others. An order number is no label.
    private static bool StandsOut<T>(JobTable<T> jobs, int job)
        where T : struct, INumber<T>
    {
        const int Longer = 3;
        string id = jobs.IdOf(job)!;
        string[] others =
            [.. Enumerable.Range(0, jobs.Count).Where(other => other != job).Select(other => jobs.IdOf(other) ?? "")];
        bool areNumbered = Array.TrueForAll(others, other => other.Any(char.IsAsciiDigit));
        return !(areNumbered && id.Any(char.IsAsciiDigit) && Array.Exists(others, other => other.AsSpan().StartsWith(id[0])))
            && (others.Length > 2 || areNumbered || id.EndsWith(':') || others.All(other => id.Length >= other.Length + Longer));
    }

    private static InputException Refusal(string sign, Place place) => new(
        Fault.Ambiguous,
        $"{sign} a totals row, which would be scheduled as a job. Delete the row or leave it out with --where, "
        + "or if it is a job, rename it.",
        place);
}
