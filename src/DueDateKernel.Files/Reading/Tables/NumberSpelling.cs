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
    /// A quick test for the common cases that need no respelling: 12, and 1.5 unless its point could group thousands.
    /// </summary>
    public static bool IsPlain(ReadOnlySpan<char> text, DecimalMark? mark)
    {
        int other = text.IndexOfAnyExceptInRange('0', '9');
        ReadOnlySpan<char> decimals = text[(other + 1)..];
        return other < 0 || (text[other] == '.' && mark != DecimalMark.Comma
            && decimals.Length is not (0 or 3) && !decimals.ContainsAnyExceptInRange('0', '9'));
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
