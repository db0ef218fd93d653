using System.Text.RegularExpressions;

namespace DueDateKernel.Cli.Reading.Tables;

/// <summary>A table without a header: durations in one column or in one row.</summary>
internal static partial class BareList
{
    /// <summary>Chooses the separator of a text that has no header. Only a single line may list with commas or spaces.</summary>
    public static (ReadOnlyMemory<byte> Text, char Separator) AsCells(ReadOnlyMemory<byte> text, string head, Place file, ReadOptions options)
    {
        string[] lines = [.. head.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .Where(line => !Remark.IsMatch(line))];
        if (lines.Length == 0 || lines.Any(line => line.AsSpan().ContainsAny(";\t")))
        {
            return (text, lines.Any(line => line.Contains(';')) ? ';' : '\t');
        }

        if (options.DecimalMark is null && lines.All(TwoWholeNumbers.IsMatch))
        {
            throw new InputException(
                Fault.Ambiguous,
                $"{InputException.Quote(lines[0])} may be one number or two. Add a header, or pass --decimal comma if it is one.",
                file with { Line = 1 + head[..head.IndexOf(lines[0], StringComparison.Ordinal)].ReplaceLineEndings("\n").Count('\n') });
        }

        bool commasSeparate = options.DecimalMark != DecimalMark.Comma && lines.Any(line => line.Contains(','));
        if (lines is [string only] && !Grouped.IsMatch(only))
        {
            return !commasSeparate || (only.Contains(' ') && !only.Contains(", ")) && Numbers.IsMatch(only)
                ? (Encoding.UTF8.GetBytes(SpaceBetweenNumbers.Replace(Encoding.UTF8.GetString(text.Span), "\t")), '\t')
                : (text, ',');
        }

        return (text, commasSeparate && lines.Any(line => !Numbers.IsMatch(line) || line.EndsWith(',')) && lines.All(line => line.Contains(','))
            ? ','
            : '\t');
    }

    public static Request<T> Read<T>(Func<Grid> open, ReadOptions options)
        where T : struct, INumber<T>
    {
        using Grid grid = open();
        MoveToFirstNumber(grid, options);
        (Place first, int column) = (grid.Place, grid.FirstFilled);
        Header header = Header.OfBareList(first, column);
        if (grid.NextFilled(column + 1) < 0)
        {
            return new TableReader<T>(open, header, options).Read();
        }

        string[] cells = [.. Enumerable.Range(0, grid.Width).Select(cell => grid[cell].ToString())];
        bool[] stored = [.. Enumerable.Range(0, grid.Width).Select(grid.HoldsNumber)];
        char? separator = grid.Separator;
        return grid.MoveNext()
            ? throw NoHeader(cells, first)
            : new TableReader<T>(() => new RowAsColumn(cells, stored, first, separator), Header.OfBareList(first, 0), options).Read();
    }

    [GeneratedRegex("^(#( |$)|sep=)")]
    private static partial Regex Remark { get; }

    [GeneratedRegex("^[1-9][0-9]*,[0-9]+$")]
    private static partial Regex TwoWholeNumbers { get; }

    [GeneratedRegex("^[0-9][0-9.,:/ \u00A0]*$")]
    private static partial Regex Numbers { get; }

    // Nobody lists a duration as 000 or 050, so these are the groups of one number.
    [GeneratedRegex(@"(?<![0-9.])[0-9]{1,3}[, ]0[0-9]{2}\b")]
    private static partial Regex Grouped { get; }

    [GeneratedRegex(@"(?<=[0-9]) +(?=[-+.0-9])")]
    private static partial Regex SpaceBetweenNumbers { get; }

    // A line of words above the list is a title only if a blank line follows. Otherwise it names some other column.
    private static void MoveToFirstNumber(Grid grid, ReadOptions options)
    {
        (string[] Cells, Place Place)? words = null;
        bool hasRow;
        for (int row = 0; (hasRow = grid.MoveNext()) && row < Limits.TitleRows; row++)
        {
            ReadOnlySpan<char> cell = grid[grid.FirstFilled];
            if (Header.LooksLikeNumber(cell))
            {
                break;
            }

            if (!Remark.IsMatch(cell) && (words is null || (words.Value.Cells.Length == 1 && grid.NextFilled(grid.FirstFilled + 1) >= 0)))
            {
                words = ([.. Enumerable.Range(0, grid.Width).Select(column => grid[column].ToString()).Where(text => text != "")], grid.Place);
            }
        }

        bool isTitled = hasRow && words is { Cells.Length: 1, Place.Line: long line } && grid.Place.Line == line + 2;
        if (!hasRow || (words is not null && !isTitled) || options.Columns.Count > 0)
        {
            throw words is { } found
                ? NoHeader(found.Cells, found.Place)
                : new InputException(Fault.MissingValue, "It has no header and no durations.", grid.Place with { Line = 0 });
        }
    }

    private static InputException NoHeader(string[] cells, Place place) => new(
        Fault.MissingValue,
        $"No column is headed 'duration' or the like; this row has {string.Join(", ", cells.Take(12).Select(cell => InputException.Quote(cell)))}. "
        + "Add such a header, or name the column with --column duration=HEADER.",
        place);

    private sealed class RowAsColumn(string[] cells, bool[] stored, Place place, char? separator) : Grid
    {
        private int _cell = -1;

        public override Place Place => place with { Column = _cell + 1 };

        public override int Width => 1;

        public override int MaxRows => cells.Length;

        public override char? Separator => separator;

        public override bool HoldsNumber(int column) => stored[_cell];

        public override void Dispose()
        {
        }

        protected override bool Advance() => ++_cell < cells.Length;

        protected override ReadOnlySpan<char> Cell(int column) => cells[_cell];
    }
}
