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
                string context = $"Pattern {pattern}, length {values.Length}, descending {descending}";

                // A width that the processor lacks is emulated, too slowly for the long inputs.
                foreach (int bits in Widths.Vectors.Append(0).Where(bits => bits <= Widths.Native || values.Length < 40))
                {
                    Assert.True(Sorts(bits, values, descending), $"{context}, {bits} bits");
                }
            }
        }
    }

    // Each entry must come strictly after the one before, by value and then by index. Only the stable order does that.
    private static bool Sorts<T>(int bits, T[] values, bool descending)
        where T : struct, INumber<T>
    {
        Records sorted = new(new long[values.Length], new int[values.Length]);
        Records spare = new(new long[values.Length], new int[values.Length]);
        Widths.Run<KeySort.Of<T>, long, ValueTuple>(bits, new(values, descending, sorted, spare));
        for (int place = 0, before = -1; place < values.Length; before = sorted.Indices[place++])
        {
            int index = sorted.Indices[place];
            int rise = before < 0 ? 1 : values[index].CompareTo(values[before]) * (descending ? -1 : 1);
            long key = descending ? ~SortKeys.Of(values[index]) : SortKeys.Of(values[index]);
            if (rise < 0 || (rise == 0 && index <= before) || sorted.Keys[place] != key)
            {
                return false;
            }
        }

        return true;
    }
}
