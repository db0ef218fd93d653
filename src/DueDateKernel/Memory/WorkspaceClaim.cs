using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace DueDateKernel;

/// <summary>One solve's sole use of a workspace, from <see cref="Scratch{T}.Claim"/>. Disposing it frees the workspace.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly ref struct WorkspaceClaim
{
    // Null for fixed memory, and within another claim.
    private readonly ref int _claims;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal WorkspaceClaim(ref int claims)
    {
        if (Interlocked.Exchange(ref claims, 1) != 0)
        {
            ThrowInUse();
        }

        _claims = ref claims;
    }

    /// <summary>Frees the workspace.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Dispose()
    {
        if (!Unsafe.IsNullRef(ref _claims))
        {
            Volatile.Write(ref _claims, 0);
        }
    }

    [DoesNotReturn]
    private static void ThrowInUse() => throw new InvalidOperationException(
        "Another solve is using this workspace. Give each thread its own, or rent one for each solve from a WorkspacePool.");
}
