namespace DueDateKernel.Primitives;

/// <summary>Finds the first value that a solver cannot work with.</summary>
internal static class ValueChecks
{
    public static bool IsFiniteNonNegative<T>(T value)
        where T : struct, INumber<T> => value >= T.Zero && T.IsFinite(value);

    public static int IndexOfNegativeOrNonFinite<T>(ReadOnlySpan<T> values)
        where T : struct, INumber<T>
    {
        for (int i = 0; i < values.Length; i++)
        {
            if (!IsFiniteNonNegative(values[i]))
            {
                return i;
            }
        }

        return -1;
    }

    public static int IndexOfNonFinite<T>(ReadOnlySpan<T> values)
        where T : struct, INumber<T>
    {
        for (int i = 0; i < values.Length; i++)
        {
            if (!T.IsFinite(values[i]))
            {
                return i;
            }
        }

        return -1;
    }
}
