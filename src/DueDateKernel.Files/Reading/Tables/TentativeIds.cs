namespace DueDateKernel.Files.Reading.Tables;

/// <summary>
/// A key from another system, such as <c>Issue key</c>, makes a better id than a job's number. But it may stand in several rows,
/// and the predecessors may count rows all the same. The jobs then keep their numbers.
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
        return names.Any(keys.Contains)
            || ((areDistinct || table.Options.Table.GroupBy is not null)
                && !names.Any(name => int.TryParse(name, CultureInfo.InvariantCulture, out _)));
    }
}
