using DueDateKernel.Primitives;

namespace DueDateKernel.Tests.Primitives;

public sealed class CollectionTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(64)]
    [InlineData(65)]
    [InlineData(4096)]
    [InlineData(4097)]
    [InlineData(300_000)]
    public void A_rank_queue_behaves_like_a_sorted_set(int capacity)
    {
        Random random = new(capacity);
        RankQueue queue = new(Enumerable.Repeat(-1L, RankQueue.WordsFor(capacity)).ToArray(), capacity);
        SortedSet<int> expected = [];
        for (int step = 0; step < 5000; step++)
        {
            Assert.Equal(expected.Count == 0, queue.IsEmpty);
            if (expected.Count == 0 || random.Next(2) == 0)
            {
                int rank = step % 50 == 0 ? capacity - 1 : random.Next(capacity);
                expected.Add(rank);
                queue.Add(rank);
            }
            else
            {
                Assert.Equal(expected.Min, queue.RemoveMin());
                expected.Remove(expected.Min);
            }
        }
    }

    [Fact]
    public void A_heap_gives_each_index_once_with_its_least_key()
    {
        Random random = new(3);
        Scratch<double> scratch = Dirty.Scratch<double>(IndexHeap<double>.WorkspaceFor(100));
        IndexHeap<double> heap = new(100, ref scratch);
        (int Index, double Key)[] offers = [.. Enumerable.Range(0, 400).Select(_ => (random.Next(100), random.NextDouble()))];
        foreach ((int index, double key) in offers)
        {
            heap.Offer(index, key);
        }

        foreach ((int index, double key) in offers.OrderBy(offer => offer.Key).DistinctBy(offer => offer.Index))
        {
            Assert.Equal((index, key), (heap.RemoveMin(), heap.KeyOf(index)));
            Assert.False(heap.Offer(index, -1));
        }
    }

    [Fact]
    public void An_envelope_is_the_highest_of_its_lines()
    {
        for (int seed = 0; seed < 200; seed++)
        {
            Random random = new(seed);
            (Rational Height, Rational Fall)[] lines =
                [.. Enumerable.Range(0, 1 + (seed % 12)).Select(_ => (random.Draw<Rational>(30), random.Draw<Rational>(6)))];
            LineEnvelope<Rational> envelope = new(new Rational[3 * lines.Length]);
            foreach ((Rational height, Rational fall) in lines.OrderByDescending(line => line.Fall))
            {
                envelope.Add(height, fall);
            }

            foreach (Rational k in random.Draw<Rational>(20, 20))
            {
                Assert.Equal(lines.Max(line => line.Height - (k * line.Fall)), envelope.At(k));
            }
        }
    }
}
