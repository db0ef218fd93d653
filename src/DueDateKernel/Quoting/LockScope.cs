using System.Runtime.CompilerServices;

namespace DueDateKernel.Quoting;

/// <summary>
/// Holds a book's lock until it is disposed. It is not re-entrant. A <see cref="Lock"/> would look up its thread each time,
/// which is a fifth of a small change; a spin lock that is held for long lets its waiters sleep too.
/// </summary>
internal readonly ref struct LockScope
{
    private readonly ref SpinLock _gate;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LockScope(ref SpinLock gate)
    {
        bool isTaken = false;
        gate.Enter(ref isTaken);
        _gate = ref gate;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Dispose() => _gate.Exit(useMemoryBarrier: false);
}
