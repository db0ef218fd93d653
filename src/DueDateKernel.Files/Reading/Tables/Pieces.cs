using System.Text.RegularExpressions;

namespace DueDateKernel.Files.Reading.Tables;

/// <summary>The words that make a time one for each piece: <c>min/pc</c>, <c>h/1000</c>, <c>2 h each</c>.</summary>
internal static partial class Pieces
{
    private const string Word = "(pcs?|pce|pieces?|parts?|units?|items?|ea|each|stk|stck|st|stück|teil|pièce|pz|ks|szt|шт|件|個)";
    private const string For = "(/|per|je|pro|par|por|на)[ _-]?";

    /// <summary>Pieces in a unit of time, which is the reverse.</summary>
    [GeneratedRegex($@"(?<!\p{{L}}){Word}\.? ?(/|per ) ?\p{{L}}", RegexOptions.IgnoreCase)]
    public static partial Regex Rate { get; }

    /// <summary>The text without those words, and the number of pieces that they name.</summary>
    public static ReadOnlySpan<char> Without(ReadOnlySpan<char> text, out int? pieces)
    {
        pieces = null;
        if (!Per.IsMatch(text))
        {
            return text;
        }

        string whole = text.ToString();
        Match per = Per.Match(whole);
        string count = string.Concat(per.Groups["count"].Value.Where(char.IsAsciiDigit));
        pieces = count == "" ? 1 : int.Parse(count, CultureInfo.InvariantCulture);
        return whole.Remove(per.Index, per.Length).Trim();
    }

    public static bool AreNamedIn(string text) => Per.IsMatch(text);

    /// <summary>The number of a quantity such as <c>500 pcs</c>.</summary>
    public static ReadOnlySpan<char> Counted(ReadOnlySpan<char> text)
    {
        int end = text.LastIndexOfAnyInRange('0', '9') + 1;
        return end > 0 && end < text.Length && Noun.IsMatch(text[end..]) ? text[..end] : text;
    }

    [GeneratedRegex($@"^\s?{Word}\.?$", RegexOptions.IgnoreCase)]
    private static partial Regex Noun { get; }

    [GeneratedRegex(
        $@"[ _-]?({For}(?<count>1[,. ]000|[1-9][0-9]{{0,5}})? ?{Word}|(?<!\p{{L}})each"
        + $@"|(?<=\p{{L}}[ (]*){For}(?<count>1[,. ]000|10{{1,4}})(?=[)\]]|$))(?!\p{{L}})\.?",
        RegexOptions.IgnoreCase)]
    private static partial Regex Per { get; }
}
