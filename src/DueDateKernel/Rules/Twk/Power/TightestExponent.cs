namespace DueDateKernel.Rules;

/// <summary>
/// When k and c are both free, every c can keep all jobs on time, with k = max C / p^c. The logarithm of the sum of the due
/// dates, max(log C − c·log p) + log Σ p^c, is convex in c, so a bisection on its slope finds the earliest promises.
/// </summary>
internal static class TightestExponent
{
    private const int Halvings = 36;

    /// <summary>Takes two numbers for each job. Both spans are by position.</summary>
    public static T Find<T>(ReadOnlySpan<T> durations, ReadOnlySpan<T> completions, T cMax, Scratch<T> scratch)
        where T : struct, IFloatingPointIeee754<T>
    {
        Span<T> logDurations = scratch.TakeNumbers(durations.Length);
        Span<T> logEnds = scratch.TakeNumbers(durations.Length);
        (int count, T longest) = (0, T.NegativeInfinity);
        for (int position = 0; position < durations.Length; position++)
        {
            if (durations[position] > T.Zero)
            {
                (logDurations[count], logEnds[count]) = (T.Log(durations[position]), T.Log(completions[position]));
                longest = T.Max(longest, logDurations[count++]);
            }
        }

        logDurations = logDurations[..count];
        (T low, T high) = (T.One, Falls<T>(logDurations, logEnds, longest, T.One) ? cMax : T.One);
        for (int step = 0; step < Halvings && low < high; step++)
        {
            T middle = low + ((high - low) / T.CreateChecked(2));
            (low, high) = Falls<T>(logDurations, logEnds, longest, middle) ? (middle, high) : (low, middle);
        }

        return high;
    }

    // The slope is the mean of log p, weighted by p^c, less log p of the job that sets k.
    private static bool Falls<T>(ReadOnlySpan<T> logDurations, ReadOnlySpan<T> logEnds, T longest, T c)
        where T : struct, IFloatingPointIeee754<T>
    {
        (T logFactor, T decisive, T slope) = (T.NegativeInfinity, T.Zero, T.Zero);
        for (int job = 0; job < logDurations.Length; job++)
        {
            T needed = logEnds[job] - (c * logDurations[job]);
            (logFactor, decisive) = needed > logFactor ? (needed, logDurations[job]) : (logFactor, decisive);
        }

        foreach (T logDuration in logDurations)
        {
            slope += T.Exp(c * (logDuration - longest)) * (logDuration - decisive);
        }

        return slope < T.Zero;
    }
}
