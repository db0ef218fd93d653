using System.Runtime.CompilerServices;

namespace DueDateKernel.Search;

/// <summary>What a job costs by its completion, once the parameters are fixed. Every objective is made of this shape.</summary>
/// <param name="From">Before this the job is early.</param>
/// <param name="Until">After this it is tardy.</param>
/// <param name="EarlyRate">The cost of a unit of earliness.</param>
/// <param name="LateRate">The cost of a unit of tardiness.</param>
/// <param name="LateFee">The cost of being tardy at all.</param>
internal readonly record struct CompletionCost<T>(T From, T Until, T EarlyRate, T LateRate, T LateFee = default)
    where T : struct, INumber<T>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T At(T end)
    {
        T cost = T.MaxNative(T.Zero, T.MaxNative(EarlyRate * (From - end), LateRate * (end - Until)));
        return LateFee > T.Zero && end > Until ? cost + LateFee : cost;
    }

    /// <summary>The right derivative, without the fee.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T SlopeAfter(T end) => end >= Until ? LateRate : end >= From ? T.Zero : -EarlyRate;

    /// <summary>The left derivative, without the fee.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T SlopeBefore(T end) => end > Until ? LateRate : end > From ? T.Zero : -EarlyRate;
}
