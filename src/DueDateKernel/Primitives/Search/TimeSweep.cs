using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace DueDateKernel.Primitives;

/// <summary>
/// The cheapest ways to fill the time from 0 to each t with jobs, of which none follows itself. It keeps the best way and the
/// best that ends with another job, since one of those two suits any next job.
/// </summary>
internal sealed class TimeSweep(int horizon, int mostPieces)
{
    // A vector may begin before time 0 and end after the horizon.
    private const int Margin = 8;

    // The pieces that matter are picked out once for so many steps. It is a multiple of every vector's length.
    private const int Stretch = 64;

    private readonly double[] _best = Unreached(horizon);
    private readonly double[] _second = Unreached(horizon);
    private readonly double[] _last = Unreached(horizon);
    private readonly SweepPiece[] _active = new SweepPiece[mostPieces];

    /// <summary>The cheapest two ways to <paramref name="time"/>, as of the last run.</summary>
    public BestTwo this[int time]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => unchecked(new() { Best = _best[time + Margin], Second = _second[time + Margin], Via = _last[time + Margin] });
    }

    /// <summary>Returns the least cost of the horizon. Pieces come by falling duration, and a tie goes to the first.</summary>
    public double Run(ReadOnlySpan<SweepPiece> pieces) => Simd.Run<Pass, double, double>(new(this, pieces));

    private static double[] Unreached(int horizon)
    {
        double[] values = new double[horizon + 1 + (2 * Margin)];
        Array.Fill(values, double.PositiveInfinity);
        return values;
    }

    [MethodImpl(Simd.Kernel)]
    private double Scalar(ReadOnlySpan<SweepPiece> pieces)
    {
        _best[Margin] = 0;
        for (int from = 1; from <= horizon; from += Stretch)
        {
            ReadOnlySpan<SweepPiece> active = Activate(pieces, from);
            for (int time = from; time <= Math.Min(horizon, from + Stretch - 1); time++)
            {
                _best[time + Margin] = _second[time + Margin] = _last[time + Margin] = double.PositiveInfinity;
                Extend(active, time);
            }
        }

        return this[horizon].Best;
    }

    // The lanes are consecutive times. A job as long as a vector starts at times that are settled, so its lanes are independent.
    // The few shorter jobs follow one time after another.
    [MethodImpl(Simd.Kernel)]
    private double Vectorised<TVector>(ReadOnlySpan<SweepPiece> pieces)
        where TVector : struct, IVector<TVector, double>
    {
        _best[Margin] = 0;
        for (int from = 1; from <= horizon; from += Stretch)
        {
            ReadOnlySpan<SweepPiece> active = Activate(pieces, from);
            int longCount = active.Length;
            while (longCount > 0 && active[longCount - 1].Duration < TVector.Count)
            {
                longCount--;
            }

            for (int time = from; time <= Math.Min(horizon, from + Stretch - 1); time += TVector.Count)
            {
                Fill<TVector>(active[..longCount], time);
                for (int lane = 0; lane < TVector.Count && longCount < active.Length; lane++)
                {
                    Extend(active[longCount..], time + lane);
                }
            }
        }

        return this[horizon].Best;
    }

    [MethodImpl(Simd.Kernel)]
    private ReadOnlySpan<SweepPiece> Activate(ReadOnlySpan<SweepPiece> pieces, int from)
    {
        int count = 0;
        foreach (ref readonly SweepPiece piece in pieces)
        {
            if (piece.First < from + Stretch && piece.Last >= from)
            {
                // These keep the unchecked loads within the arrays.
                ArgumentOutOfRangeException.ThrowIfNegativeOrZero(piece.Duration);
                ArgumentOutOfRangeException.ThrowIfLessThan(piece.First, piece.Duration);
                _active[count++] = piece;
            }
        }

        return _active.AsSpan(0, count);
    }

    [MethodImpl(Simd.Kernel)]
    private void Fill<TVector>(ReadOnlySpan<SweepPiece> pieces, int time)
        where TVector : struct, IVector<TVector, double>
    {
        unchecked
        {
            ref double bests = ref At(_best, time);
            ref double seconds = ref At(_second, time);
            ref double lasts = ref At(_last, time);
            (TVector infinity, TVector times) = (TVector.Create(double.PositiveInfinity), TVector.Indices + TVector.Create(time));
            (TVector best, TVector second, TVector last, int end) = (infinity, infinity, infinity, time + TVector.Count - 1);
            foreach (ref readonly SweepPiece piece in pieces)
            {
                TVector cost = TVector.Create(piece.Cost.AtZero) + (TVector.Create(piece.Cost.Slope) * times);
                if (time < piece.First || end > piece.Last)
                {
                    if (end < piece.First || time > piece.Last)
                    {
                        continue;
                    }

                    cost = TVector.Select(TVector.LessThan(times, TVector.Create(piece.First)), infinity, cost);
                    cost = TVector.Select(TVector.LessThan(TVector.Create(piece.Last), times), infinity, cost);
                }

                nint start = -piece.Duration;
                TVector repeats = TVector.Equal(TVector.Load(ref lasts, start), TVector.Create(piece.Avoids));
                cost += TVector.Select(repeats, TVector.Load(ref seconds, start), TVector.Load(ref bests, start));
                last = TVector.Select(TVector.LessThan(cost, best), TVector.Create(piece.Job), last);
                second = TVector.Min(second, TVector.Max(best, cost));
                best = TVector.Min(best, cost);
            }

            best.Store(ref bests, 0);
            second.Store(ref seconds, 0);
            last.Store(ref lasts, 0);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Extend(ReadOnlySpan<SweepPiece> pieces, int time)
    {
        BestTwo reach = this[time];
        foreach (ref readonly SweepPiece piece in pieces)
        {
            if (time >= piece.First && time <= piece.Last)
            {
                reach.Offer(this[unchecked(time - piece.Duration)].Avoiding(piece.Avoids) + piece.Cost.At(time), piece.Job);
            }
        }

        (At(_best, time), At(_second, time), At(_last, time)) = (reach.Best, reach.Second, reach.Via);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref double At(double[] values, int time) =>
        ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(values), unchecked(time + Margin));

    /// <summary>One run, for <see cref="Simd.Run"/> to choose its width.</summary>
    internal readonly ref struct Pass(TimeSweep sweep, ReadOnlySpan<SweepPiece> pieces) : IKernel<double, double>
    {
        private readonly ReadOnlySpan<SweepPiece> _pieces = pieces;

        public double Scalar() => sweep.Scalar(_pieces);

        public double Vectorised<TVector, TWords>()
            where TVector : struct, IVector<TVector, double>
            where TWords : struct, IVector<TWords, uint> => sweep.Vectorised<TVector>(_pieces);
    }
}
