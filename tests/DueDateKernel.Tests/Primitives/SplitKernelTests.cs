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
            double[] After(Func<double[], int> kernel)
            {
                double[] slopes = [.. start];
                pairs.Scalar(job, -0.3, slopes, from: kernel(slopes));
                return slopes;
            }

            double[] expected = After(_ => 0);
            Assert.Equal(expected, After(slopes => pairs.Vectorised<Lanes128<double>>(job, -0.3, slopes)));
            Assert.Equal(expected, After(slopes => pairs.Vectorised<Lanes256<double>>(job, -0.3, slopes)));
            Assert.Equal(expected, After(slopes => pairs.Vectorised<Lanes512<double>>(job, -0.3, slopes)));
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
            FlipChoice choice = new(slopes, shares, tabuUntil);
            Assert.Equal(expected, choice.Scalar(now));
            Assert.Equal(expected, choice.Vectorised<Lanes128<double>>(now));
            Assert.Equal(expected, choice.Vectorised<Lanes256<double>>(now));
            Assert.Equal(expected, choice.Vectorised<Lanes512<double>>(now));
        }
    }
}
