using DueDateKernel.Primitives;

namespace DueDateKernel.Tests.Primitives;

public class TimeSweepTests
{
    [Fact]
    public void Every_width_finds_the_same_two_cheapest_ways_as_a_table_over_time_and_last_job()
    {
        Random random = new(1);
        for (int horizon = 0; horizon <= 200; horizon++)
        {
            SweepPiece[] pieces =
                [.. Enumerable.Range(0, 9).Select(job => Draw(random, job, horizon)).OrderBy(piece => -piece.Duration)];
            BestTwo[] scalar = Sweep(0, horizon, pieces);
            Assert.Equal(ByTable(horizon, pieces), scalar.Skip(1).Select(reach => (reach.Best, reach.Second)));
            Assert.All(Widths.Vectors, bits => Assert.Equal(scalar, Sweep(bits, horizon, pieces)));
        }
    }

    [Fact]
    public void A_piece_that_would_start_before_zero_is_refused() =>
        Assert.Throws<ArgumentOutOfRangeException>(() => new TimeSweep(100, 1).Run([new(0, 0, 50, 1, 100, default)]));

    // Job 0 may follow itself.
    private static SweepPiece Draw(Random random, int job, int horizon)
    {
        int duration = random.Next(1, 14);
        int first = duration + Math.Max(0, random.Next(-horizon, horizon));
        CostLine cost = new(random.Next(-3, 4), random.Next(-1, 2));
        return new(job, job == 0 ? -1 : job, duration, first, Math.Min(horizon, first + random.Next(2 * horizon)), cost);
    }

    private static BestTwo[] Sweep(int bits, int horizon, SweepPiece[] pieces)
    {
        TimeSweep sweep = new(horizon, pieces.Length);
        double total = Widths.Run<TimeSweep.Pass, double, double>(bits, new(sweep, pieces));
        Assert.Equal(sweep[horizon].Best, total);
        return [.. Enumerable.Range(0, horizon + 1).Select(time => sweep[time])];
    }

    private static IEnumerable<(double, double)> ByTable(int horizon, SweepPiece[] pieces)
    {
        List<double[]> table = [new double[pieces.Length]];
        for (int time = 1; time <= horizon; time++)
        {
            table.Add([.. pieces.Select(piece => time < piece.First || time > piece.Last
                ? double.PositiveInfinity
                : piece.Cost.At(time)
                    + table[time - piece.Duration].Where((_, last) => pieces[last].Job != piece.Avoids).Min())]);
        }

        return table.Skip(1).Select(costs => (costs.Min(), costs.Order().ElementAt(1)));
    }
}
