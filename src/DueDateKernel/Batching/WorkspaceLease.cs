namespace DueDateKernel;

/// <summary>
/// A workspace and a schedule on loan from a <see cref="WorkspacePool{T}"/>. Copy out what you need before you dispose it.
/// </summary>
/// <remarks>It may be held across an <see langword="await"/>. Disposing it again, or a copy of it, does nothing.</remarks>
/// <typeparam name="T">The number type.</typeparam>
public readonly partial struct WorkspaceLease<T> : IDisposable
    where T : struct, INumber<T>
{
    private readonly WorkspacePool<T>.Pair? _pair;
    private readonly long _returns;

    internal WorkspaceLease(WorkspacePool<T>.Pair pair) => (_pair, _returns) = (pair, pair.Returns);

    /// <summary>Scratch memory for one solve at a time.</summary>
    /// <exception cref="ObjectDisposedException">The lease has ended.</exception>
    public Workspace<T> Workspace => Held.Workspace;

    /// <summary>A schedule with room for at least the jobs that were asked for.</summary>
    /// <exception cref="ObjectDisposedException">The lease has ended.</exception>
    public Schedule<T> Schedule => Held.Schedule;

    private WorkspacePool<T>.Pair Held => _pair?.Returns == _returns
        ? _pair
        : throw new ObjectDisposedException(nameof(WorkspaceLease<>), "This lease has ended. Rent another from the pool.");

    /// <summary>Gives both back to the pool.</summary>
    public void Dispose() => _pair?.GiveBack(_returns);
}
