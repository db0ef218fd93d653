using System.Runtime.CompilerServices;

namespace DueDateKernel.Primitives;

/// <summary>
/// A priority queue of distinct small integers: a bit for each, under a 64-way tree that marks the words in use.
/// </summary>
/// <remarks>It compares nothing, so it avoids the mispredicted branches that dominate a binary heap.</remarks>
internal readonly ref struct RankQueue
{
    // Laid out like a heap: word 0 is the root, and the children of word w are the words 64w + 1 to 64w + 64.
    private readonly Span<long> _words;
    private readonly int _firstLeaf;

    /// <summary>An empty queue for the ranks below <paramref name="capacity"/>, over <see cref="WordsFor"/> words.</summary>
    public RankQueue(Span<long> words, int capacity)
    {
        words.Clear();
        _words = words;
        _firstLeaf = FirstLeaf(capacity);
    }

    public bool IsEmpty => _words[0] == 0;

    public static int WordsFor(int capacity) => FirstLeaf(capacity) + (capacity >> 6) + 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int rank)
    {
        unchecked
        {
            int word = _firstLeaf + (rank >> 6);
            _words[word] |= 1L << rank;
            while (word > 0)
            {
                word--;
                _words[word >> 6] |= 1L << word;
                word >>= 6;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int RemoveMin()
    {
        unchecked
        {
            int word = 0;
            while (word < _firstLeaf)
            {
                word = (word << 6) + 1 + BitOperations.TrailingZeroCount(_words[word]);
            }

            long bits = _words[word];
            int rank = ((word - _firstLeaf) << 6) + BitOperations.TrailingZeroCount(bits);
            _words[word] = bits &= bits - 1;

            // The path follows the lowest bit of every word, and that bit goes when the word below it has emptied.
            while (word > 0)
            {
                word = (word - 1) >> 6;
                long emptied = bits == 0 ? 1 : 0;
                bits = _words[word];
                _words[word] = bits &= bits - emptied;
            }

            return rank;
        }
    }

    private static int FirstLeaf(int capacity)
    {
        int first = 0;
        for (long ranks = 64; ranks < capacity; ranks *= 64)
        {
            first = (first * 64) + 1;
        }

        return first;
    }
}
