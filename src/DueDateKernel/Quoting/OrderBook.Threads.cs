using System.Runtime.CompilerServices;
using DueDateKernel.Quoting;

namespace DueDateKernel;

// Changes, and all calls on a plan, hold a lock. Inquiries of a plain book write nothing, not even a reader's count: they read
// the tree, and then check that its stamp has stood still (a sequence lock).
public sealed partial class OrderBook<T>
{
    private const int TriesWithoutLock = 12;

    private SpinLock _gate = new(enableThreadOwnerTracking: false);

    // Odd while the tree is being written.
    private long _stamp;

    // The thread that is in the journal, or 0.
    private int _journalThread;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private LockScope Lock()
    {
        if (_journalThread != 0)
        {
            RefuseReentry();
        }

        return new(ref _gate);
    }

    private void RefuseReentry()
    {
        if (_journalThread == Environment.CurrentManagedThreadId)
        {
            throw new InvalidOperationException("A journal must not call its book, which is in the middle of a change.");
        }
    }

    /// <summary>Takes the lock, and brings the book to the time of its clock.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private LockScope LockNow()
    {
        LockScope scope = Lock();
        if (_clock is not null)
        {
            FollowClockOrUnlock(scope);
        }

        return scope;
    }

    private void FollowClockOrUnlock(LockScope scope)
    {
        try
        {
            FollowClock();
        }
        catch
        {
            scope.Dispose();
            throw;
        }
    }

    /// <summary>Asks the tree. False if the book is not plain.</summary>
    private bool TryAskTree<TAnswer>(Func<PromiseTree<T>, T, TAnswer> ask, T argument, out TAnswer answer)
        where TAnswer : struct
    {
        for (SpinWait wait = default; wait.Count < TriesWithoutLock; wait.SpinOnce(sleep1Threshold: -1))
        {
            long stamp = Volatile.Read(ref _stamp);
            if (_plan is not null)
            {
                answer = default;
                return false;
            }

            try
            {
                answer = (stamp & 1) == 0 ? ask(_tree, argument) : default;
                if (IsCurrent(stamp))
                {
                    return true;
                }
            }
            catch (Exception) when (!IsCurrent(stamp))
            {
                // A number that was half written may throw anything. The next try reads it whole.
            }
        }

        // Changes are coming too fast to read between them, so this inquiry takes the lock.
        using LockScope scope = Lock();
        answer = _plan is null ? ask(_tree, argument) : default;
        return _plan is null;
    }

    private bool IsCurrent(long stamp)
    {
        Volatile.ReadBarrier();
        return (stamp & 1) == 0 && Volatile.Read(ref _stamp) == stamp;
    }

    /// <summary>Marks the time in which the tree is written. Its caller holds the lock.</summary>
    private readonly ref struct Writing
    {
        private readonly ref long _stamp;

        public Writing(OrderBook<T> book)
        {
            _stamp = ref book._stamp;
            Volatile.Write(ref _stamp, _stamp + 1);
            Volatile.WriteBarrier();
        }

        public void Dispose() => Volatile.Write(ref _stamp, _stamp + 1);
    }
}
