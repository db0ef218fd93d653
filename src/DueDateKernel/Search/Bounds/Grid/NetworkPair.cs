using DueDateKernel.Primitives;

namespace DueDateKernel.Search;

/// <summary>
/// All the memory of a grid's networks: the current one, the one that it is split into, and the labels of their nodes, which only
/// one of them needs at a time. The arrays grow up to sizes that keep them within a limit, those that they outgrew included.
/// </summary>
internal sealed class NetworkPair
{
    // The first network is the one with the most nodes, since it has them before their links rule most of them out.
    private const int BytesPerFirstNode = 125;
    private const int BytesPerSecondNode = 360;
    private const int BytesPerLink = 38;

    private readonly Network _first;
    private BestTwo[] _forward = [];
    private BestTwo[] _backward = [];
    private int[] _numbers = [];
    private ulong[] _sets = [];

    public NetworkPair(long memoryLimit)
    {
        int Share(int bytes) => (int)Math.Clamp(memoryLimit / bytes, 2, 1 << 28);
        Current = _first = new(this, Share(BytesPerFirstNode), Share(BytesPerLink));
        Spare = new(this, Share(BytesPerSecondNode), Share(BytesPerLink));
    }

    public Network Current { get; private set; }

    public Network Spare { get; private set; }

    public BestTwo[] Forward => _forward;

    public BestTwo[] Backward => _backward;

    /// <summary>A number for each node, for any pass to use.</summary>
    public int[] Numbers => _numbers;

    /// <summary>A word for each node, for any pass to use.</summary>
    public ulong[] Sets => _sets;

    /// <summary>
    /// Makes an array long enough. A large one goes to its greatest length at once, which takes no memory until it is used.
    /// </summary>
    public static void Grow<TItem>(ref TItem[] items, int needed, int most) =>
        Extend(ref items, needed <= items.Length ? needed : 64L * needed > most ? most : 4 * needed);

    /// <summary>Makes the larger network the current one.</summary>
    public Network Reset() => Current == _first ? Current : Swap();

    public Network Swap() => ((Current, Spare) = (Spare, Current)).Item1;

    public void ReserveLabels(int nodes)
    {
        Extend(ref _forward, nodes);
        Extend(ref _backward, nodes);
        Extend(ref _numbers, nodes);
        Extend(ref _sets, nodes);
    }

    private static void Extend<TItem>(ref TItem[] items, int length)
    {
        if (length > items.Length)
        {
            TItem[] larger = GC.AllocateUninitializedArray<TItem>(length);
            items.CopyTo(larger, 0);
            items = larger;
        }
    }
}
