using DueDateKernel.Primitives;

namespace DueDateKernel.Search;

/// <summary>
/// Finds jobs that must follow others if no job is to be as late as a limit, and raises their releases, in O(n log n).
/// Run on the negated due dates as releases and the negated releases as due dates, it lowers due dates instead.
/// </summary>
internal sealed class EdgeFinder<T>(T[] durations)
    where T : struct, INumber<T>
{
    private readonly ThetaLambdaTree<T> _tree = new(durations.Length);
    private readonly Workspace<T> _workspace = new(IndexSort.WorkspaceFor(durations.Length));
    private readonly T[] _raised = new T[durations.Length];
    private readonly T[] _keys = new T[durations.Length];
    private readonly int[] _leaves = new int[durations.Length];
    private readonly int[] _order = new int[durations.Length];
    private readonly int[] _byLatestStart = new int[durations.Length];

    /// <summary>About how many operations a call takes.</summary>
    public long Work => 300 + (durations.Length * (30L + (30 * BitOperations.Log2((uint)durations.Length))));

    /// <summary>Whether a release has risen, or <see langword="null"/> if every schedule reaches the limit.</summary>
    public bool? Raise(T[] releases, T[] dueDates, T limit)
    {
        IndexSort.Ascending<T>(releases, _order, _workspace);
        T floor = releases[_order[0]];
        for (int leaf = 0; leaf < _order.Length; leaf++)
        {
            _leaves[_order[leaf]] = leaf;
        }

        releases.CopyTo(_raised, 0);
        _tree.Clear(floor);
        FollowPairs(releases, dueDates, limit);
        if (!FollowSets(releases, dueDates, limit))
        {
            return null;
        }

        bool hasRisen = !_raised.AsSpan().SequenceEqual(releases);
        _raised.CopyTo(releases, 0);
        return hasRisen;
    }

    // A job follows each other one that would be too late after it. This leaves every job in the tree.
    private void FollowPairs(T[] releases, T[] dueDates, T limit)
    {
        Elementwise.Add<T>(releases, durations, _keys);
        IndexSort.Ascending<T>(_keys, _order, _workspace);
        for (int job = 0; job < _keys.Length; job++)
        {
            _keys[job] = dueDates[job] - durations[job];
        }

        IndexSort.Ascending<T>(_keys, _byLatestStart, _workspace);
        int added = 0;
        foreach (int job in _order)
        {
            T end = releases[job] + durations[job];
            for (; added < _order.Length && end - _keys[_byLatestStart[added]] >= limit; added++)
            {
                Add(_byLatestStart[added], releases);
            }

            bool isInTree = end - _keys[job] >= limit;
            if (isInTree)
            {
                _tree.Remove(_leaves[job]);
            }

            _raised[job] = T.Max(_raised[job], _tree.End);
            if (isInTree)
            {
                Add(job, releases);
            }
        }

        foreach (int job in _byLatestStart.AsSpan(added))
        {
            Add(job, releases);
        }
    }

    // A job follows all those due by some date if it cannot end by then together with them.
    private bool FollowSets(T[] releases, T[] dueDates, T limit)
    {
        IndexSort.Descending<T>(dueDates, _order, _workspace);
        foreach (int last in _order)
        {
            if (_tree.End - dueDates[last] >= limit)
            {
                return false;
            }

            while (_tree.WithOptional is (T end, int job and >= 0) && end - dueDates[last] >= limit)
            {
                _raised[job] = T.Max(_raised[job], _tree.End);
                _tree.Remove(_leaves[job]);
            }

            _tree.MakeOptional(_leaves[last], last, releases[last], durations[last]);
        }

        return true;
    }

    private void Add(int job, T[] releases) => _tree.Add(_leaves[job], releases[job], durations[job]);
}
