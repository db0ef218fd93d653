using System.Text.RegularExpressions;

namespace DueDateKernel.Files.Reading.Tables;

/// <summary>Finds the table in a text file. Its separator is the one under which the best header appears.</summary>
internal static partial class TextTable
{
    private const string Separators = "\t;,|";
    private const int HeadLength = 1 << 20;
    private const int OpeningLength = 1 << 12;

    public static Table Find(ReadOnlyMemory<byte> text, Place file, ReadOptions options)
    {
        ReadOnlyMemory<byte> head = text[..Math.Min(text.Length, HeadLength)];
        string opening = Encoding.UTF8.GetString(head.Span[..Math.Min(head.Length, OpeningLength)]);
        if (Markup.IsMatch(opening))
        {
            throw new InputException(
                Fault.InvalidSyntax, "This is a web page or XML. Open it in a spreadsheet, and save it as .xlsx or CSV.", file);
        }

        string separators = SeparatorLine.Match(opening) is { Success: true } line ? line.Groups[1].Value : Separators;
        (Header? header, char separator) = separators
            .Select(candidate => (Header: FindHeader(head, candidate, file, options), Separator: candidate))
            .MaxBy(found => found.Header?.Score);

        // Spaces come last, and must give a clear header, or any sentence might pass for one.
        if (header is null && FindHeader(Tabbed(head), '\t', file, options)
            is { Used.Length: > 1, Duration.Rank: <= 0, Columns: [{ Header: not "#" }, ..] } aligned)
        {
            (header, separator, text) = (aligned, '\t', Tabbed(text));
        }

        if (header is null)
        {
            (text, separator) = BareText.Split(text, Encoding.UTF8.GetString(head.Span), file, options.DecimalMark);
        }

        Func<Grid> open = TextGrid.Over(text, separator, file);
        return header is null ? BareList.Find(open, options) : new(open, header, options);
    }

    /// <summary>The line by which Excel is told the separator.</summary>
    [GeneratedRegex("""^"?sep=([\t;,|:^~])"?[\t;, ]*(\r|\n|\z)""", RegexOptions.IgnoreCase)]
    private static partial Regex SeparatorLine { get; }

    // Many programs export one of these under the name .xls.
    [GeneratedRegex(@"^\s*(<(\?xml|!doctype|html|table|meta)\b|MIME-Version:)", RegexOptions.IgnoreCase)]
    private static partial Regex Markup { get; }

    [GeneratedRegex(" +")]
    private static partial Regex Spaces { get; }

    private static Header? FindHeader(ReadOnlyMemory<byte> head, char separator, Place file, ReadOptions options)
    {
        using Grid grid = TextGrid.Over(head, separator, file)();
        return Header.Find(grid, options);
    }

    // For columns that are lined up with spaces.
    private static byte[] Tabbed(ReadOnlyMemory<byte> text)
    {
        string[] lines = Encoding.UTF8.GetString(text.Span).ReplaceLineEndings("\n").Split('\n');
        return Encoding.UTF8.GetBytes(string.Join('\n', lines.Select(line => Spaces.Replace(line.Trim(' '), "\t"))));
    }
}
