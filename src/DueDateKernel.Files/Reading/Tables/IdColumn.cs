namespace DueDateKernel.Files.Reading.Tables;

/// <summary>Chooses among the columns that could name the jobs, by whether their cells can serve as ids.</summary>
internal static class IdColumn
{
    public static Header Settle(Table table)
    {
        Header header = table.Header;
        bool hasLines = (header[ColumnRole.Line] ?? header[ColumnRole.Operation]) is not null;
        while (header[JobField.Id] is { IsTentative: true } keys && !CanServe(table, keys, hasLines))
        {
            header = header.With(keys.As(null));
        }

        bool AreDistinct(Column column) => table.Sample(column) is var names && names.Distinct().Count() == names.Count;

        if (header[ColumnRole.Order] is not { } orders || header[JobField.Id] is not { Rank: not Column.Chosen } ids
            || table.Options.GroupBy is not null || AreDistinct(ids))
        {
            return header;
        }

        // Names that repeat will not do. The order and the line together may, or another column that names each row.
        return hasLines && orders.Rank != Column.Chosen ? header.With(orders.As(JobField.Id) with { Rank = Column.Chosen })
            : header.Unused.Where(column => column.Field == JobField.Id).MinBy(column => column.Rank) is { } other
                && ids == orders && AreDistinct(other) ? header.With(ids.As(null))
            : header;
    }

    // A key from another system, such as 'Issue key', makes a better id than a job's number. But it may stand in several rows,
    // and the predecessors may count rows all the same. The jobs then keep their numbers. So they do in a table that
    // release 1.0 could solve, whose stored answers call them so.
    private static bool CanServe(Table table, Column column, bool hasLines)
    {
        (HashSet<string> keys, bool areDistinct) = ([], true);
        foreach (string key in table.Cells(column))
        {
            areDistinct &= keys.Add(key);
        }

        IEnumerable<string> names = table.Header[JobField.After] is { } after ? table.Cells(after).SelectMany(Link.NamesIn) : [];
        ReadOptions options = table.Options;
        bool mayRename = options.IsQuote || options.Calendar.HasStart || table.Header.Duration.IsOfExport;
        return names.Any(keys.Contains)
            || ((((areDistinct || hasLines) && mayRename) || options.GroupBy is not null)
                && !names.Any(name => int.TryParse(name, CultureInfo.InvariantCulture, out _)));
    }
}
