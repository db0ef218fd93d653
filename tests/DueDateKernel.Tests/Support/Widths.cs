using DueDateKernel.Primitives;

namespace DueDateKernel.Tests.Support;

/// <summary>Runs a kernel at a chosen width in bits, where zero is its scalar twin. A missing width is emulated.</summary>
internal static class Widths
{
    public static readonly int[] Vectors = [128, 256, 512];

    public static int Native => Simd.Run<Width, long, int>(default);

    public static TResult Run<TKernel, T, TResult>(int bits, TKernel kernel)
        where TKernel : IKernel<T, TResult>, allows ref struct => bits switch
        {
            0 => kernel.Scalar(),
            128 => kernel.Vectorised<Lanes128<T>, Lanes128<uint>>(),
            256 => kernel.Vectorised<Lanes256<T>, Lanes256<uint>>(),
            512 => kernel.Vectorised<Lanes512<T>, Lanes512<uint>>(),
            _ => throw new ArgumentOutOfRangeException(nameof(bits)),
        };

    private readonly struct Width : IKernel<long, int>
    {
        public int Scalar() => 0;

        public int Vectorised<TVector, TWords>()
            where TVector : struct, IVector<TVector, long>
            where TWords : struct, IVector<TWords, uint> => 64 * TVector.Count;
    }
}
