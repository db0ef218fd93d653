namespace DueDateKernel.Primitives;

/// <summary>
/// A computation with its arguments, in a vector form for any width and a scalar twin that gives the same bits.
/// <see cref="Simd.Run"/> chooses between them.
/// </summary>
/// <typeparam name="T">What a lane holds.</typeparam>
/// <typeparam name="TResult">What the computation returns.</typeparam>
internal interface IKernel<T, out TResult>
{
    TResult Scalar();

    /// <typeparam name="TVector">A register of values.</typeparam>
    /// <typeparam name="TWords">The same register, seen as 32-bit words.</typeparam>
    TResult Vectorised<TVector, TWords>()
        where TVector : struct, IVector<TVector, T>
        where TWords : struct, IVector<TWords, uint>;
}
