namespace DueDateKernel.Tests.Primitives;

/// <summary>Inputs that each reach a different part of the sort.</summary>
internal static class KeyPatterns
{
    /// <summary>Every small length, and both sides of each size at which the sort changes its method.</summary>
    public static readonly int[] Lengths =
        [.. Enumerable.Range(0, 140), .. new[] { 256, 512, 1024, 2048, 4096, 8192, 32768 }.SelectMany(
            size => new[] { size - 1, size, size + 1 })];

    public static IEnumerable<double[]> Doubles(int length, Random random)
    {
        double[] magnitudes = [0, double.Epsilon, double.MaxValue, double.PositiveInfinity];
        double[] special = [.. magnitudes, .. magnitudes.Select(value => -value)];
        Func<int, double>[] patterns =
        [
            _ => random.NextDouble(),
            _ => random.Next(101),
            _ => random.Next(1, 3000) / 100.0,
            _ => 1 + Math.ScaleB(random.Next(1 << 20), -52),
            i => i == length / 2 ? 1e300 : 1 + random.NextDouble(),
            _ => Math.ScaleB(random.NextDouble() - 0.5, random.Next(-1000, 1000)),
            _ => special[random.Next(special.Length)],

            // Clusters within clusters, which take the most levels.
            _ => BitConverter.Int64BitsToDouble(random.NextInt64(1L << 62) >> (random.Next(8) * 8)),
            i => i,
            i => length - i,
            _ => 0.7,
        ];
        return patterns.Select(pattern => Enumerable.Range(0, length).Select(pattern).ToArray());
    }

    public static IEnumerable<long[]> Longs(int length, Random random)
    {
        Func<int, long>[] patterns =
        [
            _ => random.NextInt64(1, 101),
            _ => random.NextInt64(long.MinValue, long.MaxValue),
            _ => random.NextInt64() >> random.Next(64),
            _ => random.Next(2) == 0 ? long.MaxValue - random.Next(3) : long.MinValue + random.Next(3),
            _ => ((long)random.Next(3) << 40) + (random.Next(50) << 8),
        ];
        return patterns.Select(pattern => Enumerable.Range(0, length).Select(pattern).ToArray());
    }

    /// <summary>LINQ's sort is stable.</summary>
    public static int[] StableOrder<T>(T[] values, bool descending) =>
        [.. descending ? Enumerable.Range(0, values.Length).OrderByDescending(i => values[i]) : Enumerable.Range(
            0, values.Length).OrderBy(i => values[i])];
}
