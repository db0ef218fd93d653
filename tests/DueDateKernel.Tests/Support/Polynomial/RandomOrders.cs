namespace DueDateKernel.Tests.Support;

/// <summary>Random precedence arcs over shuffled job indices.</summary>
internal static class RandomOrders
{
    public static Arc[] Any(Random random, int count, double density)
    {
        int[] jobs = Shuffled(random, count);
        return [.. from i in Enumerable.Range(0, count)
            from j in Enumerable.Range(0, i)
            where random.NextDouble() < density
            select new Arc(jobs[j], jobs[i])];
    }

    /// <summary>A series-parallel order, with some redundant and repeated arcs.</summary>
    public static Arc[] SeriesParallel(Random random, int count)
    {
        List<(int[] All, int[] First, int[] Last)> parts =
            [.. Shuffled(random, count).Select(job => (new[] { job }, new[] { job }, new[] { job }))];
        List<Arc> arcs = [];
        while (parts.Count > 1)
        {
            int at = random.Next(parts.Count - 1);
            var (left, right) = (parts[at], parts[at + 1]);
            parts.RemoveAt(at + 1);
            parts[at] = ([.. left.All, .. right.All], [.. left.First, .. right.First], [.. left.Last, .. right.Last]);
            if (random.Next(2) == 0)
            {
                arcs.AddRange(from before in left.Last from after in right.First select new Arc(before, after));
                arcs.Add(new(random.GetItems(left.All, 1)[0], random.GetItems(right.All, 1)[0]));
                parts[at] = (parts[at].All, left.First, right.Last);
            }
        }

        return [.. arcs.OrderBy(_ => random.Next())];
    }

    public static Arc[] Chain(int count) => [.. Enumerable.Range(1, count - 1).Select(job => new Arc(job, job - 1))];

    private static int[] Shuffled(Random random, int count) => [.. Enumerable.Range(0, count).OrderBy(_ => random.Next())];
}
