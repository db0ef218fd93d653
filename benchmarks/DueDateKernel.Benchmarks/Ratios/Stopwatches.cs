using System.Diagnostics;
using System.Runtime;

namespace DueDateKernel.Benchmarks;

/// <summary>Times two contestants in alternating slices, so that a change in the machine's speed hits both.</summary>
internal static class Stopwatches
{
    private const int Rounds = 20;

    // Longer than the runtime waits before it optimises a method, which is up to two of its delays of 100 ms.
    private static readonly TimeSpan Settling = TimeSpan.FromMilliseconds(250);

    /// <summary>
    /// The median over rounds of baseline time over ours, the median seconds of each, and our bytes for each call.
    /// <paramref name="compiled"/> is the runtime's count of methods before either contestant first ran.
    /// </summary>
    public static (double Ratio, double Baseline, double Ours, long Bytes) Measure(
        Contestants contestants, bool isBrief, long compiled)
    {
        TimeSpan slice = TimeSpan.FromMilliseconds(isBrief ? 0.6 : 6);
        Runner baseline = new(contestants.Baseline, contestants.Inputs, contestants.BeforeBaseline, slice);
        Runner ours = new(contestants.Ours, contestants.Inputs, before: null, slice);

        // Warms up until a whole stretch passes in which the runtime compiles nothing more.
        for (TimeSpan stretch = 16 * slice; ; stretch = Settling)
        {
            for (long start = Stopwatch.GetTimestamp(); Stopwatch.GetElapsedTime(start) < stretch;)
            {
                baseline.Calibrate();
                ours.Calibrate();
            }

            if (compiled == (compiled = JitInfo.GetCompiledMethodCount()))
            {
                break;
            }
        }

        List<(double Baseline, double Ours)> rounds = [];
        for (long start = Stopwatch.GetTimestamp(); rounds.Count < 3 || Stopwatch.GetElapsedTime(start) < 2 * Rounds * slice;)
        {
            rounds.Add((baseline.RunSlice(), ours.RunSlice()));
        }

        double Median(Func<(double Baseline, double Ours), double> of) => rounds.Select(of).Order().ElementAt(rounds.Count / 2);
        double ratio = Median(round => round.Baseline / round.Ours);
        return (ratio, Median(round => round.Baseline), Median(round => round.Ours), ours.Bytes);
    }

    private sealed class Runner(Func<int, double> run, int inputs, Action<int>? before, TimeSpan slice)
    {
        private int _next;
        private int _calls = 1;

        /// <summary>
        /// Allocated on all threads for each call, rounded up, in the slice that the runtime's own work disturbed least.
        /// </summary>
        public long Bytes { get; private set; } = long.MaxValue;

        /// <summary>Runs a slice, and fits the number of calls to its time.</summary>
        public void Calibrate() => _calls = (int)Math.Clamp(slice.TotalSeconds / RunSlice(), 1, 4.0 * _calls);

        /// <summary>Returns the seconds for each call.</summary>
        public double RunSlice()
        {
            long allocated = GC.GetTotalAllocatedBytes(precise: true);
            long start = Stopwatch.GetTimestamp();
            for (int call = 0; call < _calls; call++)
            {
                if (before is not null)
                {
                    start -= Stopwatch.GetTimestamp();
                    before(_next);
                    start += Stopwatch.GetTimestamp();
                }

                run(_next);
                _next = _next + 1 == inputs ? 0 : _next + 1;
            }

            double seconds = (double)(Stopwatch.GetTimestamp() - start) / Stopwatch.Frequency;
            Bytes = Math.Min(Bytes, (GC.GetTotalAllocatedBytes(precise: true) - allocated + _calls - 1) / _calls);
            return seconds / _calls;
        }
    }
}
