using DueDateKernel.Catalog;

namespace DueDateKernel.Files.Reporting;

/// <summary>How a job ends against its due date.</summary>
internal enum Timing
{
    Early,
    OnTime,
    Tardy,
}

internal static class Timings
{
    /// <summary>How a job ends, without rounding noise.</summary>
    public static Timing Of<T>(ScheduledJob<T> job)
        where T : struct, INumber<T> => PlanCosts.Deviation(job) is var (early, tardy) && early > T.Zero ? Timing.Early
            : tardy > T.Zero ? Timing.Tardy
            : Timing.OnTime;
}
