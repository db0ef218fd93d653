using System.Buffers;
using Wcwidth;

namespace DueDateKernel.Files.Reporting;

/// <summary>Keeps the user's text from acting on the terminal, the spreadsheet or the page that shows it.</summary>
internal static class SafeText
{
    private static readonly SearchValues<char> FormulaSigns = SearchValues.Create("=+-@＝＋－＠");

    /// <summary>Spells out control characters, line breaks and the marks that reverse text, as <c>\u001b</c>.</summary>
    public static string Visible(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            return text;
        }

        StringBuilder visible = new(text.Length);
        foreach (Rune rune in text.EnumerateRunes())
        {
            bool acts =
                Rune.IsControl(rune) || rune.Value is (>= 0x2028 and <= 0x202E) or (>= 0x2066 and <= 0x2069) or 0xFFFE or 0xFFFF;
            visible.Append(acts ? $"\\u{rune.Value:x4}" : rune.ToString());
        }

        return visible.ToString();
    }

    /// <summary>
    /// Also puts an apostrophe before what a spreadsheet would run as a formula: at the beginning, and after each semicolon,
    /// where a cell begins if the file is imported with that separator.
    /// </summary>
    public static string ForSpreadsheet(string text)
    {
        text = Visible(text);
        return text.AsSpan().Contains(';') ? string.Join(';', text.Split(';').Select(Defused)) : Defused(text);
    }

    /// <summary>The number of terminal cells that a visible text takes.</summary>
    public static int Width(string text) => Ascii.IsValid(text) ? text.Length : text.EnumerateRunes().Sum(Width);

    public static int Width(Rune letter) => letter.IsAscii ? 1 : Math.Max(0, UnicodeCalculator.GetWidth(letter.Value));

    /// <summary>A visible text, cut to a width with an ellipsis.</summary>
    public static string Shortened(string text, int width)
    {
        if (Width(text) <= width)
        {
            return text;
        }

        int used = 0;
        return string.Concat(text.EnumerateRunes().TakeWhile(rune => (used += Width(rune)) < width)).TrimEnd() + "…";
    }

    private static string Defused(string cell)
    {
        foreach (char mark in cell)
        {
            if (mark != '"' && !char.IsWhiteSpace(mark))
            {
                return FormulaSigns.Contains(mark) ? "'" + cell : cell;
            }
        }

        return cell;
    }
}
