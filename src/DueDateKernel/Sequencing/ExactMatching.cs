using System.Runtime.CompilerServices;
using DueDateKernel.Numerics;
using DueDateKernel.Primitives;

namespace DueDateKernel.Sequencing;

/// <summary>
/// <see cref="WeightMatching"/> for <see cref="Rational"/>, on whole numbers over a common denominator. Only the times that are
/// written are reduced again. The answer is the same as with fractions throughout.
/// </summary>
internal static class ExactMatching
{
    /// <summary>Fails for any other type, for a bad duration, and where a <see cref="long"/> might overflow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TrySolve<T>(
        ReadOnlySpan<T> durations,
        in PositionalWeights<T> weights,
        in ScheduleSpans<T> schedule,
        in Scratch<T> scratch,
        out (T Cost, T Turn) answer)
        where T : struct, INumber<T>
    {
        Rational cost = default, turn = default;
        bool isSolved = typeof(T) == typeof(Rational) && !durations.IsEmpty
            && TryOnWholeNumbers(durations, weights, schedule, scratch, out cost, out turn);
        answer = isSolved ? (Unsafe.BitCast<Rational, T>(cost), Unsafe.BitCast<Rational, T>(turn)) : default;
        return isSolved;
    }

    private static bool TryOnWholeNumbers<T>(
        ReadOnlySpan<T> durations,
        in PositionalWeights<T> weights,
        in ScheduleSpans<T> schedule,
        Scratch<T> scratch,
        out Rational cost,
        out Rational turn)
        where T : struct, INumber<T>
    {
        int count = durations.Length;
        using WorkspaceClaim claim = scratch.Claim(WeightMatching.WorkspaceFor(count));
        Records jobs = new(scratch.TakeWords(count), schedule.Order);
        ReadOnlySpan<T> fractions = [weights.First, weights.FrontStep, weights.BackStep];
        Span<long> steps = [0, 0, 0];
        long unit = CommonDenominator.Of(Simd.Cast<T, Rational>(durations), jobs.Keys, out long longest);
        long costUnit = CommonDenominator.Of(Simd.Cast<T, Rational>(fractions), steps, out long steepest);

        // No weight is above (n + 1) times the steepest step, and no time above n + 1 times the longest job.
        (cost, turn) = (default, default);
        if (unit == 0 || costUnit == 0 || (longest + 1.0) * (steepest + 1.0) * (count + 1.0) * (count + 1.0) > 9e18)
        {
            return false;
        }

        for (int job = 0; job < count; job++)
        {
            jobs.Indices[job] = job;
        }

        Records sorted = new(scratch.TakeWords(count), scratch.TakeInts(count));
        KeySort.Sort(jobs, sorted);
        (long wholeCost, long wholeTurn) = Deal(sorted, new(steps[0], steps[1], steps[2], weights.LastSteps), jobs);
        (cost, turn) = (Rational.Reduced(wholeCost, unit * costUnit), Rational.Reduced(wholeTurn, unit));
        WriteTimes(jobs.Keys, wholeTurn, unit, addsDurations: weights.LastSteps == 0, schedule);
        return true;
    }

    // The longest job takes the lighter end, and a tie goes to the back. Nothing here can overflow or branch.
    private static (long Cost, long Turn) Deal(in Records sorted, PositionalWeights<long> weights, in Records placed)
    {
        unchecked
        {
            (long cost, long turn, long frontWeight, long backWeight) = (0, 0, weights.Front(0), weights.Back(0));
            (int front, int back) = (0, sorted.Length - 1);
            for (int rank = sorted.Length - 1; rank >= 0; rank--)
            {
                int isFront = (int)((frontWeight - backWeight) >> 63);
                int position = back + (isFront & (front - back));
                (placed.Keys[position], placed.Indices[position]) = (sorted.Keys[rank], sorted.Indices[rank]);
                cost += Math.Min(frontWeight, backWeight) * sorted.Keys[rank];
                turn += sorted.Keys[rank] & isFront;
                (front, back) = (front - isFront, back + ~isFront);
                frontWeight += weights.FrontStep & isFront;
                backWeight += weights.BackStep & ~isFront;
            }

            return (cost, turn);
        }
    }

    private static void WriteTimes<T>(
        ReadOnlySpan<long> placed, long turn, long unit, bool addsDurations, in ScheduleSpans<T> schedule)
        where T : struct, INumber<T>
    {
        Span<Rational> starts = Simd.Cast<T, Rational>(schedule.Starts);
        Span<Rational> completions = Simd.Cast<T, Rational>(schedule.Completions);
        Span<Rational> dueDates = Simd.Cast<T, Rational>(schedule.DueDates);
        (Rational time, Rational due, long end) = (Rational.Zero, Rational.Reduced(turn, unit), 0);
        for (int position = 0; position < placed.Length; position++)
        {
            starts[position] = time;
            completions[position] = time = Rational.Reduced(end += placed[position], unit);
            dueDates[position] = addsDurations ? Rational.Reduced(turn + placed[position], unit) : due;
        }
    }
}
