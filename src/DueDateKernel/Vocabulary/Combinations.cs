namespace DueDateKernel.Vocabulary;

/// <summary>The few combinations of rule, objective and job data that have no meaning, or that no method takes.</summary>
internal static class Combinations
{
    /// <summary>The reason and the fix, or <see langword="null"/> if the combination has a meaning.</summary>
    public static string? WhyMeaningless(Rule rule, Objective objective, ProblemFeatures features)
    {
        bool Has(ProblemFeatures feature) => (features & feature) != 0;
        if (rule == Rule.Dif && !objective.Info().PricesEarliness)
        {
            return "The rule 'dif' weighs each job's lead time against its lateness, so it goes with the objectives "
                + "'earliness-tardiness' and 'earliness' only. Choose one of them, or another rule.";
        }

        if (Has(ShopFeatures.Any) && WhyOnePlainMachine(rule, objective, features) is { } reason)
        {
            return $"{reason} It goes with neither set-ups nor several machines, nor with a machine's speed or ready time. "
                + "Remove those, or plan without it.";
        }

        if (objective == Objective.MaxDeviation && Has(ProblemFeatures.Releases))
        {
            return "Releases have no meaning under 'max-deviation', whose machine starts at 0 and never idles. "
                + "Remove them, or choose another objective.";
        }

        if (objective == Objective.MaxDeviation && Has(ProblemFeatures.JobCosts))
        {
            return "Job costs have no meaning under 'max-deviation', which measures time alone. "
                + "Remove them, or choose another objective.";
        }

        if (objective == Objective.MaxDeviation && Has(ProblemFeatures.AgreedWindows))
        {
            return "Windows have no meaning under 'max-deviation', which measures the distance from one date. "
                + "Remove dueFrom, or choose another objective.";
        }

        return objective == Objective.MaxTardiness || !Has(ProblemFeatures.Preemption) ? null
            : objective == Objective.TardyJobs
                ? "No method here interrupts jobs to lower the number of tardy ones. "
                    + "Remove preemption, or choose the objective 'max-tardiness'."
            : "Pre-emption has no meaning where earliness counts, since holding back a job's last instant makes its earliness "
                + "vanish. Remove preemption, or choose the objective 'max-tardiness'.";
    }

    /// <summary>What ties a problem to one plain machine without set-ups, or <see langword="null"/> if nothing does.</summary>
    public static string? WhyOnePlainMachine(Rule rule, Objective objective, ProblemFeatures features) =>
        objective == Objective.MaxDeviation
            ? "The objective 'max-deviation' is defined for one machine that starts at 0 and never stands still."
        : rule == Rule.TwkPower ? "The rule 'twk-power' is not linear, and its method is for one machine."
        : features.HasFlag(ProblemFeatures.Exponential) ? "The cost with eta is not linear, and its method is for one machine."
        : features.HasFlag(ProblemFeatures.Preemption)
            ? "Pre-emption leaves open where an interrupted job resumes, and after which set-up."
        : null;
}
