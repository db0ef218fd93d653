using static System.FormattableString;

namespace DueDateKernel.Benchmarks;

/// <summary>
/// Runs one machine by its book while durations stray from their estimates, and counts the promises that it keeps with a buffer
/// or with a margin. Every run sees the same orders.
/// </summary>
internal static class MarginSimulation
{
    private const int Orders = 40_000;
    private const double MeanHours = 2;

    public static int Print(double load = 0.95, double noise = 0.3)
    {
        Arrival[] arrivals = Draw(load, noise);
        Console.WriteLine("hours,keptWithBuffer,leadTimeWithBuffer,keptWithMargin,leadTimeWithMargin");
        foreach (double hours in (double[])[0, 2, 4, 5, 6, 8])
        {
            Console.WriteLine(
                Invariant($"{hours},{Run(arrivals, buffer: hours, margin: 0)},{Run(arrivals, buffer: 0, margin: hours)}"));
        }

        return 0;
    }

    // Poisson arrivals, uniform estimates, and a log-normal factor on each with mean 1 and the noise as its deviation.
    private static Arrival[] Draw(double load, double noise)
    {
        (Random random, double clock, double variance) = (new(1), 0, Math.Log(1 + (noise * noise)));
        return Inputs.Of(Orders, _ =>
        {
            double estimate = MeanHours * (0.25 + (1.5 * random.NextDouble()));
            double normal = Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(Math.Tau * random.NextDouble());
            clock -= Math.Log(1 - random.NextDouble()) * MeanHours / load;
            return new Arrival(clock, estimate, estimate * Math.Exp((Math.Sqrt(variance) * normal) - (variance / 2)));
        });
    }

    // The share of promises kept, and the mean lead time that was promised.
    private static string Run(Arrival[] arrivals, double buffer, double margin)
    {
        OrderBook<double> book = new(new BookSettings<double> { Margin = margin }, []);
        var first = new BookedOrder<double>[1];
        (int next, int kept, double leadTime, double end) = (0, 0, 0, double.PositiveInfinity);
        while (next < arrivals.Length || book.Count > 0)
        {
            if (next < arrivals.Length && arrivals[next].Time < end)
            {
                book.AdvanceTo(arrivals[next].Time);
                leadTime += book.Accept(new(next, arrivals[next++].Estimate) { Buffer = buffer }).Due - book.Now;
            }
            else
            {
                book.AdvanceTo(end);
                book.Finish(first[0].Id);
                (kept, end) = (kept + (end <= first[0].Due ? 1 : 0), double.PositiveInfinity);
            }

            if (double.IsInfinity(end) && book.ListPlan(first) > 0)
            {
                book.Start(first[0].Id);
                end = book.Now + arrivals[first[0].Id].Actual;
            }
        }

        return Invariant($"{100.0 * kept / arrivals.Length:F1}%,{leadTime / arrivals.Length:F1}");
    }

    private readonly record struct Arrival(double Time, double Estimate, double Actual);
}
