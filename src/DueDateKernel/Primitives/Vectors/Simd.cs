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

    /// <summary>Runs a kernel on the widest register that the processor runs at full speed, or on none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TResult Run<TKernel, T, TResult>(TKernel kernel)
        where TKernel : IKernel<T, TResult>, allows ref struct =>
        !Vector128<T>.IsSupported || !Vector128.IsHardwareAccelerated ? kernel.Scalar()
        : Vector512.IsHardwareAccelerated ? kernel.Vectorised<Lanes512<T>, Lanes512<uint>>()
        : Vector256.IsHardwareAccelerated ? kernel.Vectorised<Lanes256<T>, Lanes256<uint>>()
        : kernel.Vectorised<Lanes128<T>, Lanes128<uint>>();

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
