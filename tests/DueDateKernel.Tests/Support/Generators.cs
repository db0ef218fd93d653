using CsCheck;

namespace DueDateKernel.Tests.Support;

internal static class Generators
{
    /// <summary>Checks the same values on every run. CsCheck's own sampling seeds only the first.</summary>
    public static void Seeded<TValue>(this Gen<TValue> generator, int count, Action<TValue> check)
    {
        PCG random = new(1, 2);
        for (int i = 0; i < count; i++)
        {
            check(generator.Generate(random, null, out _));
        }
    }
}
