using System.Buffers;
using System.Runtime.CompilerServices;

namespace DueDateKernel.Catalog;

/// <summary>Memory for the length of one solve. An array that is never given back is only garbage.</summary>
internal struct PooledArray<TItem>
{
    // Above this, the pool's powers of two would hold on to too much.
    private const int Most = 1 << 22;

    private TItem[]? _rented;

    /// <summary>An array of at least this length, with any contents.</summary>
    public TItem[] Take(long length) => length switch
    {
        0 => [],
        <= Most => _rented = ArrayPool<TItem>.Shared.Rent((int)length),
        _ => GC.AllocateUninitializedArray<TItem>((int)length),
    };

    public void Return()
    {
        if (_rented is { } rented)
        {
            _rented = null;
            ArrayPool<TItem>.Shared.Return(rented, RuntimeHelpers.IsReferenceOrContainsReferences<TItem>());
        }
    }
}
