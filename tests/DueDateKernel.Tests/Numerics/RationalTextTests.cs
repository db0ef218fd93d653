using System.ComponentModel;
using System.Globalization;

namespace DueDateKernel.Tests.Numerics;

public sealed class RationalTextTests
{
    private static readonly NumberFormatInfo Nordic = new()
    {
        NegativeSign = "\u2212",
        NumberDecimalSeparator = ",",
        NumberGroupSeparator = "\u00A0",
        CurrencySymbol = "kr",
        CurrencyDecimalSeparator = ",",
        CurrencyGroupSeparator = "\u00A0",
        CurrencyPositivePattern = 3,
        CurrencyNegativePattern = 8,
    };

    public static TheoryData<string> Formats =>
    [
        "F", "f3", "N", "N0", "N2", "C", "C3", "P", "P1", "E", "e2", "G3", "g6", "0.##", "#,##0.00", ".###", "000", "0.0%",
        "0,.0",
        "0.00E+0", "0.0;(0.00);'nil.'", "'#.'0.0\\0", "# kg",
    ];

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
    public void Refuses_a_huge_exponent(string text) => Assert.Throws<OverflowException>(() => Rational.Parse(text));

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

    [Theory]
    [MemberData(nameof(Formats))]
    public void Writes_as_a_decimal_does(string format)
    {
        Random random = new(5);
        for (int round = 0; round < 300; round++)
        {
            // The last digit is 7, so that no format meets a tie.
            decimal value = round == 0
                ? 0
                : new decimal((random.Next(1 << random.Next(27)) * 10) + 7, 0, 0, round % 2 == 1, (byte)(round % 14));
            foreach (NumberFormatInfo culture in (NumberFormatInfo[])[NumberFormatInfo.InvariantInfo, Nordic])
            {
                Assert.Equal(value.ToString(format, culture), ((Rational)value).ToString(format, culture));
            }
        }
    }

    [Theory]
    [InlineData("1e30", "N1", "1,000,000,000,000,000,000,000,000,000,000.0")]
    [InlineData("1/3", "0.########################################", "0.3333333333333333333333333333333333333333")]
    [InlineData("1e-400", "E2", "1.00E-400")]
    [InlineData("1/8", "N2", "0.12")]
    [InlineData("1/8", "0.##", "0.13")]
    [InlineData("-7", "D3", "-007")]
    public void Writes_every_digit_exactly(string value, string format, string expected) =>
        Assert.Equal(expected, Rational.Parse(value).ToString(format));

    [Theory]
    [InlineData("X")]
    [InlineData("D")]
    [InlineData("F99999999")]
    public void Refuses_a_format_that_it_has_not(string format) =>
        Assert.Throws<FormatException>(() => new Rational(1, 2).ToString(format));

    [Theory]
    [InlineData(NumberStyles.Any)]
    [InlineData(NumberStyles.Currency)]
    [InlineData(NumberStyles.Number)]
    [InlineData(NumberStyles.Float)]
    [InlineData(NumberStyles.Integer)]
    [InlineData(NumberStyles.None)]
    public void Honours_a_style_as_a_decimal_does(NumberStyles style)
    {
        string[] texts =
        [
            "12", " 12 ", "+12", "-12", "12-", "(12)", "(12", "-(12)", "-12-", "- 12", "1,234.5", ",5", "1.5", "1e2", "¤12",
            "12¤", "¤12¤",
            "-¤1,234.50", "(¤12)", "\u221212", "1\u00A0234,5", "1 234,5", "12 kr", "\u221212,5 kr", "1e\u22122",
        ];
        foreach (NumberFormatInfo culture in (NumberFormatInfo[])[NumberFormatInfo.InvariantInfo, Nordic])
        {
            Assert.All(texts, text => Assert.Equal(
                decimal.TryParse(text, style, culture, out decimal expected) ? (Rational?)expected : null,
                Rational.TryParse(text, style, culture, out Rational actual) ? actual : null));
        }
    }

    [Fact]
    public void A_fraction_has_the_cultures_sign()
    {
        Assert.Equal("\u22127/3", string.Create(Nordic, $"{new Rational(-7, 3)}"));
        Assert.Equal(new Rational(-7, 3), Rational.Parse("\u22127/3", Nordic));
    }

    [Fact]
    public void Has_a_type_converter()
    {
        TypeConverter converter = TypeDescriptor.GetConverter(typeof(Rational));
        Assert.Equal(new Rational(7, 3), converter.ConvertFromInvariantString("7/3"));
        Assert.Equal(new Rational(1, 10), converter.ConvertFrom(0.1m));
        Assert.Equal("-7/3", converter.ConvertToInvariantString(new Rational(-7, 3)));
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
