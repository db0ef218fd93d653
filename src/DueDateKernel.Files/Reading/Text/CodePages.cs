using System.Buffers;
using System.Text.RegularExpressions;

namespace DueDateKernel.Files.Reading.Text;

/// <summary>Tells Windows-1252, 1250 and 1251 apart in a text that is not UTF-8, or asks.</summary>
/// <remarks>
/// All keep their letters in the upper bytes. A Latin word has a few of those among ASCII letters, and a Cyrillic word
/// consists of nothing else.
/// </remarks>
internal static partial class CodePages
{
    private const int SampleLength = 1 << 20;

    // One side must have this many times the words of the other.
    private const int Majority = 4;

    public static Encoding Detect(ReadOnlySpan<byte> text, bool mayGuess, Place place)
    {
        (int firstInvalid, bool mostlyUtf8) = Survey(text);
        place = place.Within(text, firstInvalid);
        if (!mayGuess || mostlyUtf8)
        {
            throw new InputException(
                Fault.InvalidEncoding,
                $"The byte 0x{text[firstInvalid]:X2} is not valid in UTF-8. Save the file again as UTF-8.",
                place);
        }

        ReadOnlySpan<byte> sample = text[Math.Max(0, firstInvalid - 100)..];
        sample = sample[..Math.Min(sample.Length, SampleLength)];
        Encoding cyrillic = Encodings.Named("windows-1251");
        (string asWestern, string asCyrillic) = (Encodings.Named("windows-1252").GetString(sample), cyrillic.GetString(sample));
        int westernWords = WesternSign.Count(asWestern);
        int cyrillicWords = CyrillicSign.Count(asCyrillic);
        int otherWords = ForeignSign.Count(asCyrillic);
        return asWestern == asCyrillic || westernWords > Majority * (cyrillicWords + otherWords)
            ? LatinPages.Choose(sample)
            : cyrillicWords > Majority * (westernWords + otherWords) ? cyrillic
            : throw new InputException(
                Fault.Ambiguous,
                "This is not UTF-8, and its code page is not certain. Pass --encoding, such as windows-1252 or windows-1251.",
                place);
    }

    [GeneratedRegex(
        @"[A-Za-z][À-ÿŠšŽžŒœŸ³¹¾\x9D]|[À-ÿŠšŽžŒœ£¯¼][A-Za-z]|(?<![\u00A1-\uFFFF])[€£½¼¾²³](?![\u00A1-\uFFFF])|[0-9] ?× ?[0-9]")]
    private static partial Regex WesternSign { get; }

    [GeneratedRegex(@"(?<!\p{L})([А-ЯЁІЇЄ]?[а-яёіїє]{2,}|[А-ЯЁІЇЄ]{2,}|[А-Я][а-я])(?!\p{L})|(?<!\p{L})№")]
    private static partial Regex CyrillicSign { get; }

    // Read as Cyrillic, East Asian code pages give words with capitals and symbols in their middle.
    [GeneratedRegex("(?<![A-Za-z][a-z])([а-я][А-Я][А-я]|[А-я][\u0402-\u040F\u0452-\u0453\u0459-\u045Fµ¶¤¦±¬][А-я])")]
    private static partial Regex ForeignSign { get; }

    private static (int FirstInvalid, bool MostlyUtf8) Survey(ReadOnlySpan<byte> text)
    {
        (int first, int balance) = (-1, 0);
        for (int at = 0, length; at < text.Length; at += length)
        {
            bool valid = Rune.DecodeFromUtf8(text[at..], out _, out length) == OperationStatus.Done;
            balance += !valid ? -1 : length > 1 ? 1 : 0;
            first = valid || first >= 0 ? first : at;
        }

        return (first, balance >= 0);
    }
}
