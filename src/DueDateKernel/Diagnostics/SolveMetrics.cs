using System.Diagnostics;
using System.Diagnostics.Metrics;

namespace DueDateKernel.Diagnostics;

/// <summary>
/// Reports the calls of <see cref="DueDates"/> to the meter <c>DueDateKernel</c>. While nobody listens, a call costs two checks
/// of a flag and does not read the clock. The span solvers and the order book report nothing.
/// </summary>
internal static class SolveMetrics
{
    private static readonly Meter Meter = new("DueDateKernel");

    private static readonly Counter<long> Solves =
        Meter.CreateCounter<long>("duedatekernel.solves", "{solve}", "Problems that were solved, and lists that were quoted.");

    // The usual buckets begin at 5 ms, and would hold nearly every solve in the first.
    private static readonly Histogram<double> Duration = Meter.CreateHistogram(
        "duedatekernel.solve.duration",
        "s",
        "The time that each took.",
        tags: null,
        new InstrumentAdvice<double> { HistogramBucketBoundaries = [1e-6, 1e-5, 1e-4, 1e-3, 0.01, 0.1, 1, 10, 100] });

    /// <summary>The time stamp to hand to <see cref="Stop"/>, or zero if nobody listens.</summary>
    public static long Start() => Solves.Enabled || Duration.Enabled ? Stopwatch.GetTimestamp() : 0;

    public static void Stop(long started, string problemClass, SolveStatus status)
    {
        if (started != 0)
        {
            KeyValuePair<string, object?> classTag = new("class", problemClass);
            KeyValuePair<string, object?> statusTag = new("status", status == SolveStatus.Optimal ? "optimal" : "feasible");
            Solves.Add(1, classTag, statusTag);
            Duration.Record(Stopwatch.GetElapsedTime(started).TotalSeconds, classTag, statusTag);
        }
    }
}
