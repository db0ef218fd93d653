using DueDateKernel.Primitives;

namespace DueDateKernel.Tests.Primitives;

public sealed class KeySortTests
{
    [Fact]
    public void Doubles_come_out_in_the_stable_order_at_every_width() => Check(KeyPatterns.Doubles);

    [Fact]
    public void Longs_come_out_in_the_stable_order_at_every_width() => Check(KeyPatterns.Longs);

    private static void Check<T>(Func<int, IEnumerable<T[]>> patterns)
        where T : struct, INumber<T>
    {
        foreach ((int pattern, T[] values) in KeyPatterns.Lengths.SelectMany(length => patterns(length).Index()))
        {
            foreach (bool descending in new[] { false, true })
            {
                int[] expected = KeyPatterns.StableOrder(values, descending);
                string context = $"Pattern {pattern}, length {values.Length}, descending {descending}";
                Assert.True(Sorts<ScalarKeyKernels, T>(values, descending, expected), context);

                // A width that the processor lacks is emulated, too slowly for the long inputs.
                bool Runs(int bits) => bits <= Simd.Bits || values.Length < 40;
                Assert.True(!Runs(128) || Sorts<VectorKeyKernels<Lanes128<long>, Lanes128<uint>>, T>(
                    values, descending, expected), context);
                Assert.True(!Runs(256) || Sorts<VectorKeyKernels<Lanes256<long>, Lanes256<uint>>, T>(
                    values, descending, expected), context);
                Assert.True(!Runs(512) || Sorts<VectorKeyKernels<Lanes512<long>, Lanes512<uint>>, T>(
                    values, descending, expected), context);
            }
        }
    }

    private static bool Sorts<TKernels, T>(T[] values, bool descending, int[] expected)
        where TKernels : IKeyKernels
        where T : struct, INumber<T>
    {
        Records sorted = new(new long[values.Length], new int[values.Length]);
        KeySort<TKernels>.Sort<T>(values, descending, sorted, new(new long[values.Length], new int[values.Length]));
        return sorted.Indices.SequenceEqual(expected)
            && sorted.Keys.SequenceEqual(
                Array.ConvertAll(expected, i => descending ? ~SortKeys.Of(values[i]) : SortKeys.Of(values[i])));
    }
}
