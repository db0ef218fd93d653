using DueDateKernel.Quoting;

namespace DueDateKernel;

// Changes take turns under a lock. Inquiries write nothing, not even a reader's count: they read the tree, and then check that
// its version has stood still (a sequence lock). A lineup is immutable and needs no such check.
public sealed partial class OrderBook<T>
{
    private const int TriesWithoutLock = 12;

    private SpinLock _gate = new(enableThreadOwnerTracking: false);

    // Odd while a change is being written.
    private long _version;

    // The tree's orders as a lineup, for inquiries with releases or arcs. It lasts until the next change.
    private volatile Lineup<T>? _treeAsLineup;

    /// <summary>Asks the tree. False if a lineup holds the orders.</summary>
    private bool TryAskTree<TAnswer>(Func<PromiseTree<T>, T, TAnswer> ask, T argument, out TAnswer answer)
        where TAnswer : struct
    {
        for (SpinWait wait = default; wait.Count < TriesWithoutLock; wait.SpinOnce(sleep1Threshold: -1))
        {
            long version = Volatile.Read(ref _version);
            if (_lineup is not null)
            {
                answer = default;
                return false;
            }

            try
            {
                answer = (version & 1) == 0 ? ask(_tree, argument) : default;
                if (IsCurrent(version))
                {
                    return true;
                }
            }
            catch (Exception) when (!IsCurrent(version))
            {
                // A number that was half written may throw anything. The next try reads it whole.
            }
        }

        // Changes are coming too fast to read between them, so this inquiry takes a turn of its own.
        using Turn turn = new(ref _gate);
        answer = _lineup is null ? ask(_tree, argument) : default;
        return _lineup is null;
    }

    private bool IsCurrent(long version)
    {
        Volatile.ReadBarrier();
        return (version & 1) == 0 && Volatile.Read(ref _version) == version;
    }

    private Lineup<T> AsLineup()
    {
        if ((_lineup ?? _treeAsLineup) is { } ready)
        {
            return ready;
        }

        using Turn turn = new(ref _gate);
        return AsLineupInTurn();
    }

    private Lineup<T> AsLineupInTurn() => _lineup ?? (_treeAsLineup ??= ListTree());

    private Lineup<T> ListTree()
    {
        var orders = new BookedOrder<T>[_tree.Count];
        _tree.List(orders, onlyLate: false);
        return new(orders, _tree.Machine);
    }

    /// <summary>Marks the time in which a change is written. Its caller holds the lock.</summary>
    private readonly ref struct Writing
    {
        private readonly ref long _version;

        public Writing(OrderBook<T> book)
        {
            _version = ref book._version;
            Volatile.Write(ref _version, _version + 1);
            Volatile.WriteBarrier();
            book._treeAsLineup = null;
        }

        public void Dispose() => Volatile.Write(ref _version, _version + 1);
    }
}
