using System.Text.RegularExpressions;

namespace DueDateKernel.Files.Reading.Tables;

/// <summary>Catches rows and numbers that read well but are not what they seem: totals, and dates stored as numbers.</summary>
internal static partial class Plausibility
{
    private const string TotalWords = @"((grand|sub)[ -]?)?totals?|totale|totaal|sum|summe|gesamt(summe)?|zwischensumme"
        + "|somme|suma|итого?|всего|сумма|average|mean|avg|[Σ∑]|合计|合計";

    public static void RefuseTotalsLabel(Grid grid, int column)
    {
        if (TotalsLabel.IsMatch(grid[column]))
        {
            throw Totals($"{InputException.Quote(grid[column])} marks", grid.PlaceOf(column));
        }
    }

    public static void Check<T>(Request<T> request, ReadOptions options)
        where T : struct, INumber<T>
    {
        IReadOnlyList<Job<T>> jobs = request.Problem.Jobs;
        if (jobs.Count == 0)
        {
            options.Notice(request.Place, "The table has a header but no jobs.");
            return;
        }

        double work = CheckSums(request, options);
        foreach (JobField field in (JobField[])[JobField.Release, JobField.Due])
        {
            IEnumerable<double> times = jobs
                .Select(job => double.CreateSaturating(field == JobField.Due ? job.Due ?? T.Zero : job.Release))
                .Where(time => time != 0);
            if (times.Any() && times.All(time => time > 10 * work && IsDateOfThisCentury(time)))
            {
                options.Notice(
                    request.Place, $"Every {field.Name()} looks like a calendar date stored as a number, but is read as a time.");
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
    private static double CheckSums<T>(Request<T> request, ReadOptions options)
        where T : struct, INumber<T>
    {
        IReadOnlyList<Job<T>> jobs = request.Problem.Jobs;
        double work = jobs.Sum(job => double.CreateSaturating(job.Duration));
        bool hasIds = jobs.Any(job => job.Id is not null);
        double above = 0;
        for (int index = 0; index < jobs.Count; index++)
        {
            (string? id, double duration) = (jobs[index].Id, double.CreateSaturating(jobs[index].Duration));
            bool isSumOfAll = index == 0 || index == jobs.Count - 1;
            double others = isSumOfAll ? work - duration : above;
            above += duration;
            if (jobs.Count < 3 || index == 1 || duration == 0 || !(Math.Abs(duration - others) <= 1e-9 * duration))
            {
                continue;
            }

            if (id is null ? hasIds : MentionsTotal.IsMatch(id))
            {
                throw Totals("A duration that is the sum of the others marks", request.PlaceOfJob(index));
            }

            if (isSumOfAll && jobs.Count > 3)
            {
                options.Notice(
                    request.PlaceOfJob(index), "This duration is the sum of the others. If the row is a total, delete it.");
            }
        }

        return work;
    }
}
