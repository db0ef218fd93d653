using System.Globalization;

namespace DueDateKernel.Numerics;

/// <summary>What a style allows around the digits of a number: spaces, a sign, parentheses and a currency symbol.</summary>
internal static class NumberAffixes
{
    /// <summary>Leaves only the digits and what stands between them.</summary>
    /// <returns>Whether the number is negative; <see langword="null"/> if a parenthesis is not closed.</returns>
    public static bool? Strip(ref ReadOnlySpan<char> text, NumberStyles style, NumberFormatInfo culture)
    {
        bool Allows(NumberStyles part) => (style & part) != 0;
        string symbol = Allows(NumberStyles.AllowCurrencySymbol) ? culture.CurrencySymbol : "";
        (bool? negative, bool isOpen, bool hasSymbol) = (null, false, false);
        for (int before = -1; before != text.Length;)
        {
            before = text.Length;
            bool mayHaveSpace = negative is null || hasSymbol || culture.NumberNegativePattern == 2;
            text = Allows(NumberStyles.AllowLeadingWhite) && mayHaveSpace ? text.TrimStart() : text;
            negative ??= Allows(NumberStyles.AllowLeadingSign) ? Sign(ref text, culture, atEnd: false) : null;
            if (negative is null && Allows(NumberStyles.AllowParentheses) && Skip(ref text, "(", atEnd: false))
            {
                (negative, isOpen) = (true, true);
            }

            hasSymbol = hasSymbol || Skip(ref text, symbol, atEnd: false);
        }

        for (int before = -1; before != text.Length;)
        {
            before = text.Length;
            text = Allows(NumberStyles.AllowTrailingWhite) ? text.TrimEnd() : text;
            negative ??= Allows(NumberStyles.AllowTrailingSign) ? Sign(ref text, culture, atEnd: true) : null;
            isOpen = isOpen && !Skip(ref text, ")", atEnd: true);
            hasSymbol = hasSymbol || Skip(ref text, symbol, atEnd: true);
        }

        return isOpen ? null : negative ?? false;
    }

    /// <summary>Takes the culture's sign or the plain one, and says whether it is a minus, if there is one.</summary>
    public static bool? Sign(ref ReadOnlySpan<char> text, NumberFormatInfo culture, bool atEnd) =>
        Skip(ref text, culture.NegativeSign, atEnd) ? true
        : Skip(ref text, culture.PositiveSign, atEnd) || Skip(ref text, "+", atEnd) ? false
        : Skip(ref text, "-", atEnd) ? true
        : null;

    public static bool Skip(ref ReadOnlySpan<char> text, string affix, bool atEnd)
    {
        bool isThere = affix.Length > 0 && (atEnd ? text.EndsWith(affix) : text.StartsWith(affix));
        text = !isThere ? text : atEnd ? text[..^affix.Length] : text[affix.Length..];
        return isThere;
    }
}
