using DueDateKernel.Files.Reading.Accounting;
using DueDateKernel.Files.Reading.Dates;
using DueDateKernel.Files.Reading.Shops;

namespace DueDateKernel.Files.Reading.Tables;

/// <summary>A header and the rows below it, which can be gone through any number of times.</summary>
internal sealed class Table
{
    public const int SampleRows = 100;

    private readonly long _firstLine;

    public Table(Func<Grid> open, Header header, ReadOptions options)
    {
        (Open, Header, Options, Filter, Ledger) = (open, header, options, new(header, options), new(this));
        _firstLine = header.Place.Line + (header.IsImplied ? 0 : 1);
        IEnumerable<Grid> first = AllRows().Take(header.IsImplied ? 0 : 1);
        foreach (Grid row in first.Where(row => header.IsUnitRow(row) || header.IsUnderline(row)))
        {
            (Header, _firstLine) = (header.WithUnitsOf(row), row.Place.Line + 1);
        }

        // The names have given a first reading. Each of these corrects it by what the cells hold.
        Header = IdColumn.Settle(this);
        Header = DateHeaders.Settle(this);
        Header = TotalColumn.Settle(this);
        Header = ShopColumns.Settle(this);
    }

    /// <summary>Begins a pass over the whole file or sheet.</summary>
    public Func<Grid> Open { get; }

    public Header Header { get; }

    public ReadOptions Options { get; }

    public RowFilter Filter { get; }

    public Ledger Ledger { get; }

    public Place Place => Header.Place with { Line = 0 };

    /// <summary>Whether its file was text in another form than plain UTF-8, as spreadsheets write it.</summary>
    public bool HadOtherEncoding { get; set; }

    /// <summary>One pass. It gives the same grid each time, moved to the next row that is not blank or filtered out.</summary>
    public IEnumerable<Grid> Rows() => Filter.KeepsAll ? AllRows() : AllRows().Where(row => Filter.Rejects(row) is null);

    /// <summary>The same, with the rows that are filtered out.</summary>
    public IEnumerable<Grid> AllRows()
    {
        using Grid grid = Open();
        for (bool hasBegun = false; grid.MoveNext();)
        {
            if (hasBegun || (hasBegun = grid.Place.Line >= _firstLine))
            {
                yield return grid;
            }
        }
    }

    /// <summary>The filled cells of a column.</summary>
    public IEnumerable<string> Cells(Column column) => Filled(Rows(), column);

    /// <summary>The same, with those of the rows that are filtered out. They too show how the column is written.</summary>
    public IEnumerable<string> AllCells(Column column) => Filled(AllRows(), column);

    /// <summary>Those of the first rows, which show what kind of column it is.</summary>
    public List<string> Sample(Column column) => [.. Filled(Rows().Take(SampleRows), column)];

    /// <summary>Whether a column of releases or due dates is meant for dates rather than for numbers.</summary>
    public bool ExpectsDates(Column column) => column.Unit is null && (Options.Calendar.HasStart || ColumnNames.SaysDate(column));

    private static IEnumerable<string> Filled(IEnumerable<Grid> rows, Column column) =>
        rows.Where(row => !row[column.Index].IsEmpty).Select(row => row[column.Index].ToString());
}
