namespace DueDateKernel.Files.Reading.Options;

/// <summary>One <c>--where</c>: a row is taken if its cell is one of some values, or if it is none of them.</summary>
/// <param name="Text">The condition as it was written.</param>
/// <param name="Header">The column.</param>
/// <param name="Excludes">Whether the values are those of the rows to leave out.</param>
/// <param name="Values">The values. An empty one stands for an empty cell.</param>
internal sealed record RowCondition(string Text, string Header, bool Excludes, string[] Values)
{
    /// <summary>Reads <c>Status=Open,Released</c> or <c>Status!=Closed</c>. A value with a comma stands in quotes.</summary>
    public static RowCondition Parse(string text)
    {
        string[] sides = text.Split('=', 2, StringSplitOptions.TrimEntries);
        if (sides is not [[.., not ('<' or '>')] and not "!" and var left, var right])
        {
            throw new InputException(
                Fault.InvalidOption, $"{InputException.Quote(text)} is not HEADER=VALUE,VALUE or HEADER!=VALUE,VALUE.");
        }

        string header = left.TrimEnd('!').TrimEnd();
        List<string> values = [];
        for (int from = 0, end; from <= right.Length; from = end + 1)
        {
            int closing = right.AsSpan(from).TrimStart() is ['"', ..] ? right.IndexOf('"', right.IndexOf('"', from) + 1) : -1;
            end = right.IndexOf(',', Math.Max(from, closing)) is >= 0 and int comma ? comma : right.Length;
            string value = right[from..end].Trim();
            values.Add(value is ['"', .. var quoted, '"'] ? quoted : value);
        }

        return new(text, header, left.EndsWith('!'), [.. values]);
    }

    public bool Keeps(ReadOnlySpan<char> cell)
    {
        foreach (string value in Values)
        {
            if (cell.Equals(value, StringComparison.OrdinalIgnoreCase))
            {
                return !Excludes;
            }
        }

        return Excludes;
    }
}
