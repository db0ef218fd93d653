using System.Text.RegularExpressions;

namespace DueDateKernel.Files.Reading.Text;

/// <summary>
/// Chooses between Windows-1252 and Windows-1250. Under the right one, each word is spelt with the letters of one language, in
/// places where that language has them: <c>Hřídel</c> is Czech, whereas no language has both the ø and the í of <c>Høídel</c>.
/// </summary>
internal static partial class LatinPages
{
    private const int MaxWords = 5_000;

    private static readonly string[] Western =
        ["äöüß", "àâçéèêëîïôùûüœ", "áéíóúñüºª", "áàâãçéêíóôõúºª", "àèéìòù", "æøåé", "åäöé", "áðéíóúýþæö", "äöõüšž", "àçèéíïòóúü"];

    private static readonly string[] Central =
        ["äöüß", "áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "ąćęłńóśźż", "áéíóöőúüű", "čćđšž", "ăâîşţ"];

    /// <summary>The page under which fewer words are misspelt. If nothing shows, it is the Western one.</summary>
    public static Encoding Choose(ReadOnlySpan<byte> sample)
    {
        (Encoding western, Encoding central) = (Encodings.Named("windows-1252"), Encodings.Named("windows-1250"));
        (string asWestern, string asCentral) = (western.GetString(sample), central.GetString(sample));
        (int balance, int words) = (0, 0);
        foreach (ValueMatch word in Word.EnumerateMatches(asCentral))
        {
            string west = asWestern.Substring(word.Index, word.Length);
            string centre = asCentral.Substring(word.Index, word.Length);
            if (west != centre && words++ < MaxWords && !Symbol.IsMatch(west))
            {
                balance += (IsSpelt(centre, Central) && !OddInTheCentre.IsMatch(centre) ? 1 : 0)
                    - (IsSpelt(west, Western) && !OddInTheWest.IsMatch(west) ? 1 : 0);
            }
        }

        return balance > 0 ? central : western;
    }

    [GeneratedRegex(@"\p{L}{2,}")]
    private static partial Regex Word { get; }

    // As in m³.
    [GeneratedRegex("^[cdkm]?m³$|^[£¥¼]+[kKmM]?$")]
    private static partial Regex Symbol { get; }

    // Where č, ě, ů, ő, ř, ń and ś are common, and the Western letters with the same bytes are not.
    [GeneratedRegex(
        "^è[^rs]|[èìù][aeiouy]|[aeo]è.|[^aeiou]è[kn][aeuy]$|ì.|ù.|õ[^eihju]|[^aeiou]ø[ie]|ñ([^aeiouáéíóú]|$)|œ([^deinsu]|$)",
        RegexOptions.IgnoreCase)]
    private static partial Regex OddInTheWest { get; }

    [GeneratedRegex("^[ąęńěůŕĺ]|[rlcszgkh]ě|řr|[^eiou]ŕ$", RegexOptions.IgnoreCase)]
    private static partial Regex OddInTheCentre { get; }

    private static bool IsSpelt(string word, string[] alphabets) =>
        alphabets.Any(alphabet => word.All(letter => char.IsAscii(letter) || alphabet.Contains(char.ToLowerInvariant(letter))));
}
