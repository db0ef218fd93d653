using DueDateKernel.Primitives;

namespace DueDateKernel.Tests.Primitives;

public sealed class SplitKernelTests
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
    public void The_first_best_flip_is_chosen_at_every_width()
    {
        Random random = new(1);
        for (int trial = 0; trial < 1000; trial++)
        {
            double[] Values(int least, int most) =>
                [.. Enumerable.Range(0, trial % 70).Select(_ => random.Next(least, most + 1))];
            (double[] slopes, double[] shares, double[] tabuUntil, int now) =
                (Values(-3, 3), Values(0, 1), Values(1, 4), trial % 4);
            int expected = Enumerable.Range(0, slopes.Length)
                .Where(i => tabuUntil[i] <= now)
                .OrderBy(i => shares[i] == 0 ? slopes[i] : -slopes[i])
                .FirstOrDefault(-1);
            FlipChoice.At choice = new(new(slopes, shares, tabuUntil), now);
            Assert.All(
                [0, .. Widths.Vectors], bits => Assert.Equal(expected, Widths.Run<FlipChoice.At, double, int>(bits, choice)));
        }
    }
}
