using System.Diagnostics;
using DueDateKernel.Rules;

namespace DueDateKernel.Comparisons;

/// <summary>The comparisons with OR-Tools CP-SAT. It gets all cores, and the kernel one.</summary>
internal static class AgainstCpSat
{
    private const int Seeds = 3;
    private const double RoundingPercent = 1e-7;
    private const string OnlyReported = "routings";

    /// <summary>Three classes with solvers of their own. False if the kernel's cost is ever the worse one.</summary>
    public static bool OnHardClasses(string[] kinds) =>
        AtEqualTime(Table.Choose(kinds, ["con-job-costs", "con-release", "con-precedence"]), TimeSpan.FromSeconds(2));

    /// <summary>One general combination under each rule. False if the kernel's cost is ever the worse one.</summary>
    public static bool OnEachRule(string[] kinds) => AtEqualTime(
        Table.Choose(kinds, ["con-mixed", "slk-mixed", "twk-mixed", "ppw-mixed", "given-mixed"]), TimeSpan.FromSeconds(1));

    /// <summary>Shops. False if the kernel's cost is ever the worse one, except on routings, which have no target.</summary>
    public static bool OnShops(string[] kinds) => AtEqualTime(
        Table.Choose(kinds, ["setups", "machines", "machines-setups", OnlyReported]), TimeSpan.FromSeconds(1));

    /// <summary>False if CP-SAT ever beats the polynomial solver, which would show a fault.</summary>
    public static bool OnCon(int[] sizes)
    {
        Table.Header("jobs", "our time", "CP-SAT proved", "CP-SAT's time", "CP-SAT dearer by", "CP-SAT's gap");
        CpSat.Solve(Problems("con", 2)[0], TimeSpan.FromSeconds(1));
        bool held = true;
        foreach (int count in sizes.Length > 0 ? sizes : [7, 10, 15, 50])
        {
            Problem<long>[] problems = Problems("con", count);
            Attempt[] theirs = [.. problems.Select(problem => CpSat.Solve(problem, TimeSpan.FromSeconds(10)))];
            double[] excess = [.. Excess(problems.Select(problem => Attempt.OfKernel(problem).Cost), theirs)];
            held &= excess.Min() >= 0;
            Table.Row(
                $"{count}",
                $"{NanosecondsPerSolve(count):N0} ns",
                $"{theirs.Count(attempt => attempt.IsProved)} of {Seeds}",
                $"{theirs.Average(attempt => attempt.Seconds):0.00} s",
                Range(excess),
                Gaps(theirs));
        }

        return held;
    }

    private static bool AtEqualTime(string[] kinds, TimeSpan limit)
    {
        Table.Header("class", "jobs", "our costs", "CP-SAT's costs", "CP-SAT dearer by", "our gap", "CP-SAT's gap");
        CpSat.Solve(Problems("con", 2)[0], limit);
        bool held = true;
        foreach ((string kind, int count) in kinds.SelectMany(_ => (int[])[20, 50, 200], (kind, count) => (kind, count)))
        {
            Problem<long>[] problems = Problems(kind, count);
            Attempt[] ours = [.. problems.Select(problem => Attempt.OfKernel(problem.ConvertTo<double>(), limit))];
            Attempt[] theirs = [.. problems.Select(problem => CpSat.Solve(problem, limit))];
            double[] excess = [.. Excess(ours.Select(attempt => attempt.Cost), theirs)];
            held &= kind == OnlyReported || excess.Min() >= -RoundingPercent;
            if (ours.Zip(theirs).Any(pair => pair.First.Bound > pair.Second.Cost * (1 + (RoundingPercent / 100))))
            {
                throw new InvalidOperationException($"On {kind} with {count} jobs, our bound is above CP-SAT's cost.");
            }

            Table.Row(
                $"`{kind}`", $"{count}", Costs(ours), Costs(theirs), Range(excess), Gaps(ours), Gaps(theirs));
        }

        return held;
    }

    private static Problem<long>[] Problems(string kind, int count, int seeds = Seeds) =>
        [.. Enumerable.Range(0, seeds).Select(seed => new Instances<long>(count, seed).Of(kind))];

    // Over enough instances that the branch predictor cannot learn them. The first pass lets the JIT finish.
    private static double NanosecondsPerSolve(int count)
    {
        Problem<long>[] problems = Problems("con", count, seeds: 4096);
        long[][] durations = [.. problems.Select(problem => problem.Jobs.Select(job => job.Duration).ToArray())];
        (Schedule<long> schedule, Workspace<long> workspace, double nanoseconds) = (new(count), new(), 0);
        for (int pass = 0; pass < 2; pass++)
        {
            (long started, long solves) = (Stopwatch.GetTimestamp(), 0);
            for (; Stopwatch.GetElapsedTime(started).TotalSeconds < 0.5; solves += problems.Length)
            {
                for (int i = 0; i < problems.Length; i++)
                {
                    Problem<long> costs = problems[i];
                    ConSolver.Solve(
                        durations[i], costs.EarlinessCost, costs.TardinessCost, costs.DueDateCost, schedule, workspace);
                }
            }

            nanoseconds = Stopwatch.GetElapsedTime(started).TotalNanoseconds / solves;
        }

        return nanoseconds;
    }

    private static IEnumerable<double> Excess(IEnumerable<double> ours, Attempt[] theirs) =>
        ours.Zip(theirs, (cost, attempt) => 100 * ((attempt.Cost / cost) - 1));

    private static string Costs(Attempt[] attempts) =>
        string.Join("; ", attempts.Select(attempt => double.IsFinite(attempt.Cost) ? $"{attempt.Cost:N0}" : "none"));

    private static string Gaps(Attempt[] attempts) =>
        attempts.All(attempt => attempt.IsProved) ? "proved" : Range([.. attempts.Select(attempt => attempt.GapPercent)]);

    // A solver that found no schedule is infinitely dearer.
    private static string Range(double[] percents) => percents.Where(double.IsFinite).ToArray() switch
    {
        [] => "no schedule",
        var found => $"{found.Min():0.0} to {found.Max():0.0}%"
            + (found.Length < percents.Length ? $"; no schedule on {percents.Length - found.Length}" : ""),
    };
}
