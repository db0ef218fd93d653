using DueDateKernel.Primitives;

namespace DueDateKernel.Tests.Primitives;

public sealed class KeySortTests
{
    [Fact]
    public void Doubles_come_out_in_the_stable_order_at_every_width() => Check(KeyPatterns.Doubles);

    [Fact]
    public void Longs_come_out_in_the_stable_order_at_every_width() => Check(KeyPatterns.Longs);

    private static void Check<T>(Func<int, Random, IEnumerable<T[]>> patterns)
        where T : struct, INumber<T>
    {
        foreach ((int pattern, T[] values) in KeyPatterns.Lengths.SelectMany(n => patterns(n, new(n)).Index()))
        {
            foreach (bool descending in new[] { false, true })
            {
                int[] expected = KeyPatterns.StableOrder(values, descending);
                string context = $"Pattern {pattern}, length {values.Length}, descending {descending}";

                // A width that the processor lacks is emulated, too slowly for the long inputs.
                foreach (int bits in Widths.Vectors.Append(0).Where(bits => bits <= Widths.Native || values.Length < 40))
                {
                    Assert.True(Sorts(bits, values, descending, expected), $"{context}, {bits} bits");
                }
            }
        }
    }

    private static bool Sorts<T>(int bits, T[] values, bool descending, int[] expected)
        where T : struct, INumber<T>
    {
        Records sorted = new(new long[values.Length], new int[values.Length]);
        Records spare = new(new long[values.Length], new int[values.Length]);
        Widths.Run<KeySort.Of<T>, long, ValueTuple>(bits, new(values, descending, sorted, spare));
        return sorted.Indices.SequenceEqual(expected)
            && sorted.Keys.SequenceEqual(
                Array.ConvertAll(expected, i => descending ? ~SortKeys.Of(values[i]) : SortKeys.Of(values[i])));
    }
}
