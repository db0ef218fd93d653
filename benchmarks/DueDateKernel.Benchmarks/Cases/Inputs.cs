namespace DueDateKernel.Benchmarks;

/// <summary>Seeded inputs.</summary>
internal static class Inputs
{
    // Far more comparisons than a branch predictor can remember.
    private const int JobsInRotation = 200_000;

    public static TInput[] Rotation<TInput>(int size, Func<Random, TInput> make)
    {
        Random random = new(size);
        return [.. Enumerable.Range(0, Math.Max(2, JobsInRotation / size)).Select(_ => make(random))];
    }

    public static T[] Of<T>(int size, Func<int, T> value) => [.. Enumerable.Range(0, size).Select(value)];

    public static double[] Uniform(Random random, int size, double most = 1) => Of(size, _ => most * random.NextDouble());

    public static double Normal(Random random) =>
        Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(Math.Tau * random.NextDouble());
}
