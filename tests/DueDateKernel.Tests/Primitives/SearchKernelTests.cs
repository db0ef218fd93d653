using DueDateKernel.Primitives;

namespace DueDateKernel.Tests.Primitives;

public sealed class SearchKernelTests
{
    [Fact]
    public void Pair_costs_have_the_same_bits_at_every_width()
    {
        Random random = new(1);
        for (int count = 1; count <= 70; count++)
        {
            double[] Values() => random.Draw<double>(9, count).As<double>();
            (PairCosts pairs, double[] start, int job) = (new(Values(), Values(), Values()), Values(), random.Next(count));
            double[] After(int bits)
            {
                double[] slopes = [.. start];
                int done = Widths.Run<PairCosts.WholeVectors, double, int>(bits, new(pairs, job, -0.3, slopes));
                pairs.Scalar(job, -0.3, slopes, done);
                return slopes;
            }

            Assert.All(Widths.Vectors, bits => Assert.Equal(After(0), After(bits)));
        }
    }

    [Fact]
    public void The_first_cheapest_interval_is_chosen_at_every_width()
    {
        Random random = new(1);
        for (int trial = 0; trial < 1000; trial++)
        {
            double[] Values() => [.. Enumerable.Range(0, trial % 70).Select(_ => random.Next(4) / 3.0)];
            (double[] lower, double[] upper, double[] partial, CostLine time) = (Values(), Values(), Values(), new(-3, 0.1));
            ConvexLines cost = new(new(0, -0.7 * (trial % 2)), default, new(-1, 0.3), Until: 1, Fee: trial % 3);
            (double, int) expected = lower.Select((_, i) => (upper[i] - lower[i] + (0.3 * partial[i]) + cost.At(time.At(i)), i))
                .DefaultIfEmpty((double.PositiveInfinity, 0))
                .Min();
            foreach (int bits in (int[])[0, .. Widths.Vectors])
            {
                Assert.Equal(
                    expected, Widths.Run<IntervalScan, double, (double, int)>(bits, new(lower, upper, partial, 0.3, time, cost)));
            }
        }
    }
}
