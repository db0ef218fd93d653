using static System.FormattableString;

namespace DueDateKernel.Benchmarks;

/// <summary>The quick mode: a CSV row for each contest on standard output, and the times behind it on standard error.</summary>
internal static class RatioReport
{
    /// <summary>Runs the contests whose name/size starts with one of <paramref name="filters"/>, or all of them.</summary>
    public static int Print(IEnumerable<Contest> contests, string[] filters)
    {
        Contest[] chosen = [.. contests.Where(contest => filters.Length == 0 || filters.Any(filter => $"{contest}/".StartsWith(filter, StringComparison.Ordinal)))];
        if (chosen.Length == 0)
        {
            Console.Error.WriteLine($"No case starts with {string.Join(" or ", filters)}.");
            return 2;
        }

        Console.WriteLine("case,n,baseline,ratio,allocatedBytes");
        foreach (Contest contest in chosen)
        {
            Contestants contestants = contest.Prepare();
            (double expected, double actual) = (contestants.Baseline(0), contestants.Ours(0));
            if (contestants.SameAnswer && !(Math.Abs(expected - actual) <= 1e-9 * Math.Abs(expected)))
            {
                Console.Error.WriteLine(Invariant($"{contest}: the baseline gives {expected}, but the library gives {actual}."));
                return 1;
            }

            (double ratio, double baseline, double ours, long bytes) = Stopwatches.Measure(contestants);
            Console.WriteLine(Invariant($"{contest.Name},{contest.Size},{contest.Baseline},{ratio:G3},{bytes}"));
            Console.Error.WriteLine(Invariant($"# ns a job: {baseline * 1e9 / contest.Size:F2} against our {ours * 1e9 / contest.Size:F2}"));
        }

        return 0;
    }
}
