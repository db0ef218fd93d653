using DueDateKernel.Numerics;

namespace DueDateKernel.Search;

/// <summary>
/// Finds the unit in which some values are all whole: a tenth for 0.1 and 2.5, or 60,000 for minutes in milliseconds.
/// </summary>
internal static class WholeUnits
{
    private const double Greatest = 1L << 46;
    private const int MostParts = 10_000;

    /// <summary>The greatest unit of which all are multiples, if doubles can count in it.</summary>
    /// <param name="values">The values, which are read twice.</param>
    /// <param name="error">How far rounding may have moved a value. With zero they must be exact multiples.</param>
    public static T? Find<T>(IEnumerable<T> values, Func<T, T> error)
        where T : struct, INumber<T>
    {
        double parts = 1;
        foreach (T value in values)
        {
            (double rough, int more) = (Math.Abs(double.CreateSaturating(value)), 1);
            double slack = Math.Max(double.CreateSaturating(error(value)), 1e-15 * rough) * parts;
            while (Math.Abs((rough * parts * more) - Math.Round(rough * parts * more)) > slack * more)
            {
                if (++more > MostParts || slack * more > 1e-3)
                {
                    return null;
                }
            }

            parts *= more;
        }

        long divisor = 0;
        foreach (T value in values)
        {
            double whole = Math.Abs(Math.Round(double.CreateSaturating(value) * parts));
            if (!(whole < Greatest && parts < Greatest) || Misses(value, T.CreateChecked(parts), T.CreateChecked(whole)))
            {
                return null;
            }

            divisor = divisor == 1 ? 1 : (long)Divisors.Greatest((ulong)divisor, (ulong)whole);
        }

        return T.CreateChecked(Math.Max(1, divisor)) / T.CreateChecked(parts);

        bool Misses(T value, T scale, T whole) => T.Abs((T.Abs(value) * scale) - whole) > error(value) * scale;
    }
}
