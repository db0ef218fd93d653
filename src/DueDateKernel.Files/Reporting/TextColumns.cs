namespace DueDateKernel.Files.Reporting;

/// <summary>Lines up text in columns for a terminal.</summary>
internal static class TextColumns
{
    // One very long cell moves the rest of its own row, and not every row.
    private const int WidestColumn = 72;

    /// <summary>Writes the rows. A row of a single cell is written as it is.</summary>
    /// <param name="output">Where to write.</param>
    /// <param name="alignment">A <c>&lt;</c> or a <c>&gt;</c> for each column.</param>
    /// <param name="rows">The cells, which may hold the user's text.</param>
    public static void Write(TextWriter output, string alignment, IEnumerable<string[]> rows)
    {
        string[][] cells = [.. rows.Select(row => Array.ConvertAll(row, SafeText.Visible))];
        int[] widths = new int[alignment.Length];
        foreach ((int column, string cell) in cells.Where(row => row.Length > 1).SelectMany(row => row.Index()))
        {
            widths[column] = SafeText.Width(cell) is <= WidestColumn and int width
                ? Math.Max(widths[column], width)
                : widths[column];
        }

        foreach (string[] row in cells)
        {
            output.WriteLine(row is [string line] ? line : string.Join("  ", row.Select(Pad)).TrimEnd());
        }

        string Pad(string cell, int column)
        {
            string padding = new(' ', Math.Max(0, widths[column] - SafeText.Width(cell)));
            return alignment[column] == '<' ? cell + padding : padding + cell;
        }
    }

    /// <summary>Writes labels with their values, and leaves out those that have none.</summary>
    public static void WriteFacts(TextWriter output, params IEnumerable<(string Label, string? Value)> facts) =>
        Write(output, "<<", facts.Where(fact => fact.Value is not null).Select(fact => new[] { fact.Label, fact.Value! }));
}
