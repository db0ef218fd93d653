namespace DueDateKernel.Tests.Support;

/// <summary>Exhaustive search for con and slk-et: every order, with the date at zero and at each job.</summary>
internal static class CommonDateSearch
{
    // The drawn values are whole, tenths or thirds. Counting them in longs makes the search many times faster.
    private const int Parts = 30;

    /// <summary>The least cost, and the least date that has it. Under slk the jobs' starts are held against that date.</summary>
    public static (Rational Cost, Rational Date) Best(Rule rule, Rational[] p, Rational alpha, Rational beta, Rational dateCost)
    {
        (long early, long tardy, long rate) = (Count(alpha), Count(beta), Count(dateCost));
        (long[] durations, long[] times) = ([.. p.Select(Count)], new long[p.Length]);
        (long Cost, long Date) At(long date)
        {
            long cost = rate * date;
            foreach (long time in times)
            {
                cost += Math.Max(early * (date - time), tardy * (time - date));
            }

            return (cost, date);
        }

        (long cost, long date) = Permutations.Of(p.Length).Min(order =>
        {
            long clock = 0;
            foreach (int job in order)
            {
                clock += durations[job];
                times[job] = rule == Rule.Slk ? clock - durations[job] : clock;
            }

            return times.Append(0).Min(At);
        });
        return (new(cost, Parts * Parts), new(date, Parts));
    }

    private static long Count(Rational value) =>
        Rational.IsInteger(value * Parts) ? (long)(value * Parts) : throw new ArgumentOutOfRangeException(nameof(value));
}
