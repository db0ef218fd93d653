using System.Runtime.CompilerServices;

namespace DueDateKernel.Search;

/// <summary>
/// Steele, Lea and Flood's SplitMix64. A seeded <see cref="Random"/> would take longer than the move that it draws.
/// </summary>
internal struct RandomBits
{
    private static readonly double[] ExponentialQuantiles =
        [.. Enumerable.Range(0, 1024).Select(rank => -Math.Log((rank + 0.5) / 1024))];

    private ulong _state;

    /// <summary>A whole number from 0 to <paramref name="count"/> − 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Below(int count) => unchecked((int)(((Next() >> 32) * (uint)count) >> 32));

    /// <summary>Uniform from 0 to 1.</summary>
    public double Share() => (Next() >> 11) * (1.0 / (1L << 53));

    /// <summary>Exponentially distributed with mean 1, as the Metropolis rule needs it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Exponential() => ExponentialQuantiles[Next() >> 54];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Next()
    {
        unchecked
        {
            ulong bits = _state += 0x9E3779B97F4A7C15;
            bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
            return (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        }
    }
}
