namespace DueDateKernel.WorkingTime;

/// <summary>Looks up a place in the calendar's sorted tables.</summary>
internal static class Ascending
{
    /// <summary>The index of the last value that is not above <paramref name="limit"/>, or −1.</summary>
    public static int LastAtMost(ReadOnlySpan<long> values, long limit)
    {
        (int low, int high) = (0, values.Length);
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            (low, high) = values[middle] <= limit ? (middle + 1, high) : (low, middle);
        }

        return low - 1;
    }

    /// <summary>Division that rounds down, so that the remainder is never negative.</summary>
    public static (long Periods, long Remainder) Split(long value, long period)
    {
        (long periods, long remainder) = Math.DivRem(value, period);
        return remainder < 0 ? (periods - 1, remainder + period) : (periods, remainder);
    }
}
