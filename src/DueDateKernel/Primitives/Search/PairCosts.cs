using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace DueDateKernel.Primitives;

/// <summary>
/// Adds factor·(min(α_i·p_j, α_j·p_i) + min(β_i·p_j, β_j·p_i)) to every slope i, for one job j: what the pair costs when
/// both are early, and when both are tardy. Nothing is summed across lanes, so every width gives the same bits.
/// </summary>
internal readonly struct PairCosts(double[] durations, double[] alpha, double[] beta)
{
    public void Add(int job, double factor, Span<double> slopes) =>
        Scalar(job, factor, slopes, from: Simd.Run<WholeVectors, double, int>(new(this, job, factor, slopes)));

    public void Scalar(int job, double factor, Span<double> slopes, int from)
    {
        for (int i = from; i < slopes.Length; i++)
        {
            double early = double.MinNative(alpha[i] * durations[job], alpha[job] * durations[i]);
            double tardy = double.MinNative(beta[i] * durations[job], beta[job] * durations[i]);
            slopes[i] += (early + tardy) * factor;
        }
    }

    [MethodImpl(Simd.Kernel)]
    private int Vectorised<TVector>(int job, double factor, Span<double> slopes)
        where TVector : struct, IVector<TVector, double>
    {
        ref double p = ref MemoryMarshal.GetReference(durations.AsSpan(0, slopes.Length));
        ref double a = ref MemoryMarshal.GetReference(alpha.AsSpan(0, slopes.Length));
        ref double b = ref MemoryMarshal.GetReference(beta.AsSpan(0, slopes.Length));
        ref double slope = ref MemoryMarshal.GetReference(slopes);
        (TVector ownP, TVector factors) = (TVector.Create(durations[job]), TVector.Create(factor));
        (TVector ownAlpha, TVector ownBeta) = (TVector.Create(alpha[job]), TVector.Create(beta[job]));
        int i = 0;
        for (; i <= slopes.Length - TVector.Count; i += TVector.Count)
        {
            TVector early = TVector.Min(TVector.Load(ref a, i) * ownP, ownAlpha * TVector.Load(ref p, i));
            TVector tardy = TVector.Min(TVector.Load(ref b, i) * ownP, ownBeta * TVector.Load(ref p, i));
            (TVector.Load(ref slope, i) + ((early + tardy) * factors)).Store(ref slope, i);
        }

        return i;
    }

    /// <summary>Does the whole vectors, and returns where the rest begins.</summary>
    internal readonly ref struct WholeVectors(PairCosts costs, int job, double factor, Span<double> slopes) : IKernel<double, int>
    {
        private readonly Span<double> _slopes = slopes;

        public int Scalar() => 0;

        public int Vectorised<TVector, TWords>()
            where TVector : struct, IVector<TVector, double>
            where TWords : struct, IVector<TWords, uint> => costs.Vectorised<TVector>(job, factor, _slopes);
    }
}
