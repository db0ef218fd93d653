using DueDateKernel.Primitives;
using DueDateKernel.Sequencing;

namespace DueDateKernel.Tests.Sequencing;

public class ExactMatchingTests
{
    [Theory]
    [InlineData(1, 200)]
    [InlineData(5, 400)]
    [InlineData(40, 100)]
    [InlineData(2_500, 4)]
    public void Whole_numbers_give_the_very_schedule_that_fractions_do(int count, int rounds)
    {
        Random random = new(count);
        int[] denominators = [1, 1, 4, 6, 100, 360];
        for (int round = 0; round < rounds; round++)
        {
            int most = round % 2 == 0 ? 4 : 1_000;
            Rational Draw(int below) => new(random.Next(below), denominators[random.Next(1 + (round % denominators.Length))]);

            Rational[] durations = [.. Enumerable.Range(0, count).Select(_ => Draw(most))];
            PositionalWeights<Rational> weights = new(Draw(most), Draw(5), Draw(5), LastSteps: random.Next(2));
            (Schedule<Rational> whole, Schedule<Rational> fractions) = (new(count), new(count));
            Assert.True(
                ExactMatching.TrySolve<Rational>(durations, weights, whole, Fresh(), out (Rational, Rational) answer));
            Assert.Equal(WeightMatching.SolveAnySize<Rational>(durations, weights, fractions, Fresh()), answer);
            Assert.Equal(fractions.Order, whole.Order);
            Assert.Equal(fractions.Starts, whole.Starts);
            Assert.Equal(fractions.Completions, whole.Completions);
            Assert.Equal(fractions.DueDates, whole.DueDates);
        }
    }

    [Theory]
    [InlineData("-1/2 1", "1")]
    [InlineData("1/65537 1/65539", "1")]
    [InlineData("1/3 4611686018427387904", "0")]
    [InlineData("1e30 1", "1")]
    [InlineData("1e10 1e10", "1e9")]
    [InlineData("1 2", "1/4294967296")]
    public void It_declines_what_a_long_cannot_hold(string durations, string step)
    {
        Rational[] values = [.. durations.Split(' ').Select(text => Rational.Parse(text, null))];
        PositionalWeights<Rational> weights = new(0, Rational.Parse(step, null), Rational.Parse(step, null), LastSteps: 1);
        Assert.False(
            ExactMatching.TrySolve<Rational>(values, weights, new Schedule<Rational>(2), Fresh(), out _));
    }

    private static Workspace<Rational> Fresh() => new();
}
