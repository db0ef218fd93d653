using System.Text;

namespace DueDateKernel.Formats;

/// <summary>A place in an input. Lines and columns count from 1, and 0 means the whole.</summary>
internal readonly record struct Place(string File, long Line = 0, int Column = 0, string? Sheet = null)
{
    /// <summary>The place of a byte in a UTF-8 text that begins at this place.</summary>
    public Place Within(ReadOnlySpan<byte> text, int offset)
    {
        ReadOnlySpan<byte> before = text[..offset];
        int breaks = before.Count((byte)'\n') + before.Count((byte)'\r') - before.Count("\r\n"u8);
        ReadOnlySpan<byte> line = before[(before.LastIndexOfAny("\r\n"u8) + 1)..];
        int first = breaks == 0 ? Math.Max(Column, 1) : 1;
        return this with { Line = Math.Max(Line, 1) + breaks, Column = first + Encoding.UTF8.GetCharCount(line) };
    }

    public override string ToString() => Sheet is null
        ? File + (Line > 0 ? $", line {Line}" : "") + (Column > 0 ? $", column {Column}" : "")
        : $"{File}, sheet '{Sheet}'" + (Line > 0 ? $", row {Line}" : "") + (Column > 0 ? $", column {Letters(Column)}" : "");

    public static string Letters(int column) => column == 0
        ? ""
        : Letters((column - 1) / 26) + (char)('A' + ((column - 1) % 26));
}
