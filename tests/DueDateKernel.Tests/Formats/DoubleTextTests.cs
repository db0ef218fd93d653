using System.Globalization;
using System.Text;
using DueDateKernel.Formats;

namespace DueDateKernel.Tests.Formats;

public sealed class DoubleTextTests
{
    [Fact]
    public void Every_text_is_the_runtimes_own()
    {
        Random random = new(1);
        double sum = 1;
        for (int round = 0; round < 100_000; round++)
        {
            double any = Math.Pow(10, 15 * random.NextDouble()), edge = Math.Pow(round % 2 == 0 ? 2 : 10, random.Next(1, 15));
            double[] values =
            [
                any, Math.Round(any), Math.Round(any, random.Next(1, 9)), Math.Round(any * 64) / 64,
                sum += random.Next(9999) / 100.0, Math.BitIncrement(edge), Math.BitDecrement(edge),
            ];
            foreach (double value in values)
            {
                Assert.Equal(value.ToString(CultureInfo.InvariantCulture), TextOf(value));
            }
        }
    }

    [Theory]
    [InlineData(-0.0, "0")]
    [InlineData(-1, "-1")]
    [InlineData(0.5, "0.5")]
    [InlineData(1e20, "1E+20")]
    [InlineData(double.MinValue, "-1.7976931348623157E+308")]
    public void Numbers_outside_the_ordinary_range_fit_too(double value, string text) => Assert.Equal(text, TextOf(value));

    private static string TextOf(double value)
    {
        Span<byte> text = stackalloc byte[DoubleText.LongestText];
        return Encoding.UTF8.GetString(text[..DoubleText.Write(value, text)]);
    }
}
