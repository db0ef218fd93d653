namespace DueDateKernel.Sequencing;

/// <summary>The size of a <see cref="MakespanTree{T}"/>, which does not depend on the number type.</summary>
internal static class MakespanTree
{
    public static WorkspaceSize WorkspaceFor(int jobCount) => WorkspaceSize.OfNumbers(Leaves(jobCount), 4);

    public static int Leaves(int jobCount) => (int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(jobCount, 1));
}

/// <summary>When a shrinking set of jobs can be finished, and where its last busy block begins, each in O(log n).</summary>
/// <remarks>A node covers a range of arrivals, and holds their total work and the time at which they alone would end.</remarks>
internal readonly ref struct MakespanTree<T>
    where T : struct, INumber<T>
{
    private readonly Span<T> _work;
    private readonly Span<T> _ends;

    public MakespanTree(ReadOnlySpan<T> durations, Arrivals<T> arrivals, scoped ref Scratch<T> scratch)
    {
        int leaves = MakespanTree.Leaves(durations.Length);
        _work = scratch.TakeNumbers(2 * leaves);
        _ends = scratch.TakeNumbers(2 * leaves);
        _work.Clear();
        _ends.Fill(NoJobs);
        for (int arrival = 0; arrival < durations.Length; arrival++)
        {
            _work[leaves + arrival] = durations[arrivals.Jobs[arrival]];
            _ends[leaves + arrival] = arrivals.Times[arrival] + _work[leaves + arrival];
        }

        for (int node = leaves - 1; node > 0; node--)
        {
            Refresh(node);
        }
    }

    public T Makespan => _ends[1];

    // Below every real end, even after the work to its right is added.
    private static T NoJobs => -T.One;

    /// <summary>The latest arrival from which the machine is busy until the makespan.</summary>
    public int FirstOfLastBlock()
    {
        int node = 1;
        while (node < _ends.Length / 2)
        {
            int right = (2 * node) + 1;
            node = _ends[right] >= _ends[node] ? right : right - 1;
        }

        return node - (_ends.Length / 2);
    }

    public void Remove(int arrival)
    {
        int node = (_ends.Length / 2) + arrival;
        (_work[node], _ends[node]) = (T.Zero, NoJobs);
        for (node /= 2; node > 0; node /= 2)
        {
            Refresh(node);
        }
    }

    private void Refresh(int node)
    {
        (int left, int right) = (2 * node, (2 * node) + 1);
        _work[node] = _work[left] + _work[right];
        _ends[node] = T.MaxNative(_ends[left] + _work[right], _ends[right]);
    }
}
