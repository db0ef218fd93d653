namespace DueDateKernel.Files.Reading.Tables;

/// <summary>
/// Hides the quotes that do not enclose a cell, as in <c>12" pipe</c>. The CSV parser takes every quote for the start
/// or end of a cell, and would join all the rows between two of them into one.
/// </summary>
internal static class StrayQuotes
{
    // No text contains this: a file with it is refused as binary.
    private const char StandIn = '\0';
    private const byte Quote = (byte)'"';

    /// <summary>A copy with <see cref="StandIn"/> for each stray quote, or <see langword="null"/> if there is none.</summary>
    public static byte[]? Mask(ReadOnlySpan<byte> text, byte separator)
    {
        byte[]? masked = null;
        for (int at = Next(text, 0); at >= 0; at = Next(text, at + 1))
        {
            ReadOnlySpan<byte> before = text[..at].TrimEnd((byte)' ');
            int closing = before.IsEmpty || EndsCell(before[^1], separator) ? Closing(text, at) : -1;
            if (closing >= 0 && text[(closing + 1)..].TrimStart((byte)' ') is var after
                && (after.IsEmpty || EndsCell(after[0], separator)))
            {
                at = closing;
            }
            else
            {
                (masked ??= text.ToArray())[at] = (byte)StandIn;
            }
        }

        return masked;
    }

    /// <summary>A cell of that copy as it was written.</summary>
    public static ReadOnlySpan<char> Unmask(ReadOnlySpan<char> cell) =>
        cell.Contains(StandIn) ? new string(cell).Replace(StandIn, '"') : cell;

    private static bool EndsCell(byte character, byte separator) =>
        character == separator || character is (byte)'\r' or (byte)'\n';

    private static int Next(ReadOnlySpan<byte> text, int from) => text[from..].IndexOf(Quote) is >= 0 and int found
        ? from + found
        : -1;

    private static int Closing(ReadOnlySpan<byte> text, int opening)
    {
        int at = Next(text, opening + 1);
        while (at >= 0 && text[(at + 1)..].StartsWith(Quote))
        {
            at = Next(text, at + 2);
        }

        return at;
    }
}
