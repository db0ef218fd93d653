namespace DueDateKernel.Files.Reading.Tables;

/// <summary>
/// A key from another system, such as <c>Issue key</c>, makes a better id than a job's number. But it may stand in several rows,
/// and the predecessors may count rows all the same. The jobs then keep their numbers. So they do in a table that
/// release 1.0 could solve, whose stored answers call them so.
/// </summary>
internal static class TentativeIds
{
    public static bool CanServe(Table table, Column column)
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
            || (((areDistinct && mayRename) || options.GroupBy is not null)
                && !names.Any(name => int.TryParse(name, CultureInfo.InvariantCulture, out _)));
    }
}
