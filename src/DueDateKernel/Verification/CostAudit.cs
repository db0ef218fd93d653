namespace DueDateKernel.Verification;

/// <summary>Prices a schedule from its completions, and works out how far their rounding may move that price.</summary>
internal static class CostAudit
{
    public static (T Cost, T Tolerance) Price<T>(
        Definitions<T> definitions, Leeway<T> leeway, IEnumerable<(Job<T> Job, ScheduledJob<T> Row)> jobs, T setupTime)
        where T : struct, INumber<T>
    {
        bool sums = definitions.Demands.Sums;
        (T total, double doubt, int terms, bool isWhole) = (T.Zero, 0, 0, true);
        foreach ((Job<T> job, ScheduledJob<T> row) in jobs)
        {
            (T completion, (T from, T due)) = (row.Completion, definitions.Window(job, row));
            (T cost, T rate) = definitions.JobCost(job, completion, (from, due));
            if (definitions.CountsTardyJobs && completion > due && !leeway.IsAfter(completion, due, job.Duration))
            {
                // A job that only rounding makes tardy is on time, though a claim may count it.
                (doubt, cost, isWhole) = (doubt + Leeway<T>.Size(cost), T.Zero, false);
            }

            total = sums ? total + cost : T.Max(total, cost);
            if (!leeway.IsNone)
            {
                double own = Leeway<T>.Size(rate) * Math.Max(leeway.At(completion), leeway.At(due));
                (doubt, terms) = sums ? (doubt + own, terms + 1) : (Math.Max(doubt, own), 1);
                isWhole &= leeway.IsWhole(completion) && leeway.IsWhole(due) && leeway.IsWhole(from) && leeway.IsWhole(cost)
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

        total += definitions.SetupCost * setupTime;
        isWhole &= leeway.IsNone || (leeway.IsWhole(setupTime) && leeway.IsWhole(definitions.SetupCost));
        doubt += leeway.OfSum(total, terms);
        bool isExact = leeway.IsNone || (isWhole && leeway.IsWhole(total)) || !double.IsFinite(doubt);
        return (total, isExact ? T.Zero : T.CreateSaturating(doubt));
    }
}
