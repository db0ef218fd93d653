using DueDateKernel.Files.Reporting;

namespace DueDateKernel.Files.Checking;

/// <summary>What an answer states about its schedule, held against the schedule's real cost and the tool's own.</summary>
internal sealed class Claims(Answer<Rational> answer, Rule rule, Verdict<Rational> verdict, Reference? reference)
{
    // The exponent of twk-power is searched to a relative 1e-7, so two optimal answers may differ by that much.
    private static readonly Rational SearchAccuracy = new(2, 10_000_000);

    public IEnumerable<Violation> Faults() =>
    [
        .. answer.Jobs.Where(row => row.Job.Due is not null).SelectMany(row => FaultsOf(row, verdict.LatenessTolerance(row.Job))),
        .. CostFaults(verdict.Objective, verdict.CostTolerance)
            .Select(message => new Violation(ViolationKind.Cost, null, message)),
    ];

    private static string Show(Rational value) =>
        value.Denominator > 1_000_000 && double.IsNormal((double)value) ? Figures.Full((double)value) : Figures.Full(value);

    // Two long fractions that differ may round to one double.
    private static (string, string) Show(Rational left, Rational right) =>
        Show(left) != Show(right) ? (Show(left), Show(right)) : (Figures.Full(left), Figures.Full(right));

    private static IEnumerable<Violation> FaultsOf(AnswerRow<Rational> row, Rational slack)
    {
        (string Name, Rational? Stated, Rational Real)[] figures =
            [("earliness", row.Earliness, row.Job.Earliness), ("tardiness", row.Tardiness, row.Job.Tardiness)];
        foreach ((string name, Rational? stated, Rational real) in figures)
        {
            if (stated is { } value && Rational.Abs(value - real) > slack && Show(real, value) is var (right, wrong))
            {
                yield return new(ViolationKind.DueDate, row.Job.Id, $"Job '{row.Job.Id}' has the {name} {right}, not {wrong}.");
            }
        }
    }

    private IEnumerable<string> CostFaults(Rational cost, Rational slack)
    {
        if (answer.Objective is { } objective && !verdict.Price.Allows(objective))
        {
            (string stated, string real) = Show(objective, cost);
            yield return $"The stated objective is {stated}, but the schedule costs {real}.";
        }

        if (answer.TardyJobs is { } count && count != verdict.TardyJobs
            && (count < verdict.TardyJobs || verdict.Price.Borderline == 0))
        {
            yield return $"The stated number of tardy jobs is {Show(count)}, but the schedule has {verdict.TardyJobs}.";
        }

        if (reference is null)
        {
            yield break;
        }

        Rational best = Rational.Min(cost, reference.Cost);
        Rational limit = best + slack + (rule == Rule.TwkPower ? best * SearchAccuracy : 0);
        if (answer.LowerBound is { } bound && bound > limit + verdict.Price.Borderline)
        {
            (string stated, string real) = Show(bound, best);
            yield return $"The stated lower bound is {stated}, but a schedule costs {real}.";
        }

        if (answer.Status == SolveStatus.Optimal && cost > limit && !answer.MayBeQuote)
        {
            yield return $"The schedule is called optimal, but another costs only {Show(best)}.";
        }
    }
}
