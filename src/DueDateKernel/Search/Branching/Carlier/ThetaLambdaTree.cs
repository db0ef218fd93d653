namespace DueDateKernel.Search;

/// <summary>
/// The earliest end of a changing set of jobs, alone and with the worst one of some optional jobs, each change in O(log n)
/// (Vilím's Θ-Λ tree). The leaves stand in order of release.
/// </summary>
internal sealed class ThetaLambdaTree<T>(int jobCount)
    where T : struct, INumber<T>
{
    private const int NoJob = -1;

    private readonly Node[] _nodes = new Node[2 * (int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(jobCount, 1))];
    private Node _empty;

    /// <summary>The earliest end of the jobs in the set.</summary>
    public T End => _nodes[1].End;

    /// <summary>The earliest end with the optional job that delays it most. The job is negative if none delays it.</summary>
    public (T End, int Job) WithOptional => _nodes[1].LatestEnd;

    /// <summary>Empties the set. No job is released before <paramref name="floor"/>.</summary>
    public void Clear(T floor)
    {
        _empty = new(T.Zero, floor, (T.Zero, NoJob), (floor, NoJob));
        _nodes.AsSpan().Fill(_empty);
    }

    public void Add(int leaf, T release, T duration) =>
        Set(leaf, new(duration, release + duration, (duration, NoJob), (release + duration, NoJob)));

    public void MakeOptional(int leaf, int job, T release, T duration) =>
        Set(leaf, _empty with { MostWork = (duration, job), LatestEnd = (release + duration, job) });

    public void Remove(int leaf) => Set(leaf, _empty);

    private static (T, int) Plus((T Value, int Job) one, T more) => (one.Value + more, one.Job);

    private static (T, int) Greater((T Value, int Job) one, (T Value, int Job) other) => one.Value > other.Value ? one : other;

    private void Set(int leaf, Node node)
    {
        int index = (_nodes.Length / 2) + leaf;
        _nodes[index] = node;
        for (index /= 2; index > 0; index /= 2)
        {
            ref Node left = ref _nodes[2 * index];
            ref Node right = ref _nodes[(2 * index) + 1];
            _nodes[index] = new(
                left.Work + right.Work,
                T.MaxNative(left.End + right.Work, right.End),
                Greater(Plus(left.MostWork, right.Work), Plus(right.MostWork, left.Work)),
                Greater(Greater(Plus(left.LatestEnd, right.Work), Plus(right.MostWork, left.End)), right.LatestEnd));
        }
    }

    private readonly record struct Node(T Work, T End, (T Value, int Job) MostWork, (T Value, int Job) LatestEnd);
}
