namespace DueDateKernel.Precedence;

/// <summary>Two parts of an order: in series, all of the first before all of the second, or in parallel.</summary>
internal readonly record struct Composition(int First, int Second, bool InSeries);

/// <summary>
/// A series-parallel order as a binary tree. Node j below <paramref name="JobCount"/> is job j, and node JobCount + i is
/// composition i. Children come before their parents, so a loop does what would otherwise recurse.
/// </summary>
internal sealed record DecompositionTree(int JobCount, Composition[] Compositions)
{
    public int NodeCount => JobCount + Compositions.Length;

    /// <summary>
    /// Numbers the jobs from left to right, optionally with every parallel composition mirrored. One job precedes another
    /// exactly when it has the lower number both ways.
    /// </summary>
    /// <param name="mirrored">Whether to mirror.</param>
    /// <param name="scratch">Two ints for each node. The numbers are returned in it.</param>
    public Span<int> Number(bool mirrored, Span<int> scratch)
    {
        Span<int> size = scratch[..NodeCount];
        size[..JobCount].Fill(1);
        for (int i = 0; i < Compositions.Length; i++)
        {
            size[JobCount + i] = size[Compositions[i].First] + size[Compositions[i].Second];
        }

        Span<int> number = scratch.Slice(NodeCount, NodeCount);
        number.Clear();
        for (int i = Compositions.Length - 1; i >= 0; i--)
        {
            (int left, int right, bool inSeries) = Compositions[i];
            (left, right) = mirrored && !inSeries ? (right, left) : (left, right);
            number[left] = number[JobCount + i];
            number[right] = number[left] + size[left];
        }

        return number;
    }
}
