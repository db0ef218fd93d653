using System.Numerics.Tensors;

namespace DueDateKernel.Primitives;

/// <summary>Arithmetic over whole spans.</summary>
/// <remarks>
/// Only binary floating point goes to <see cref="TensorPrimitives"/>, which would wrap an integer in silence. Each of these
/// operations rounds once, so the vector width cannot change a result.
/// </remarks>
internal static class Elementwise
{
    public static void Add<T>(ReadOnlySpan<T> left, ReadOnlySpan<T> right, Span<T> sums)
        where T : struct, INumber<T>
    {
        if (IsBinaryFloat<T>())
        {
            TensorPrimitives.Add(left, right, sums);
            return;
        }

        for (int i = 0; i < left.Length; i++)
        {
            sums[i] = left[i] + right[i];
        }
    }

    public static void Add<T>(Span<T> values, T offset)
        where T : struct, INumber<T>
    {
        if (IsBinaryFloat<T>())
        {
            TensorPrimitives.Add(values, offset, values);
            return;
        }

        foreach (ref T value in values)
        {
            value += offset;
        }
    }

    /// <summary>Replaces each value by factor·value + offset.</summary>
    public static void Affine<T>(Span<T> values, T factor, T offset)
        where T : struct, INumber<T>
    {
        if (IsBinaryFloat<T>())
        {
            TensorPrimitives.Multiply(values, factor, values);
            TensorPrimitives.Add(values, offset, values);
            return;
        }

        foreach (ref T value in values)
        {
            value = (factor * value) + offset;
        }
    }

    /// <summary>The largest of zero and every left − right. <paramref name="scratch"/> is overwritten.</summary>
    public static T MaxExcess<T>(ReadOnlySpan<T> left, ReadOnlySpan<T> right, Span<T> scratch)
        where T : struct, INumber<T>
    {
        if (IsBinaryFloat<T>() && !left.IsEmpty)
        {
            TensorPrimitives.Subtract(left, right, scratch);
            return T.Max(T.Zero, TensorPrimitives.Max<T>(scratch[..left.Length]));
        }

        T most = T.Zero;
        for (int i = 0; i < left.Length; i++)
        {
            most = left[i] > right[i] ? T.Max(most, left[i] - right[i]) : most;
        }

        return most;
    }

    public static void Gather<TItem>(ReadOnlySpan<TItem> source, ReadOnlySpan<int> indices, Span<TItem> gathered)
    {
        gathered = gathered[..indices.Length];
        for (int i = 0; i < indices.Length; i++)
        {
            gathered[i] = source[indices[i]];
        }
    }

    private static bool IsBinaryFloat<T>() => typeof(T) == typeof(double) || typeof(T) == typeof(float);
}
