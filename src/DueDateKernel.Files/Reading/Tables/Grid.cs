using DueDateKernel.Files.Reading.Workbooks;
using DueDateKernel.Files.Sheets;

namespace DueDateKernel.Files.Reading.Tables;

/// <summary>One pass over the rows of a table, in a text file or in a sheet. Blank rows are passed over.</summary>
internal abstract class Grid : IDisposable
{
    // Pasted text brings no-break and zero-width spaces along.
    private const string Blanks = " \t\r\n\u00A0\u202F\u2009\u3000\u200B\uFEFF";

    /// <summary>The current row.</summary>
    public abstract Place Place { get; }

    /// <summary>The number of cells in the current row.</summary>
    public int Width { get; protected set; }

    /// <summary>There are no more rows than this.</summary>
    public abstract int MaxRows { get; }

    /// <summary>What stands between the cells of a text file; <see langword="null"/> in a sheet.</summary>
    public abstract char? Separator { get; }

    /// <summary><see langword="null"/> in a text file.</summary>
    public virtual Sheet? Sheet => null;

    public virtual bool IsHidden => false;

    public virtual bool IsStruckOut => false;

    /// <summary>How deep the current row of a sheet is grouped.</summary>
    public virtual int Depth => 0;

    /// <summary>A cell without the blanks around it. It is empty beyond the end of the row.</summary>
    public ReadOnlySpan<char> this[int column] => (uint)column < (uint)Width ? Trimmed(Text(column)) : [];

    /// <summary>The first cell that is not empty in the row that <see cref="MoveNext"/> found.</summary>
    public int FirstFilled { get; private set; }

    /// <summary>The first character of that cell.</summary>
    public char Opening { get; private set; }

    /// <summary>Whether a blank row stands just above that row.</summary>
    public bool FollowsBlankRow { get; private set; }

    public string[] Cells() => [.. Enumerable.Range(0, Width).Select(column => this[column].ToString())];

    public int NextFilled(int from)
    {
        while (from < Width && this[from].IsEmpty)
        {
            from++;
        }

        return from < Width ? from : -1;
    }

    /// <summary>The number of blanks before the text of a cell.</summary>
    public int Indent(int column) => column < Width ? Math.Max(0, Text(column).IndexOfAnyExcept(' ', '\u00A0')) : 0;

    public Place PlaceOf(int column) => Place.Column > 0 ? Place : Place with { Column = column + 1 };

    /// <summary>Whether a cell is stored as a number, and so has no spelling to be in doubt about.</summary>
    public bool HoldsNumber(int column) => Sheet is not null && Stored(column).Format is { IsDateOrTime: false };

    /// <summary>A cell as the file has it.</summary>
    public virtual Cell Stored(int column) => column >= 0 && column < Width ? Text(column).ToString() : null;

    public bool MoveNext()
    {
        for (FollowsBlankRow = false; Advance(); FollowsBlankRow = true)
        {
            for (FirstFilled = 0; FirstFilled < Width; FirstFilled++)
            {
                if (this[FirstFilled] is [char opening, ..])
                {
                    (Opening, FollowsBlankRow) = (opening, FollowsBlankRow || HasSkippedRows);
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>Moves to the next row, even if it is blank.</summary>
    public abstract bool Advance();

    public abstract void Dispose();

    /// <summary>Whether the file leaves out blank rows above the current one.</summary>
    protected virtual bool HasSkippedRows => false;

    protected abstract ReadOnlySpan<char> Text(int column);

    private static ReadOnlySpan<char> Trimmed(ReadOnlySpan<char> cell) =>
        cell is [> ' ' and <= '~', ..] and [.., > ' ' and <= '~'] ? cell : cell.Trim(Blanks);
}
