namespace DueDateKernel.Cli.Tests.Reporting;

public sealed class DoubleTextTests
{
    [Fact]
    public void Every_text_is_the_runtimes_own()
    {
        Random random = new(1);
        char[] text = new char[DoubleText.LongestText];
        (double sum, int written) = (1, 0);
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
                if (DoubleText.TryWrite(value, text.AsSpan(), out int length))
                {
                    written++;
                    Assert.Equal(value.ToString(CultureInfo.InvariantCulture), new string(text, 0, length));
                }
            }
        }

        Assert.InRange(written, 680_000, 700_000);
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(0.5)]
    [InlineData(1e15)]
    [InlineData(double.NaN)]
    public void Other_numbers_are_left_to_the_runtime(double value) =>
        Assert.False(DoubleText.TryWrite(value, new char[DoubleText.LongestText].AsSpan(), out _));
}
