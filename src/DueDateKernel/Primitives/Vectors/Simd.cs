using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace DueDateKernel.Primitives;

/// <summary>What the kernels ask before they choose a path. The compiler folds every answer to a constant.</summary>
internal static class Simd
{
    /// <summary>
    /// Marks a kernel. It is optimised from its first call, since unoptimised vector code is slower than none, and it is not
    /// inlined, so that the compiler's inlining budget goes to the vector operators within it.
    /// </summary>
    public const MethodImplOptions Kernel = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;

    /// <summary>The widest register that the processor runs at full speed, or zero for none.</summary>
    public static int Bits
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Vector512.IsHardwareAccelerated ? 512
            : Vector256.IsHardwareAccelerated ? 256
            : Vector128.IsHardwareAccelerated ? 128
            : 0;
    }

    /// <summary>Whether the kernels serve <typeparamref name="T"/>. Every other type takes their scalar twins.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Serves<T>() => typeof(T) == typeof(double) || typeof(T) == typeof(long);

    /// <summary>The same memory, as another type of the same size.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<TTo> Cast<TFrom, TTo>(Span<TFrom> values) =>
        MemoryMarshal.CreateSpan(ref Unsafe.As<TFrom, TTo>(ref MemoryMarshal.GetReference(values)), values.Length);

    /// <inheritdoc cref="Cast{TFrom, TTo}(Span{TFrom})"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<TTo> Cast<TFrom, TTo>(ReadOnlySpan<TFrom> values) =>
        MemoryMarshal.CreateReadOnlySpan(ref Unsafe.As<TFrom, TTo>(ref MemoryMarshal.GetReference(values)), values.Length);
}
