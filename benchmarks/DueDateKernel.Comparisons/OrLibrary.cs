namespace DueDateKernel.Comparisons;

/// <summary>Biskup and Feldmann's common due date instances, with the due date left free.</summary>
internal static class OrLibrary
{
    /// <summary>False if a bound is more than 1% below its cost.</summary>
    public static bool Run(TimeSpan timeLimit, string[] paths)
    {
        Table.Header("jobs", "instance", "cost", "bound", "status", "time");
        bool held = true;
        foreach ((int index, Problem<long> problem) in paths.SelectMany(path => Read(path).Index()))
        {
            Attempt attempt = Attempt.OfKernel(problem, timeLimit);
            held &= attempt.GapPercent <= 1;
            Table.Row(
                $"{problem.Jobs.Count:N0}",
                $"{index + 1}",
                $"{attempt.Cost:N0}",
                $"{attempt.Bound:N0}",
                attempt.IsProved ? "optimal" : "feasible",
                $"{1000 * attempt.Seconds:N0} ms");
        }

        return held;
    }

    // The number of instances; then for each its number of jobs, and p, α and β of every job.
    private static Problem<long>[] Read(string path)
    {
        Queue<string> words = new(File.ReadAllText(path).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        int Next() => words.TryDequeue(out string? word) ? int.Parse(word, null) : throw new FormatException(
            $"{path} ends too soon.");
        Job<long> NextJob(int _) => new(Next()) { EarlinessCost = Next(), TardinessCost = Next() };
        return [.. Enumerable.Range(0, Next())
            .Select(_ => new Problem<long> { Jobs = [.. Enumerable.Range(0, Next()).Select(NextJob)] })];
    }
}
