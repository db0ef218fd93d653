namespace DueDateKernel.Files.Reporting;

/// <summary>Numbers as they are written for programs and for people.</summary>
internal static class Figures
{
    /// <summary>A fraction in full, or the shortest text that reads back as the same double.</summary>
    public static string Full<T>(T value)
        where T : struct, INumber<T> => (T.IsZero(value) ? T.Zero : value).ToString(null, CultureInfo.InvariantCulture);

    /// <summary>A fraction in full, or a double to some significant digits, but with all of its whole part.</summary>
    public static string Short<T>(T value, int digits = 10)
        where T : struct, INumber<T>
    {
        if (value is not double real || real == 0)
        {
            return Full(value);
        }

        int wholeDigits = (int)Math.Log10(Math.Abs(real)) + 1;
        int shown = wholeDigits is > 0 and <= 17
            ? Math.Max(digits, Math.Min(wholeDigits + 2, Math.Max(wholeDigits, 15)))
            : digits;
        return real.ToString($"G{shown}", CultureInfo.InvariantCulture);
    }

    /// <summary>
    /// How far a cost lies above a bound, as a share of the cost. It is rounded up, so that only no gap shows as 0%.
    /// </summary>
    public static string Gap<T>(T cost, T bound)
        where T : struct, INumber<T> =>
        (Math.Ceiling((RelativeGap(cost, bound) * 10_000) - 1e-12) / 100) is var percent && cost > bound
            ? Math.Max(0.01, percent).ToString("0.##", CultureInfo.InvariantCulture) + "%"
            : "0%";

    public static double RelativeGap<T>(T cost, T bound)
        where T : struct, INumber<T> => cost > bound && cost > T.Zero ? Share(cost - bound, cost) : 0;

    /// <summary>A quotient that neither an integer type's division nor a fraction beyond a double's range can spoil.</summary>
    public static double Share<T>(T part, T whole)
        where T : struct, INumber<T> =>
        part is Rational ? double.CreateSaturating(part / whole) : double.CreateSaturating(part) / double.CreateSaturating(whole);

    /// <summary>So many late jobs of all, such as <c>2 of 7 jobs</c>.</summary>
    public static string Late(int late, int jobs) =>
        string.Create(CultureInfo.InvariantCulture, $"{late:N0} of {Count(jobs, "job")}");

    public static string Count(long count, string noun) =>
        string.Create(CultureInfo.InvariantCulture, $"{count:N0} {noun}{(count == 1 ? "" : "s")}");
}
