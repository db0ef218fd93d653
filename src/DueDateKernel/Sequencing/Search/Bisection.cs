namespace DueDateKernel.Sequencing.Search;

/// <summary>Turns a bound that needs to know a range for some quantity into one for all its values.</summary>
internal static class Bisection
{
    /// <summary>The least bound from 0 to <paramref name="greatest"/>, by halving the weakest range again and again.</summary>
    /// <param name="greatest">The greatest value of the quantity.</param>
    /// <param name="within">A bound for a closed range. It counts its own work.</param>
    /// <param name="halvings">How often to halve.</param>
    /// <param name="budget">Ends it early.</param>
    public static double LeastBound(double greatest, Func<double, double, double> within, int halvings, Budget budget)
    {
        PriorityQueue<(double Low, double High), double> ranges = new(halvings + 1);
        ranges.Enqueue((0, greatest), 0);
        for (int step = 0; step < halvings && budget.Spend(100); step++)
        {
            (double low, double high) = ranges.Dequeue();
            double middle = (low + high) / 2;
            ranges.Enqueue((low, middle), within(low, middle));
            ranges.Enqueue((middle, high), within(middle, high));
        }

        ranges.TryPeek(out _, out double least);
        return least;
    }
}
