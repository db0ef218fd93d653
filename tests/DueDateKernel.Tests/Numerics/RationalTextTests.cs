using System.Globalization;

namespace DueDateKernel.Tests;

public sealed class RationalTextTests
{
    [Theory]
    [InlineData("7/3", "7/3")]
    [InlineData(" -14/6 ", "-7/3")]
    [InlineData("0.1", "1/10")]
    [InlineData("1e-3", "1/1000")]
    [InlineData("+2.50E+2", "250")]
    [InlineData(".5", "1/2")]
    [InlineData("5.", "5")]
    [InlineData("-0.0", "0")]
    [InlineData("-9223372036854775808", "-9223372036854775808")]
    [InlineData("1e40", "10000000000000000000000000000000000000000")]
    [InlineData("0.00000000000000000000000000000000000000025", "1/4000000000000000000000000000000000000000")]
    public void Parses_exactly(string text, string expected) => Assert.Equal(expected, Rational.Parse(text).ToString());

    [Theory]
    [InlineData("")]
    [InlineData(".")]
    [InlineData("1/0")]
    [InlineData("1/")]
    [InlineData("1/-2")]
    [InlineData("1.5/2")]
    [InlineData("1e")]
    [InlineData("--1")]
    [InlineData("1,5")]
    [InlineData("1 5")]
    [InlineData("NaN")]
    [InlineData("٣")]
    public void Refuses_what_is_not_a_number(string text)
    {
        Assert.Throws<FormatException>(() => Rational.Parse(text));
        Assert.False(Rational.TryParse(text, out _));
    }

    [Theory]
    [InlineData("1e999999999")]
    [InlineData("1e-99999999999999999999")]
    [InlineData("1e10001")]
    public void Refuses_a_huge_exponent_at_once(string text) => Assert.Throws<OverflowException>(() => Rational.Parse(text));

    [Fact]
    public void What_is_written_reads_back() => RationalArithmeticTests.Fraction.Seeded(5_000, parts =>
    {
        Rational value = new(parts.Top, parts.Bottom);
        Assert.Equal(value, Rational.Parse(value.ToString()));
        Assert.Equal(value.ToString(), $"{value}");
    });

    [Theory]
    [InlineData("7/3", "F3", "2.333")]
    [InlineData("-1/8", "F2", "-0.12")]
    [InlineData("-1/1000", "F2", "0.00")]
    [InlineData("5/2", "F0", "2")]
    public void Writes_fixed_decimals(string value, string format, string expected) =>
        Assert.Equal(expected, Rational.Parse(value).ToString(format, null));

    [Fact]
    public void A_provider_chooses_the_decimal_separator()
    {
        NumberFormatInfo comma = new() { NumberDecimalSeparator = "," };
        Assert.Equal("1,50", Rational.Parse("1,5", comma).ToString("F2", comma));
    }

    [Fact]
    public void Mutated_text_is_refused_or_read_as_double_reads_it()
    {
        const string Alphabet = "0123456789+-./eE ,_\0x";
        Random random = new(4);
        int read = 0;
        for (int round = 0; round < 30_000; round++)
        {
            string text = random.GetItems(["7/3", "0.125", "-1.5e-3", "123456789012345678901234567890123456789.5"], 1)[0];
            for (int edits = random.Next(1, 4); edits > 0; edits--)
            {
                int at = random.Next(text.Length + 1);
                text = text[..at] + (random.Next(3) == 0 ? "" : Alphabet[random.Next(Alphabet.Length)])
                    + text[Math.Min(text.Length, at + random.Next(2))..];
            }

            if (!Rational.TryParse(text, out Rational value))
            {
                Assert.True(Record.Exception(() => Rational.Parse(text)) is FormatException or OverflowException, text);
            }
            else if (!text.Contains('/'))
            {
                Assert.Equal(double.Parse(text, CultureInfo.InvariantCulture), (double)value);
                read++;
            }
        }

        Assert.InRange(read, 3000, 20_000);
    }
}
