namespace DueDateKernel.Files.Reading.Text;

/// <summary>The encodings that a file or the user declares. All of them refuse a byte that they cannot read.</summary>
internal static class Encodings
{
    public static Encoding Named(string name)
    {
        (EncoderFallback encoder, DecoderFallback decoder) =
            (EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);
        string digits = name.StartsWith("cp", StringComparison.OrdinalIgnoreCase) ? name[2..] : name;
        try
        {
            return int.TryParse(digits, CultureInfo.InvariantCulture, out int page)
                ? CodePagesEncodingProvider.Instance.GetEncoding(page, encoder, decoder)
                    ?? Encoding.GetEncoding(page, encoder, decoder)
                : CodePagesEncodingProvider.Instance.GetEncoding(name, encoder, decoder)
                    ?? Encoding.GetEncoding(name.ToLowerInvariant().Replace("utf", "utf-").Replace("--", "-"), encoder, decoder);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new InputException(
                Fault.InvalidOption, $"{InputException.Quote(name)} is not an encoding such as utf-8, utf-16 or windows-1251.");
        }
    }

    /// <summary>The encoding that the first bytes show, or else the user's. A byte-order mark outranks the user.</summary>
    public static Encoding? Declared(ReadOnlySpan<byte> head, Encoding? chosen, Place place) => head switch
    {
        [0xEF, 0xBB, 0xBF, ..] => Named("utf-8"),
        [0xFF, 0xFE, 0, 0, ..] => Named("utf-32"),
        [0, 0, 0xFE, 0xFF, ..] => Named("utf-32be"),
        [0xFF, 0xFE, ..] => Named("utf-16"),
        [0xFE, 0xFF, ..] => Named("utf-16be"),
        [0x1F, 0x8B, ..] => throw new InputException(Fault.InvalidSyntax, "This is a gzip archive. Unpack it first.", place),
        _ when chosen is not null => chosen,

        // Without a mark, UTF-16 shows in the high bytes of Latin, Greek and Cyrillic letters.
        [_, <= 4, _, <= 4, ..] and not [0, 0, ..] => Named("utf-16"),
        [<= 4, _, <= 4, _, ..] and not [0, 0, ..] => Named("utf-16be"),
        _ => null,
    };

    /// <summary>Transcodes the next chunk of a stream. The decoder keeps a character that the chunk cuts in two.</summary>
    public static byte[] ToUtf8(ReadOnlySpan<byte> chunk, Decoder decoder, bool isLast, Encoding encoding, Place place)
    {
        try
        {
            char[] characters = new char[decoder.GetCharCount(chunk, isLast)];
            return Encoding.UTF8.GetBytes(characters, 0, decoder.GetChars(chunk, characters, isLast));
        }
        catch (DecoderFallbackException)
        {
            throw new InputException(Fault.InvalidEncoding, $"This is not valid {encoding.WebName}, or it is cut short.", place);
        }
    }
}
