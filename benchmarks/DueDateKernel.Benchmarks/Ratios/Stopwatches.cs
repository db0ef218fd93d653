using System.Diagnostics;

namespace DueDateKernel.Benchmarks;

/// <summary>Times two contestants in alternating slices, so that a change in the machine's speed hits both.</summary>
internal static class Stopwatches
{
    private static readonly TimeSpan Slice = TimeSpan.FromMilliseconds(8);
    private static readonly TimeSpan Measuring = TimeSpan.FromMilliseconds(350);

    /// <summary>
    /// The median over rounds of baseline time over ours, the median seconds of each, and our bytes for each call.
    /// </summary>
    public static (double Ratio, double Baseline, double Ours, long Bytes) Measure(Contestants contestants)
    {
        // Closes the gaps that making the inputs left between them, so that neither side is timed on an accident of the heap.
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Forced, blocking: true, compacting: true);
        Runner baseline = new(contestants.Baseline, contestants.Inputs, contestants.BeforeBaseline);
        Runner ours = new(contestants.Ours, contestants.Inputs, before: null);
        List<(double Baseline, double Ours)> rounds = [];
        for (long start = Stopwatch.GetTimestamp(); rounds.Count < 3 || Stopwatch.GetElapsedTime(start) < Measuring;)
        {
            rounds.Add((baseline.RunSlice(), ours.RunSlice()));
        }

        double Median(Func<(double Baseline, double Ours), double> of) => rounds.Select(of).Order().ElementAt(rounds.Count / 2);
        double ratio = Median(round => round.Baseline / round.Ours);
        return (ratio, Median(round => round.Baseline), Median(round => round.Ours), ours.Bytes);
    }

    private sealed class Runner
    {
        private readonly Func<int, double> _run;
        private readonly Action<int>? _before;
        private readonly int _inputs;
        private int _next;
        private int _calls = 1;

        // Warms up until a whole stretch passes in which the runtime compiles nothing more.
        public Runner(Func<int, double> run, int inputs, Action<int>? before)
        {
            (_run, _inputs, _before) = (run, inputs, before);
            long compiled;
            do
            {
                compiled = System.Runtime.JitInfo.GetCompiledMethodCount();
                for (long start = Stopwatch.GetTimestamp(); Stopwatch.GetElapsedTime(start) < 16 * Slice;)
                {
                    _calls = (int)Math.Clamp(Slice.TotalSeconds / RunSlice(), 1, 2.0 * _calls);
                }
            }
            while (compiled != System.Runtime.JitInfo.GetCompiledMethodCount());
        }

        /// <summary>
        /// Allocated on all threads for each call, rounded up, in the slice that the runtime's own work disturbed least.
        /// </summary>
        public long Bytes { get; private set; } = long.MaxValue;

        /// <summary>Returns the seconds for each call.</summary>
        public double RunSlice()
        {
            long allocated = GC.GetTotalAllocatedBytes(precise: true);
            long start = Stopwatch.GetTimestamp();
            for (int call = 0; call < _calls; call++)
            {
                if (_before is not null)
                {
                    start -= Stopwatch.GetTimestamp();
                    _before(_next);
                    start += Stopwatch.GetTimestamp();
                }

                _run(_next);
                _next = _next + 1 == _inputs ? 0 : _next + 1;
            }

            double seconds = (double)(Stopwatch.GetTimestamp() - start) / Stopwatch.Frequency;
            Bytes = Math.Min(Bytes, (GC.GetTotalAllocatedBytes(precise: true) - allocated + _calls - 1) / _calls);
            return seconds / _calls;
        }
    }
}
