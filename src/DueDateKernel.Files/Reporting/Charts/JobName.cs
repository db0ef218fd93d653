namespace DueDateKernel.Files.Reporting.Charts;

/// <summary>A job's name, which can be shortened without losing what tells it from the others on its chart.</summary>
internal sealed class JobName
{
    private const int LongestWord = 16;

    private readonly Rune[] _letters;

    // The places at which some other name parts from this one, the last first.
    private readonly List<int> _forks = [];

    private JobName(string text) => _letters = [.. text.EnumerateRunes()];

    /// <summary>The names of these visible texts, in the same order.</summary>
    public static JobName[] AllOf(IEnumerable<string> texts)
    {
        JobName[] names = [.. texts.Select(text => new JobName(text))];
        JobName[] sorted = [.. names];
        Array.Sort(sorted, (left, right) => left._letters.AsSpan().SequenceCompareTo(right._letters));
        int[] shared = [.. sorted.Zip(sorted.Skip(1), (left, right) => left._letters.CommonPrefixLength(right._letters))];

        // In sorted order, two names share as much as the least of the neighbouring pairs between them.
        foreach ((int index, JobName name) in sorted.Index())
        {
            name.AddForks(shared, index, step: 1);
            name.AddForks(shared, index - 1, step: -1);
            name._forks.Sort((left, right) => right.CompareTo(left));
        }

        return names;
    }

    /// <summary>The name in so many cells: first the letters that differ, then their words, then its beginning.</summary>
    public string Within(int cells)
    {
        if (_letters.Sum(SafeText.Width) <= cells)
        {
            return string.Concat(_letters);
        }

        SortedSet<int> kept = [];
        int used = 1;
        bool Keep(int place)
        {
            bool IsLeftOut(int other) => other >= 0 && other < _letters.Length && !kept.Contains(other);

            // A letter splits an ellipsis in two, shortens it, or takes its place.
            int more = SafeText.Width(_letters[place]) + (IsLeftOut(place - 1) ? 1 : 0) + (IsLeftOut(place + 1) ? 1 : 0) - 1;
            used += used + more <= cells && kept.Add(place) ? more : 0;
            return kept.Contains(place);
        }

        int[] forks = [.. _forks.TakeWhile(Keep)];
        foreach (IEnumerable<int> places in forks.SelectMany(fork => new[] { RestOfWord(fork, 1), RestOfWord(fork, -1) })
            .Append(Enumerable.Range(0, _letters.Length)))
        {
            _ = places.All(Keep);
        }

        return string.Concat(kept.Select(place => (place > 0 && !kept.Contains(place - 1) ? "…" : "") + _letters[place]))
            + (kept.Contains(_letters.Length - 1) ? "" : "…");
    }

    private void AddForks(int[] shared, int first, int step)
    {
        for (int pair = first, least = int.MaxValue; pair >= 0 && pair < shared.Length && least > 0; pair += step)
        {
            if (shared[pair] < least)
            {
                least = shared[pair];
                _forks.Add(Math.Min(least, _letters.Length - 1));
            }
        }
    }

    private IEnumerable<int> RestOfWord(int place, int step) => Enumerable.Range(1, LongestWord)
        .Select(distance => place + (step * distance))
        .TakeWhile(other => other >= 0 && other < _letters.Length && Rune.IsLetterOrDigit(_letters[other]));
}
