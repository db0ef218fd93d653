namespace DueDateKernel.Verification;

/// <summary>Prices a schedule from its completions, and works out how far their rounding may move that price.</summary>
internal static class CostAudit
{
    public static AuditedCost<T> PriceOf<T>(
        Definitions<T> definitions, Leeway<T> leeway, IEnumerable<(Job<T> Job, ScheduledJob<T> Row)> jobs, T setupTime)
        where T : struct, INumber<T>
    {
        bool sums = definitions.Demands.Sums;
        (T total, double doubt, int terms, bool isWhole) = (T.Zero, 0, 0, true);
        T borderline = T.Zero;
        foreach ((Job<T> job, ScheduledJob<T> row) in jobs)
        {
            (T completion, (T from, T due)) = (row.Completion, definitions.Window(job, row));
            (T cost, T rate) = definitions.JobCost(job, completion, (from, due));
            if (definitions.CountsTardyJobs && completion > due && !leeway.IsAfter(completion, due, job.Duration))
            {
                (borderline, cost) = (borderline + cost, T.Zero);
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
        return new(total, isExact ? T.Zero : T.CreateSaturating(doubt), borderline);
    }
}

/// <summary>What a schedule costs.</summary>
/// <param name="Cost">The cost, where a job that only rounding makes tardy is on time.</param>
/// <param name="Tolerance">How far rounding may have moved it.</param>
/// <param name="Borderline">What those jobs would add if they counted as tardy, as they may in a claim.</param>
internal readonly record struct AuditedCost<T>(T Cost, T Tolerance, T Borderline)
    where T : struct, INumber<T>
{
    /// <summary>The most that a true claim can state.</summary>
    public T Highest => Cost + Tolerance + Borderline;

    public bool Allows(T claim) => claim >= Cost - Tolerance && claim <= Highest;
}
