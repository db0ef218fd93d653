namespace DueDateKernel.Verification;

/// <summary>Prices a schedule from its completions, and works out how far their rounding may move that price.</summary>
internal static class CostAudit
{
    public static (T Cost, T Tolerance) Price<T>(
        Definitions<T> definitions, Leeway<T> leeway, IEnumerable<(Job<T> Job, T Completion)> jobs)
        where T : struct, INumber<T>
    {
        bool sums = definitions.Demands.Sums;
        (T total, double doubt, int terms, bool isWhole) = (T.Zero, 0, 0, true);
        foreach ((Job<T> job, T completion) in jobs)
        {
            (T cost, T rate) = definitions.JobCost(job, completion);
            total = sums ? total + cost : T.Max(total, cost);
            if (!leeway.IsNone)
            {
                T due = definitions.DueDate(job);
                double own = Leeway<T>.Size(rate) * Math.Max(leeway.At(completion), leeway.At(due));
                (doubt, terms) = sums ? (doubt + own, terms + 1) : (Math.Max(doubt, own), 1);
                isWhole &= leeway.IsWhole(completion) && leeway.IsWhole(due)
                    && leeway.IsWhole(job.Duration) && leeway.IsWhole(rate);
            }
        }

        foreach ((_, T value, _, T rate, bool isTime) in definitions.RuleParameters())
        {
            total += value * rate;
            if (!leeway.IsNone)
            {
                doubt += Leeway<T>.Size(rate) * (isTime ? leeway.At(value) : leeway.OfQuotient(value));
                isWhole &= leeway.IsWhole(value) && leeway.IsWhole(rate);
            }
        }

        doubt += leeway.OfSum(total, terms);
        bool isExact = leeway.IsNone || (isWhole && leeway.IsWhole(total)) || !double.IsFinite(doubt);
        return (total, isExact ? T.Zero : T.CreateSaturating(doubt));
    }
}
