using DueDateKernel.Primitives;
using DueDateKernel.Sequencing;

namespace DueDateKernel.Tests.Primitives;

/// <summary>The kernels for windows, lead times and tardy jobs give the same bits on every path.</summary>
public sealed class ModelKernelTests
{
    private static readonly int[] Lengths = [.. Enumerable.Range(0, 42), 127, 128, 129, 300];

    [Fact]
    public void Lead_times_and_capped_sums_are_the_same_at_every_width() => ForEachLength((durations, random) =>
    {
        (double free, double latest) = (random.NextDouble(), random.NextDouble());
        (double[] expected, double[] actual) = (new double[durations.Length], new double[durations.Length]);
        WeightedSum<double> sum = new(durations, new(0.3, 0.7, 1.1, 1), random.NextDouble() * durations.Length / 2);
        foreach (int bits in Widths.Vectors)
        {
            Assert.Equal(
                new LeadTimes<double>(durations, free, latest, expected).Scalar(),
                Widths.Run<LeadTimes<double>, double, double>(bits, new(durations, free, latest, actual)));
            Assert.Equal(expected, actual);
            Assert.Equal(sum.Scalar(), Widths.Run<WeightedSum<double>, double, double>(bits, sum));
        }
    });

    [Fact]
    public void The_split_of_tardy_jobs_is_the_same_at_every_width() => ForEachLength((durations, random) =>
    {
        double[] costs = random.Next(3) == 0 ? [0.5] : [.. durations.Select(_ => random.NextDouble())];
        double[] Split(int bits)
        {
            (int[] order, double[] placed) = (new int[durations.Length], new double[durations.Length]);
            (int onTime, double cost) =
                Widths.Run<TardySplit<double>, double, (int, double)>(bits, new(durations, costs, 1.1, 7, order, placed));
            return [onTime, cost, .. placed, .. order.Select(job => (double)job)];
        }

        Assert.All(Widths.Vectors, bits => Assert.Equal(Split(0), Split(bits)));
    });

    [Fact]
    public void The_short_kernels_give_the_bits_of_the_general_path() => ForEachLength((durations, random) =>
    {
        (Schedule<double> expected, Schedule<double> actual) = (new(durations.Length), new(durations.Length));
        Workspace<double> workspace = new();
        double[] Contents(Schedule<double> of) => [.. of.Starts, .. of.Completions, .. of.DueDates, .. of.Order.ToArray()];

        double free = random.NextDouble() * durations.Length / 4;
        double? latest = random.Next(2) == 0 ? free : null;
        Assert.Equal(
            OwnDates.WriteAnySize(durations, free, latest, expected, workspace),
            OwnDates.Write(durations, free, latest, actual, workspace));
        Assert.Equal(Contents(expected), Contents(actual));

        PositionalWeights<double> weights = new(random.NextDouble(), 0.3, 0.7, LastSteps: random.Next(2));
        double cap = random.NextDouble() * durations.Length / 3;
        WindowAnswer<double> answer = WindowMatching.Solve(durations, weights, cap, actual, workspace);
        Assert.Equal(WeightMatching.SolveAnySize(durations, weights, expected, workspace, cap), (answer.Cost, answer.To));
        Assert.Equal(Contents(expected), Contents(actual));
    });

    private static void ForEachLength(Action<double[], Random> check) => Assert.All(Lengths, length =>
    {
        Random random = new(length);
        check([.. Enumerable.Range(0, length).Select(_ => random.Next(9) == 0 ? 0.5 : random.NextDouble())], random);
    });
}
