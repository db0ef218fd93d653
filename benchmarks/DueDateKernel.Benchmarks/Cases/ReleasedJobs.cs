namespace DueDateKernel.Benchmarks;

/// <summary>Jobs in random order, with durations around 1 and uniform releases, due dates and weights.</summary>
internal sealed class ReleasedJobs
{
    /// <summary>
    /// Releases are spread over <paramref name="spread"/> times the total work. Each job waits for some random earlier ones.
    /// </summary>
    public ReleasedJobs(Random random, int count, double spread, int arcsPerJob)
    {
        Durations = Inputs.Uniform(random, count, 2);
        Releases = Inputs.Uniform(random, count, spread * count);
        DueDates = Inputs.Uniform(random, count, count);
        Weights = Inputs.Uniform(random, count, 10);
        SortedArcs = [.. Enumerable.Range(arcsPerJob, arcsPerJob * (count - 1))
            .Select(arc => new Arc(random.Next(arc / arcsPerJob), arc / arcsPerJob))
            .OrderBy(arc => arc.Before)];
        Graph = arcsPerJob == 0 ? null : new(count, SortedArcs);
    }

    public double[] Durations { get; }

    public double[] Releases { get; }

    public double[] DueDates { get; }

    public double[] Weights { get; }

    /// <summary>
    /// The arcs in topological order, prepared outside the timing for the baseline as the graph is for the library.
    /// </summary>
    public Arc[] SortedArcs { get; }

    public PrecedenceGraph? Graph { get; }
}
