using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace DueDateKernel.Primitives;

/// <summary>Finds the first index with the least (½ − share)·slope among those whose tabu has run out, or −1.</summary>
internal readonly struct FlipChoice(double[] slopes, double[] shares, double[] tabuUntil)
{
    public int Best(double now) => Simd.Run<At, double, int>(new(this, now));

    private int Scalar(double now, int from = 0, double least = double.PositiveInfinity, int chosen = -1)
    {
        for (int i = from; i < slopes.Length; i++)
        {
            double change = (0.5 - shares[i]) * slopes[i];
            (least, chosen) = change < least && tabuUntil[i] <= now ? (change, i) : (least, chosen);
        }

        return chosen;
    }

    /// <summary>Each lane keeps its own least change and the index of it, so the loop has no branch.</summary>
    [MethodImpl(Simd.Kernel)]
    private int Vectorised<TVector>(double now)
        where TVector : struct, IVector<TVector, double>
    {
        ref double slope = ref MemoryMarshal.GetArrayDataReference(slopes);
        ref double share = ref MemoryMarshal.GetReference(shares.AsSpan(0, slopes.Length));
        ref double until = ref MemoryMarshal.GetReference(tabuUntil.AsSpan(0, slopes.Length));
        (TVector half, TVector nows, TVector step) = (TVector.Create(0.5), TVector.Create(now), TVector.Create(TVector.Count));
        TVector infinity = TVector.Create(double.PositiveInfinity);
        (TVector leasts, TVector chosen, TVector indices) = (infinity, TVector.Create(-1), TVector.Indices);
        int i = 0;
        for (; i <= slopes.Length - TVector.Count; i += TVector.Count, indices += step)
        {
            TVector changes = (half - TVector.Load(ref share, i)) * TVector.Load(ref slope, i);
            changes = TVector.Select(TVector.LessThanOrEqual(TVector.Load(ref until, i), nows), changes, infinity);
            chosen = TVector.Select(TVector.LessThan(changes, leasts), indices, chosen);
            leasts = TVector.Min(changes, leasts);
        }

        double least = leasts.Least();
        double first = TVector.Select(TVector.LessThanOrEqual(leasts, TVector.Create(least)), chosen, infinity).Least();
        return Scalar(now, i, least, (int)first);
    }

    internal readonly struct At(FlipChoice choice, double now) : IKernel<double, int>
    {
        public int Scalar() => choice.Scalar(now);

        public int Vectorised<TVector, TWords>()
            where TVector : struct, IVector<TVector, double>
            where TWords : struct, IVector<TWords, uint> => choice.Vectorised<TVector>(now);
    }
}
