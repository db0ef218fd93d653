namespace DueDateKernel.Comparisons;

/// <summary>
/// Each class's own methods beside the general search on the same instances, with the default effort. A method that no longer
/// beats the general search has lost its reason to exist.
/// </summary>
internal static class AgainstEngine
{
    private const int Seeds = 4;

    private static readonly string[] Kinds =
    [
        "con-job-costs", "con-release", "con-precedence", "slk-earliness-any-graph", "twk-et-k-cost", "slk-tmax-uninterrupted",
        "given-uninterrupted", "twk-tmax-from-release", "ppw-tmax-from-release",
    ];

    /// <summary>False if the bound of either is above the cost of the other, which would show a fault.</summary>
    public static bool Run(string[] kinds)
    {
        Table.Header("class", "jobs", "own: gap", "own: time", "general: dearer by", "general: gap", "general: time");
        bool held = true;
        foreach ((string kind, int count) in Table.Choose(kinds, Kinds).SelectMany(_ => (int[])[50, 1000], ValueTuple.Create))
        {
            Problem<double>[] problems =
                [.. Enumerable.Range(0, Seeds).Select(seed => new Instances<double>(count, seed).Of(kind))];
            Attempt[] own = [.. problems.Select(problem => Attempt.OfKernel(problem))];

            // Only the general search starts from a sequence, so asking for one selects it.
            SearchOptions<double> fromList = new() { StartOrder = [.. Enumerable.Range(0, count)] };
            Attempt[] general = [.. problems.Select(problem => Attempt.OfKernel(problem, fromList))];
            held &= own.Zip(general).All(pair => pair.First.AgreesWith(pair.Second));
            double dearer = own.Zip(general, (one, other) => one.Cost > 0 ? 100 * ((other.Cost / one.Cost) - 1) : 0).Average();
            Table.Row($"`{kind}`", $"{count:N0}", Gap(own), Time(own), $"{dearer:0.00}%", Gap(general), Time(general));
        }

        return held;
    }

    private static string Gap(Attempt[] attempts) =>
        attempts.All(attempt => attempt.IsProved) ? "proved" : $"{attempts.Average(attempt => attempt.GapPercent):0.00}%";

    private static string Time(Attempt[] attempts) => $"{1000 * attempts.Average(attempt => attempt.Seconds):N0} ms";
}
