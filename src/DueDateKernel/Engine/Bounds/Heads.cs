namespace DueDateKernel.Engine;

/// <summary>The earliest starts that releases and arcs allow, each job taken alone with what it waits for.</summary>
internal static class Heads
{
    public static T[] Of<T>(T[] durations, T[] releases, PrecedenceGraph graph)
        where T : struct, INumber<T>
    {
        T[] heads = [.. releases];
        foreach ((int before, int after) in graph.SortedArcs)
        {
            heads[after] = T.Max(heads[after], heads[before] + durations[before]);
        }

        return heads;
    }
}
