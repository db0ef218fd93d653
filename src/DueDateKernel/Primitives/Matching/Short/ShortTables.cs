using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace DueDateKernel.Primitives;

/// <summary>The stack memory of <see cref="ShortMatching{T}"/>, aligned so that no vector straddles two cache lines.</summary>
/// <typeparam name="TSize">Has a byte for each job that there may be.</typeparam>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly unsafe struct ShortTables<TSize>(ShortTables<TSize>.Room* room)
    where TSize : unmanaged
{
    private const int Alignment = Memory.CacheLine;

    /// <summary>The rank of each position, the lightest first, in the low word of a long.</summary>
    public long* Ranks { get; } = unchecked((long*)(((nint)room + Alignment) & -Alignment));

    /// <summary>The weight of each position, and once it is filled the duration of its job.</summary>
    public double* Weights => unchecked((double*)Ranks + sizeof(TSize));

    /// <summary>The sorted words of <see cref="LongestFirst{T, TSize}"/>.</summary>
    public uint* Words => unchecked((uint*)(Ranks + (2 * sizeof(TSize))));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public nuint JobAt(nint first, int lane) => unchecked(Words[*(uint*)(Ranks + first + lane)] & (uint)(sizeof(TSize) - 1));

    /// <summary>The job that so many are longer than.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public nuint JobOfRank(nint rank) => unchecked(Words[rank] & (uint)(sizeof(TSize) - 1));

    public struct Room
    {
        public InlineArray8<TSize> Ranks;
        public InlineArray8<TSize> Weights;
        public InlineArray4<TSize> Words;

        // For the alignment, and for loads and stores that pass the last word.
        public InlineArray2<Vector512<byte>> Slack;
    }
}

[InlineArray(32)]
internal struct Bytes32
{
    private byte _first;
}

[InlineArray(128)]
internal struct Bytes128
{
    private byte _first;
}

[InlineArray(2048)]
internal struct Bytes2048
{
    private byte _first;
}
