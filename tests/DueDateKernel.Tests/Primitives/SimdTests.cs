using DueDateKernel.Primitives;
using DueDateKernel.Rules;

namespace DueDateKernel.Tests.Primitives;

/// <summary>These run again with each instruction set switched off.</summary>
public sealed class SimdTests
{
    [Fact]
    public void The_runtime_switches_really_narrow_the_kernels()
    {
        static bool IsOff(string feature) => Environment.GetEnvironmentVariable($"DOTNET_Enable{feature}") == "0";
        Assert.InRange(Widths.Native, 0, IsOff("HWIntrinsic") ? 0 : IsOff("AVX2") ? 128 : IsOff("AVX512") ? 256 : 512);
    }

    [Theory]
    [InlineData(13)]
    [InlineData(16)]
    [InlineData(1001)]
    [InlineData(2051)]
    [InlineData(70_001)]
    public void A_whole_solve_gives_the_bits_of_the_scalar_twins(int count)
    {
        Random random = new(count);
        double[] durations = [.. Enumerable.Range(0, count).Select(_ => random.Next(1, 5000) / 100.0)];
        (Schedule<double> actual, Schedule<double> expected) = (new(count), new(count));
        Solution<double> solution = ConSolver.Solve(durations, 0.7, 1.3, 0.1, actual, new Workspace<double>());

        PositionalWeights<double> weights = ConSolver.Weights(count, 0.7, 1.3, 0.1);
        double[] placed = new double[count];
        Records sorted = new(new long[count], KeyPatterns.StableOrder(durations, false));
        int front = new EndsMerge<double>(durations, sorted, weights, expected.Order, placed).Scalar();
        Timeline.Scalar<double>(placed, expected.Starts, expected.Completions, done: 0);
        Assert.Equal(new WeightedSum<double>(placed, weights).Scalar(), solution.Objective);
        Assert.Equal(expected.Completions[front - 1], solution.Parameters.D);
        Assert.True(actual.Order.SequenceEqual(expected.Order));
        Assert.True(actual.Starts.SequenceEqual(expected.Starts) && actual.Completions.SequenceEqual(expected.Completions));
    }
}
