namespace DueDateKernel.Files.Reading.Text;

/// <summary>
/// One spelling for texts that look alike. The tool runs without ICU, where <see cref="string.Normalize()"/> does nothing, so
/// this composes the European accents and narrows the East Asian full-width forms itself.
/// </summary>
internal static class PlainSpelling
{
    /// <summary>The text in lower case, and without white space.</summary>
    public static string Of(string text)
    {
        StringBuilder plain = new(text.Length);
        foreach (char sign in text.Where(sign => !char.IsWhiteSpace(sign)))
        {
            string pairs = PairsWith(sign);
            if (plain.Length > 0 && pairs.IndexOf(plain[^1]) is >= 0 and int at && int.IsEvenInteger(at))
            {
                plain[^1] = pairs[at + 1];
            }
            else
            {
                plain.Append(char.ToLowerInvariant(sign is >= '！' and <= '～' ? (char)(sign - '！' + '!') : sign));
            }
        }

        return plain.ToString();
    }

    // Each letter that takes a combining accent, followed by the two as one character.
    private static string PairsWith(char accent) => accent switch
    {
        '\u0300' => "aàeèiìoòuù",
        '\u0301' => "aácćeéiílĺnńoórŕsśuúyýzź",
        '\u0302' => "aâcĉeêgĝhĥiîjĵoôsŝuûwŵyŷ",
        '\u0303' => "aãiĩnñoõuũ",
        '\u0306' => "aăeĕgğiĭoŏuŭий",
        '\u0307' => "cċeėgġzż",
        '\u0308' => "aäeëiïoöuüyÿеё",
        '\u030A' => "aåuů",
        '\u030B' => "oőuű",
        '\u030C' => "cčdďeělľnňrřsštťzž",
        '\u0327' => "cçgģkķlļnņrŗsştţ",
        '\u0328' => "aąeęiįuų",
        _ => "",
    };
}
