using System.Text.RegularExpressions;

namespace DueDateKernel.Files.Reading.Tables;

/// <summary>Decimal commas and thousands separators. Most numbers can be read in one way only; <c>1,234</c> in two.</summary>
internal static partial class NumberSpelling
{
    private const string Spaces = " \u00A0\u202F\u2009'’";
    private const string FirstGroup = "[1-9][0-9]{0,2}";
    private const string LaterGroups = @"[0-9]{3}(\k<g>[0-9]{3})*";
    private const string Exponent = "([eE][-+]?[0-9]+)?";

    /// <summary>The number without groups and with a decimal point, if it is well formed under this decimal mark.</summary>
    public static string? Plain(ReadOnlySpan<char> text, DecimalMark mark)
    {
        if (!(mark == DecimalMark.Point ? WithPoint : WithComma).IsMatch(text))
        {
            return null;
        }

        StringBuilder plain = new(text.Length);
        foreach (char character in text)
        {
            if (character == (mark == DecimalMark.Point ? '.' : ','))
            {
                plain.Append('.');
            }
            else if (character is not ('.' or ',') && !Spaces.Contains(character))
            {
                plain.Append(character == '−' ? '-' : character);
            }
        }

        return plain.ToString();
    }

    /// <summary>
    /// Reads the common cases at once: 12, and 1.5 unless its point could group thousands. A double holds both parts exactly,
    /// so their quotient is rounded just as the text would be.
    /// </summary>
    public static bool TryReadShort(ReadOnlySpan<char> text, DecimalMark? mark, out int digits, out int divisor)
    {
        (digits, divisor) = (0, 1);
        if (text.Length is 0 or > 9)
        {
            return false;
        }

        bool hasPoint = false;
        foreach (char character in text)
        {
            if (char.IsAsciiDigit(character))
            {
                (digits, divisor) = ((10 * digits) + (character - '0'), hasPoint ? 10 * divisor : 1);
            }
            else if (character != '.' || hasPoint || mark == DecimalMark.Comma)
            {
                return false;
            }
            else
            {
                hasPoint = true;
            }
        }

        return !hasPoint || divisor is not (1 or 1000);
    }

    public static bool IsNumber(ReadOnlySpan<char> text) => WithPoint.IsMatch(text) || WithComma.IsMatch(text);

    /// <summary>The only decimal mark under which the text is a number, if there is just one.</summary>
    public static DecimalMark? Evidence(ReadOnlySpan<char> text) => (WithPoint.IsMatch(text), WithComma.IsMatch(text)) switch
    {
        (true, false) => DecimalMark.Point,
        (false, true) => DecimalMark.Comma,
        _ => null,
    };

    [GeneratedRegex($@"^[-+−]?(?=\.?[0-9])([0-9]*|{FirstGroup}(?<g>[,{Spaces}]){LaterGroups})(\.[0-9]*)?{Exponent}\z")]
    private static partial Regex WithPoint { get; }

    [GeneratedRegex($@"^[-+−]?(?=,?[0-9])([0-9]*|{FirstGroup}(?<g>[.{Spaces}]){LaterGroups})(,[0-9]+)?{Exponent}\z")]
    private static partial Regex WithComma { get; }
}
