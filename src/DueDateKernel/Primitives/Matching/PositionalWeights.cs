using System.Runtime.CompilerServices;

namespace DueDateKernel.Primitives;

/// <summary>
/// What a unit of duration costs at each position of a sequence: the lesser of a weight that rises from the front and one
/// that rises from the back.
/// </summary>
/// <param name="First">The front weight of the first position.</param>
/// <param name="FrontStep">What each later position adds to it.</param>
/// <param name="BackStep">What each earlier position adds to the back weight.</param>
/// <param name="LastSteps">The back weight of the last position, counted in steps: 0 or 1.</param>
internal readonly record struct PositionalWeights<T>(T First, T FrontStep, T BackStep, int LastSteps)
    where T : struct, INumber<T>
{
    /// <summary>
    /// The back step, as the front weights are compared with it. In binary floating point it is a few roundings less, so that
    /// 0.3 ties with 3 × 0.1 as it does in exact arithmetic. The cap keeps whole numbers exact.
    /// </summary>
    public T RivalStep
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => typeof(T) == typeof(double) ? Lessened(1.0 / (1L << 50), 1.0 / (1L << 32))
            : typeof(T) == typeof(float) ? Lessened(1.0 / (1 << 21), 1.0 / (1 << 16))
            : BackStep;
    }

    /// <summary>Whether a front position is lighter than a back one. A tie goes to the back, for the earlier due date.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsFrontLighter(int positionsBefore, int positionsAfter) =>
        Front(positionsBefore) < T.CreateChecked(positionsAfter + LastSteps) * RivalStep;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Front(int positionsBefore) => First + (T.CreateChecked(positionsBefore) * FrontStep);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Back(int positionsAfter) => T.CreateChecked(positionsAfter + LastSteps) * BackStep;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PositionalWeights<double> AsDoubles() =>
        new(double.CreateTruncating(First), double.CreateTruncating(FrontStep), double.CreateTruncating(BackStep), LastSteps);

    /// <summary>
    /// How many of <paramref name="count"/> positions take the front weight. It bisects, so no type has to divide.
    /// </summary>
    public int FrontCount(int count)
    {
        (int low, int high) = (0, count);
        while (low < high)
        {
            int middle = low + ((high - low) / 2);
            (low, high) = IsFrontLighter(middle, count - 1 - middle) ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    /// <summary>How many of <paramref name="count"/> positions have a back weight above a cap. A tie goes to the back.</summary>
    public int CountWithBackAbove(T cap, int count) =>
        new PositionalWeights<T>(cap, T.Zero, BackStep, LastSteps).FrontCount(count);

    /// <summary>How many of the first <paramref name="count"/> positions have a front weight below a cap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int CountWithFrontBelow(T cap, int count)
    {
        if (typeof(T) == typeof(double))
        {
            // Without a step the quotient is infinite or NaN, which stands for all positions or none.
            double steps = Math.Ceiling(double.CreateTruncating((cap - First) / T.Abs(FrontStep)));
            return steps > 0 ? double.ConvertToIntegerNative<int>(double.MinNative(steps, count)) : 0;
        }

        (int low, int high) = (0, count);
        while (low < high)
        {
            int middle = low + ((high - low) / 2);
            (low, high) = Front(middle) < cap ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    /// <summary>
    /// The same weights as doubles, if they are far from the limits of that type and, for integers, exact in it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryAsDoubles(int count, out PositionalWeights<double> doubles)
    {
        if (!Simd.Serves<T>())
        {
            doubles = default;
            return false;
        }

        doubles = AsDoubles();
        double steps = doubles.FrontStep + doubles.BackStep;
        return steps > 1e-290 && doubles.First + (count * steps) < (typeof(T) == typeof(long) ? 1L << 52 : 1e290);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Lessened(double share, double most) =>
        BackStep - T.MinNative(BackStep * T.CreateTruncating(share), T.CreateTruncating(most));
}
