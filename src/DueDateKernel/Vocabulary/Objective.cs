namespace DueDateKernel;

/// <summary>What is minimised, before the cost of the parameters is added. E is a job's earliness, T its tardiness.</summary>
public enum Objective
{
    /// <summary>Σ(α·E + β·T).</summary>
    EarlinessTardiness,

    /// <summary>Σ α·E, or Σ α·exp(η·E), with no job tardy.</summary>
    Earliness,

    /// <summary>max β·T.</summary>
    MaxTardiness,

    /// <summary>
    /// The largest distance between a completion and its due date, on a machine that starts at 0 and never idles.
    /// </summary>
    MaxDeviation,

    /// <summary>Σ w·U: each tardy job costs its w, however late it is.</summary>
    TardyJobs,
}
