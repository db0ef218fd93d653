using System.Runtime.InteropServices;
using DueDateKernel.Primitives;

namespace DueDateKernel.Tests.Primitives;

public sealed class IndexSortTests
{
    [Fact]
    public void Sorts_doubles_and_longs()
    {
        Check((random, _) => random.Next(300) / 7.0);
        Check((random, _) => random.NextInt64(-300, 300));
    }

    [Fact]
    public void Tells_apart_values_that_share_a_double()
    {
        Check((random, _) => new Rational(random.Next(-3, 4), 3) + new Rational(random.Next(50), long.MaxValue));
        Check((random, _) => (BigInteger.Pow(10, 400) * random.Next(-1, 2)) + new Rational(random.Next(50), 7));
        Check((random, _) => (random.Next(4) / 3m) + (random.Next(50) * 1e-27m));
        Check((random, _) => (Int128.One << 100) + random.Next(50));
    }

    [Fact]
    public void Sorts_other_built_in_types()
    {
        Check((random, _) => random.Next(-50, 50));
        Check((random, _) => random.NextSingle());
        Check((random, i) => i % 2 == 0 ? random.Next(9) * 0.1m : random.Next(9) * 0.100000000000000000000000m);
    }

    [Fact]
    public void Bad_arguments_are_named()
    {
        double[] values = [.. new double[20], double.NaN];
        Expect.Error(
            ErrorCode.InvalidValue, "values[20] is NaN", () => IndexSort.Ascending(values, new int[21], new Workspace<double>()));
        Expect.Error(ErrorCode.BufferTooShort, "order", () => IndexSort.Descending(values, new int[20], new Workspace<double>()));
        Expect.Error(ErrorCode.BufferOverlap, "order", () =>
            IndexSort.Ascending(values, MemoryMarshal.Cast<double, int>(values.AsSpan()), new Workspace<double>()));
    }

    private static void Check<T>(Func<Random, int, T> value)
        where T : struct, INumber<T>
    {
        foreach (int length in new[] { 0, 1, 2, 13, 100, 3000 })
        {
            Random random = new(length);
            T[] values = [.. Enumerable.Range(0, length).Select(i => value(random, i))];
            int[] order = new int[length];
            IndexSort.Ascending(values, order, Dirty.Scratch<T>(IndexSort.WorkspaceFor(length)));
            Assert.Equal(KeyPatterns.StableOrder(values, descending: false), order);
            IndexSort.Descending(values, order, Dirty.Scratch<T>(IndexSort.WorkspaceFor(length)));
            Assert.Equal(KeyPatterns.StableOrder(values, descending: true), order);
        }
    }
}
