using System.Numerics.Tensors;

namespace DueDateKernel.Tests.Primitives;

/// <summary>The searches give the same answer on every processor only while the library that steps their prices does.</summary>
public sealed class TensorRoundingTests
{
    [Fact]
    public void A_multiple_is_added_in_place_without_fusing()
    {
        Random random = new(2);
        for (int length = 0; length <= 150; length++)
        {
            double[] values = [.. Enumerable.Range(0, length).Select(_ => random.NextDouble())];
            double[] sums = [.. values.Select(Math.Sqrt)];
            TensorPrimitives.MultiplyAdd(values, 0.3, sums, sums);
            Assert.Equal(values.Select(value => Math.Sqrt(value) + (0.3 * value)), sums);
        }
    }
}
