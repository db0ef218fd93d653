using System.Text.RegularExpressions;

namespace DueDateKernel.Files.Reading.Tables;

/// <summary>Finds the cells of a text that has no header. Commas and spaces separate durations only on a single line.</summary>
internal static partial class BareText
{
    public static (ReadOnlyMemory<byte> Text, char Separator) Split(
        ReadOnlyMemory<byte> text, string head, Place file, DecimalMark? mark)
    {
        (int Index, string Text)[] numbered =
        [
            .. head.ReplaceLineEndings("\n").Split('\n', StringSplitOptions.TrimEntries).Index()
                .Where(line => line.Item != "" && !BareList.Remark.IsMatch(line.Item)),
        ];
        string[] lines = [.. numbered.Select(line => line.Text)];

        // A first line of words is a header that is not known. Its separator is the table's, whatever stands in the cells.
        if (lines is [string first, string second, ..] && numbered[1].Index == numbered[0].Index + 1 && second.Contains(',')
            && first.Contains(',') && !Header.LooksLikeNumber(first) && !first.AsSpan().ContainsAny(";\t"))
        {
            return (text, ',');
        }

        if (lines.Length == 0 || lines.Any(line => line.AsSpan().ContainsAny(";\t")))
        {
            return (text, lines.Any(line => line.Contains(';')) ? ';' : '\t');
        }

        if (mark is null && lines.All(OneNumberOrTwo.IsMatch))
        {
            throw new InputException(
                Fault.Ambiguous,
                $"{InputException.Quote(lines[0])} may be one number or two. "
                + "Add a header line, such as 'duration' or 'id,duration'.",
                file with { Line = numbered[0].Index + 1 });
        }

        if (lines is [string only] && !Grouped.IsMatch(only))
        {
            return mark == DecimalMark.Comma
                || (SpaceBetweenNumbers.IsMatch(only) && !only.Contains(", ", StringComparison.Ordinal))
                ? (Encoding.UTF8.GetBytes(SpaceBetweenNumbers.Replace(Encoding.UTF8.GetString(text.Span), "\t")), '\t')
                : (text, ',');
        }

        bool hasColumns = lines.All(line => line.Contains(',')) && lines.Any(line => !NumberSpelling.IsNumber(line));
        return (text, hasColumns && lines.Length > 1 ? ',' : '\t');
    }

    [GeneratedRegex(@"^[1-9][0-9]*(,[0-9]+|[, ][1-9][0-9]{2}(\.[0-9]+)?)$")]
    private static partial Regex OneNumberOrTwo { get; }

    // Nobody lists a duration as 000 or 050, so these are the groups of one number.
    [GeneratedRegex(@"(?<![0-9.])[0-9]{1,3}[, ]0[0-9]{2}\b")]
    private static partial Regex Grouped { get; }

    [GeneratedRegex("(?<=[0-9]) +(?=[-+.0-9])")]
    private static partial Regex SpaceBetweenNumbers { get; }
}
