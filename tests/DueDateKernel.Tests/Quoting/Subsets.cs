namespace DueDateKernel.Tests.Quoting;

/// <summary>Exhaustive search for the earliest date, by the least time in which each subset of the orders can be done.</summary>
internal static class Subsets
{
    public static long Earliest(Item[] promised, Item order, long free)
    {
        (long low, long high) =
            (free, free + order.Release + order.Duration + promised.Sum(item => item.Release + item.Duration));
        while (low < high)
        {
            long middle = (low + high) / 2;
            (low, high) = CanMeet([.. promised, order with { Deadline = middle }], free) ? (low, middle) : (middle + 1, high);
        }

        return low;
    }

    private static bool CanMeet(Item[] items, long free)
    {
        int[] needs =
            [.. items.Select(item => items.Select((other, bit) => item.After?.Contains(other.Id) == true ? 1 << bit : 0).Sum())];
        long[] ends = [free, .. Enumerable.Repeat(long.MaxValue, (1 << items.Length) - 1)];
        for (int done = 0; done < ends.Length; done++)
        {
            for (int next = 0; next < items.Length && ends[done] < long.MaxValue; next++)
            {
                long end = Math.Max(ends[done], items[next].Release) + items[next].Duration;
                if ((done >> next & 1) == 0 && (needs[next] & ~done) == 0 && end <= items[next].Deadline)
                {
                    ends[done | 1 << next] = Math.Min(ends[done | 1 << next], end);
                }
            }
        }

        return ends[^1] < long.MaxValue;
    }

    public sealed record Item(long Id, long Duration, long Release, long Deadline, IReadOnlyList<long>? After);
}
