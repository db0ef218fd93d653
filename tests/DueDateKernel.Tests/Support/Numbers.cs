using DueDateKernel.Numerics;

namespace DueDateKernel.Tests.Support;

/// <summary>Tests state their data and expectations as Rationals; this carries them to and from the type under test.</summary>
internal static class Numbers
{
    public static T As<T>(this Rational value)
        where T : struct, INumber<T> => T.CreateChecked(value);

    public static T[] As<T>(this IEnumerable<Rational> values)
        where T : struct, INumber<T> => [.. values.Select(value => value.As<T>())];

    /// <summary>A value in [0, most], often zero or a tie, and sometimes in tenths or thirds if the type holds them.</summary>
    public static Rational Draw<T>(this Random random, int most)
        where T : struct, INumber<T>
    {
        int denominator = random.Next(4) > 0 || NumberType<T>.IsInteger ? 1 : typeof(T) == typeof(Rational) ? 3 : 10;
        return random.Next(8) == 0 ? 0 : new Rational(random.Next((most * denominator) + 1), denominator);
    }

    public static Rational[] Draw<T>(this Random random, int most, int count)
        where T : struct, INumber<T> => [.. Enumerable.Range(0, count).Select(_ => random.Draw<T>(most))];
}
