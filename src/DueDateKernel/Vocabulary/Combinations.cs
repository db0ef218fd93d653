namespace DueDateKernel.Vocabulary;

/// <summary>The few combinations of objective and job data that have no meaning.</summary>
internal static class Combinations
{
    /// <summary>The reason and the fix, or <see langword="null"/> if the combination has a meaning.</summary>
    public static string? WhyMeaningless(Objective objective, ProblemFeatures features)
    {
        bool Has(ProblemFeatures feature) => (features & feature) != 0;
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

        return objective != Objective.MaxTardiness && Has(ProblemFeatures.Preemption)
            ? "Pre-emption has no meaning where earliness counts, since holding back a job's last instant makes its earliness "
                + "vanish. Remove preemption, or choose the objective 'max-tardiness'."
            : null;
    }
}
