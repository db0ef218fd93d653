using System.Diagnostics;
using System.Globalization;
using System.Runtime;
using static System.FormattableString;

namespace DueDateKernel.Benchmarks;

/// <summary>The quick mode: a CSV row for each contest on standard output, and the times behind it on standard error.</summary>
internal static class RatioReport
{
    /// <summary>
    /// Runs the contests whose name/size/baseline starts with one of <paramref name="filters"/>, or all of them.
    /// </summary>
    public static int Print(IEnumerable<Contest> contests, string[] filters)
    {
        Contest[] chosen = [.. contests.Where(contest =>
            filters.Length == 0 || filters.Any(filter => contest.ToString().StartsWith(filter, StringComparison.Ordinal)))];
        if (chosen.Length == 0)
        {
            Console.Error.WriteLine($"No case starts with {string.Join(" or ", filters)}.");
            return 2;
        }

        Console.WriteLine("case,n,baseline,ratio,allocatedBytes");
        return chosen.All(contest => contest.SwitchOff is { } name && Environment.GetEnvironmentVariable(name) != "0"
            ? RunInChild(contest, name)
            : Run(contest)) ? 0 : 1;
    }

    private static bool Run(Contest contest)
    {
        long compiled = JitInfo.GetCompiledMethodCount();
        Contestants contestants = contest.Prepare();
        (double expected, double actual) = (contestants.Baseline(0), contestants.Ours(0));
        if (contestants.SameAnswer && !(Math.Abs(expected - actual) <= 1e-9 * Math.Abs(expected)))
        {
            Console.Error.WriteLine(Invariant($"{contest}: the baseline gives {expected}, but the library gives {actual}."));
            return false;
        }

        (double ratio, double baseline, double ours, long bytes) = Stopwatches.Measure(contestants, contest.IsBrief, compiled);
        string rounded = ratio.ToString(ratio < 1 ? "F3" : "F2", CultureInfo.InvariantCulture);
        Console.WriteLine(Invariant($"{contest.Name},{contest.Size},{contest.Baseline},{rounded},{bytes}"));
        Console.Error.WriteLine(
            Invariant($"# ns a job: {baseline * 1e9 / contest.Size:F2} against our {ours * 1e9 / contest.Size:F2}"));
        return true;
    }

    private static bool RunInChild(Contest contest, string switchOff)
    {
        string host = Environment.ProcessPath!;
        string[] assembly = Path.GetFileNameWithoutExtension(host) == "dotnet" ? [typeof(Contest).Assembly.Location] : [];
        ProcessStartInfo start = new(host, [.. assembly, "--ratios", contest.ToString()]) { RedirectStandardOutput = true };
        start.Environment[switchOff] = "0";
        using Process child = Process.Start(start)!;

        // The child prints the header too.
        child.StandardOutput.ReadLine();
        Console.Write(child.StandardOutput.ReadToEnd());
        child.WaitForExit();
        return child.ExitCode == 0;
    }
}
