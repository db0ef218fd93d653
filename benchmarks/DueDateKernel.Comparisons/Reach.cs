namespace DueDateKernel.Comparisons;

/// <summary>
/// How far each hard class gets with the default effort, on whole numbers in double and on hundredths in Rational.
/// </summary>
internal static class Reach
{
    private static readonly (string Kind, int Jobs, int Instances, int MustProve)[] Rows =
    [
        ("con-job-costs", 20, 100, 100), ("con-job-costs", 200, 10, 0), ("con-job-costs", 1000, 10, 0),
        ("con-release", 15, 100, 100), ("con-release", 25, 10, 0), ("con-release", 1000, 10, 0),
        ("con-precedence", 20, 10, 10), ("con-precedence", 1000, 10, 0),
        ("slk-earliness-any-graph", 20, 20, 20), ("slk-earliness-any-graph", 1000, 10, 0),
        ("twk-et-k-cost", 10, 100, 100), ("twk-et-k-cost", 1000, 10, 0),
        ("slk-tmax-uninterrupted", 1000, 100, 95), ("given-uninterrupted", 1000, 100, 95),
        ("twk-tmax-from-release", 200, 100, 100), ("twk-tmax-from-release", 1000, 10, 0),
        ("ppw-tmax-from-release", 200, 100, 100), ("ppw-tmax-from-release", 1000, 10, 0),
    ];

    /// <summary>False if fewer instances are proved than a row asks for.</summary>
    public static bool Run(string[] kinds)
    {
        kinds = Table.Choose(kinds, [.. Rows.Select(row => row.Kind).Distinct()]);
        Table.Header(
            "class", "jobs", "proved", "mean gap", "worst gap", "mean time", "worst time", "`Rational`: proved", "worst time");
        bool held = true;
        foreach ((string kind, int jobs, int instances, int mustProve) in Rows.Where(row => kinds.Contains(row.Kind)))
        {
            IEnumerable<int> seeds = Enumerable.Range(0, instances);
            Attempt[] rounded = [.. seeds.Select(seed => Attempt.OfKernel(new Instances<double>(jobs, seed).Of(kind)))];
            Attempt[] exact =
                [.. seeds.Select(seed => Attempt.OfKernel(new Instances<Rational>(jobs, seed, unit: 100).Of(kind)))];
            held &= Math.Min(Proved(rounded), Proved(exact)) >= mustProve;
            Table.Row(
                $"`{kind}`",
                $"{jobs:N0}",
                $"{Proved(rounded)} of {instances}",
                $"{rounded.Average(attempt => attempt.GapPercent):0.##}%",
                $"{rounded.Max(attempt => attempt.GapPercent):0.##}%",
                $"{1000 * rounded.Average(attempt => attempt.Seconds):N0} ms",
                $"{1000 * rounded.Max(attempt => attempt.Seconds):N0} ms",
                $"{Proved(exact)} of {instances}",
                $"{1000 * exact.Max(attempt => attempt.Seconds):N0} ms");
        }

        return held;
    }

    private static int Proved(Attempt[] attempts) => attempts.Count(attempt => attempt.IsProved);
}
