using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using CommunityToolkit.HighPerformance;

namespace DueDateKernel;

/// <summary>
/// The scratch memory of one solve. Pass a <see cref="Workspace{T}"/>, which converts implicitly, or build one over
/// memory of your own, such as the stack.
/// </summary>
/// <remarks>
/// Spans are taken off the front and are not cleared. It is passed by value, so whatever a callee takes is free again
/// when the callee returns.
/// </remarks>
/// <typeparam name="T">The number type.</typeparam>
public ref struct Scratch<T>
    where T : struct, INumber<T>
{
    private Workspace<T>? _owner;
    private bool _isReserved;
    private Span<long> _words;
    private Span<T> _numbers;

    /// <summary>Uses fixed memory, which must not overlap anything else that the solve is given.</summary>
    public Scratch(Span<long> words, Span<T> numbers)
    {
        _words = words;
        _numbers = numbers;
        _isReserved = true;
    }

    /// <summary>Uses a workspace, which grows if it is too small.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Scratch<T>(Workspace<T> workspace)
    {
        ArgumentNullException.ThrowIfNull(workspace);
        return new() { _owner = workspace };
    }

    /// <summary>Makes sure of room for everything that will be taken. Only the first call can grow a workspace.</summary>
    /// <exception cref="DueDateException">The memory is fixed and too small.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Reserve(WorkspaceSize size)
    {
        if (!_isReserved && _owner is { } owner)
        {
            if (size.Words > owner.Words.Length || size.Numbers > owner.Numbers.Length)
            {
                owner.Reserve(size);
            }

            _words = owner.Words;
            _numbers = owner.Numbers;
            _isReserved = true;
        }
        else if (size.Words > _words.Length || size.Numbers > _numbers.Length)
        {
            ThrowTooSmall(size, new(_words.Length, _numbers.Length));
        }
    }

    /// <summary>
    /// Reserves room, and keeps every other solve out of the workspace until the claim is disposed. Whatever is given this
    /// scratch in the meantime shares the claim.
    /// </summary>
    /// <exception cref="DueDateException">The memory is fixed and too small.</exception>
    /// <exception cref="InvalidOperationException">Another solve is using the workspace.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public WorkspaceClaim Claim(WorkspaceSize size)
    {
        Reserve(size);
        Workspace<T>? owner = _owner;
        _owner = null;
        return owner is null ? default : new(ref owner.Claims);
    }

    /// <summary>Takes <paramref name="length"/> of the reserved numbers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<T> TakeNumbers(int length)
    {
        Span<T> taken = _numbers[..length];
        _numbers = _numbers[length..];
        return taken;
    }

    /// <summary>Whether <see cref="Reserve"/> would have nothing to do.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal readonly bool Holds(WorkspaceSize size) => _isReserved || _owner is null
        ? size.Words <= _words.Length && size.Numbers <= _numbers.Length
        : size.Words <= _owner.Words.Length && size.Numbers <= _owner.Numbers.Length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Span<long> TakeWords(int length)
    {
        Span<long> taken = _words[..length];
        _words = _words[length..];
        return taken;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Span<int> TakeInts(int length) => TakeWords((length + 1) >> 1).Cast<long, int>()[..length];

    [DoesNotReturn]
    private static void ThrowTooSmall(WorkspaceSize needed, WorkspaceSize given) => throw new DueDateException(
        ErrorCode.BufferTooShort,
        $"The workspace has {given.Words} words and {given.Numbers} numbers, but needs {needed.Words} and {needed.Numbers}.",
        "workspace");
}
