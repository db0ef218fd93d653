using System.Collections.Concurrent;
using System.Diagnostics.Metrics;
using DueDateKernel.Rules;

namespace DueDateKernel.Tests.Diagnostics;

// A listener sees the whole process, and would slow the other tests' solves.
[CollectionDefinition(DisableParallelization = true)]
[Collection(typeof(SolveMetricsTests))]
public class SolveMetricsTests
{
    [Fact]
    public void Solves_and_quotes_are_reported_but_span_solvers_and_books_are_not()
    {
        ConcurrentQueue<(string Line, double Value)> seen = [];
        void Note(Instrument instrument, double value, ReadOnlySpan<KeyValuePair<string, object>> tags) =>
            seen.Enqueue(($"{instrument.Name} {string.Concat(tags.ToArray())}", value));

        using MeterListener listener = new();
        listener.InstrumentPublished = (instrument, _) =>
        {
            if (instrument.Meter.Name == "DueDateKernel")
            {
                listener.EnableMeasurementEvents(instrument);
            }
        };
        listener.SetMeasurementEventCallback<long>((instrument, value, tags, _) => Note(instrument, value, tags));
        listener.SetMeasurementEventCallback<double>((instrument, value, tags, _) => Note(instrument, value, tags));
        listener.Start();

        Problem<double> problem = new() { Jobs = [new(3), new(4)] };
        DueDates.Solve(problem);
        DueDates.Quote(problem);
        ConSolver.SolveMad<double>([3, 4], new Schedule<double>(2), new Workspace<double>());
        new OrderBook<double>().Accept(new(1, 3));
        Assert.Equal(
            [
                "duedatekernel.solves [class, con][status, optimal]",
                "duedatekernel.solve.duration [class, con][status, optimal]",
                "duedatekernel.solves [class, quote][status, optimal]",
                "duedatekernel.solve.duration [class, quote][status, optimal]",
            ],
            seen.Select(each => each.Line));
        Assert.All(seen, each => Assert.True(each.Value > 0));
    }
}
