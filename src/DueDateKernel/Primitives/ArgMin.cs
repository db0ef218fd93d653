namespace DueDateKernel.Primitives;

internal static class ArgMin
{
    public static int LastOfWeightedLateness<T>(T time, ReadOnlySpan<T> dueDates, ReadOnlySpan<T> weights)
        where T : struct, INumber<T>
    {
        int best = 0;
        T least = (time - dueDates[0]) * weights[0];
        for (int i = 1; i < dueDates.Length; i++)
        {
            T cost = (time - dueDates[i]) * weights[i];
            if (cost <= least)
            {
                (best, least) = (i, cost);
            }
        }

        return best;
    }
}
