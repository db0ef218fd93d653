using System.Text.RegularExpressions;

namespace DueDateKernel.Files.Reading.Tables;

/// <summary>The rows that only sum up the rows under them, as in a project plan. Rows are known by their lines.</summary>
internal sealed partial class Outline
{
    private const int MaxDepth = 100;
    private const int LeastIndent = 2;

    private readonly Dictionary<long, long> _parents = [];
    private readonly HashSet<long> _summaries = [];
    private readonly Place _table;
    private HashSet<long>? _withRows;

    private Outline(Table table, Column? column) => (_table, Column) = (table.Place, column);

    /// <summary>The column that shows the outline, if one does.</summary>
    public Column? Column { get; }

    /// <summary>
    /// The outline of a table, if it has one. Where the signs may mean something else, the durations must add up.
    /// </summary>
    public static Outline? Of(Table table, RowNotices notices)
    {
        Header header = table.Header;
        Outline? outline =
            header[ColumnRole.OutlineLevel] is { } levels ? ByDepth(table, levels, row => DepthIn(row, levels))
            : header[ColumnRole.OutlineNumber] is { } numbers ? ByNumber(table, numbers)
            : header[ColumnRole.Summary] is { } flags && table.Sample(flags).TrueForAll(YesOrNo.IsMatch) ? ByFlag(table, flags)
            : Guess(table, notices);
        return outline?._summaries.Count > 0 ? outline : null;
    }

    public bool IsSummary(long line) => _summaries.Contains(line);

    public bool HasRowsUnder(long line) => (_withRows ??= [.. _parents.Values]).Contains(line);

    /// <summary>The summary rows above a row, the nearest first.</summary>
    public IEnumerable<long> Above(long line)
    {
        for (int depth = 1; _parents.TryGetValue(line, out line); depth++)
        {
            Limits.Check(depth, MaxDepth, "levels in this outline", _table);
            yield return line;
        }
    }

    [GeneratedRegex("^((?<yes>yes|y|true|1|x|ja|oui|sí|да)|no|n|false|0|nein|non|нет)$", RegexOptions.IgnoreCase)]
    private static partial Regex YesOrNo { get; }

    [GeneratedRegex(@"^[\w-]+(\.[0-9]+)+$")]
    private static partial Regex Dotted { get; }

    private static int? DepthIn(Grid row, Column column) =>
        int.TryParse(row[column.Index], CultureInfo.InvariantCulture, out int depth) ? depth : null;

    private static Outline? Guess(Table table, RowNotices notices)
    {
        bool isGrouped = table.AllRows().Take(1).Any(row => row.Sheet is { HasOutline: true });
        Outline? outline = isGrouped ? ByDepth(table, null, row => row.Depth)
            : table.Header[ColumnRole.Level] is { } levels ? ByDepth(table, levels, row => DepthIn(row, levels))
            : table.Header[JobField.Id] is { } ids && table.Sample(ids).Exists(Dotted.IsMatch) ? ByNumber(table, ids)
            : IndentedNames(table) is { } names ? ByDepth(table, null, row => row.Indent(names.Index) / LeastIndent)
            : null;
        if (outline is null || outline._summaries.Count == 0 || outline.HasJobAfterItsSummary(table))
        {
            return null;
        }

        if (outline.AddsUp(table))
        {
            return outline;
        }

        if (outline.Column?.Role != ColumnRole.Level)
        {
            notices.Add(
                "This row has others under it, but is not their sum and is read as a job. If it is a summary, delete it",
                table.Place with { Line = outline._summaries.Min() });
        }

        return null;
    }

    private static Column? IndentedNames(Table table) => Array.Find(
        table.Header.Columns,
        column => column.Field == JobField.Id
            && table.AllRows().Take(Table.SampleRows).DistinctBy(row => row.Indent(column.Index) / LeastIndent).Count() > 1);

    private static Outline ByDepth(Table table, Column? column, Func<Grid, int?> depthOf)
    {
        Outline outline = new(table, column);
        Stack<(long Line, int Depth)> open = [];
        foreach (Grid row in table.AllRows())
        {
            if (depthOf(row) is { } depth)
            {
                while (open.TryPeek(out (long Line, int Depth) last) && last.Depth >= depth)
                {
                    open.Pop();
                }

                outline.Join(row.Place.Line, open.Count > 0 ? open.Peek().Line : null);
                open.Push((row.Place.Line, depth));
            }
        }

        return outline;
    }

    // 1.2.3 stands under 1.2, wherever that is.
    private static Outline ByNumber(Table table, Column column)
    {
        Outline outline = new(table, column);
        (string Code, long Line)[] rows =
            [.. table.AllRows().Select(row => (row[column.Index].TrimEnd('.').ToString(), row.Place.Line))];
        Dictionary<string, long> lineOf = rows.DistinctBy(row => row.Code).ToDictionary();
        foreach ((string code, long line) in rows.Where(row => Dotted.IsMatch(row.Code)))
        {
            outline.Join(line, lineOf.TryGetValue(code[..code.LastIndexOf('.')], out long parent) ? parent : null);
        }

        return outline;
    }

    private static Outline ByFlag(Table table, Column column)
    {
        // The flags say which rows are summaries, but only indents can show what is under them.
        Outline outline = IndentedNames(table) is { } names
            ? ByDepth(table, column, row => row.Indent(names.Index) / LeastIndent)
            : new(table, column);
        outline._summaries.UnionWith(
            table.AllRows().Where(row => YesOrNo.Match(row[column.Index].ToString()).Groups["yes"].Success)
                .Select(row => row.Place.Line));
        return outline;
    }

    private void Join(long line, long? parent)
    {
        if (parent is { } summary)
        {
            _parents[line] = summary;
            _summaries.Add(summary);
        }
    }

    // No job can wait for a summary that it is part of, so that row is a job.
    private bool HasJobAfterItsSummary(Table table)
    {
        if (table.Header[JobField.Id] is not { } ids || table.Header[JobField.After] is not { } after)
        {
            return false;
        }

        Dictionary<long, string> idOf = table.AllRows().Where(row => IsSummary(row.Place.Line))
            .ToDictionary(row => row.Place.Line, row => row[ids.Index].ToString());
        return table.AllRows().Any(row => !row[after.Index].IsEmpty
            && Above(row.Place.Line).Select(line => idOf[line]).Intersect(Link.NamesIn(row[after.Index].ToString())).Any());
    }

    // Each summary is empty, or the sum of the jobs under it. One job under another of the same length shows nothing.
    private bool AddsUp(Table table)
    {
        (Dictionary<long, double> stated, Dictionary<long, double> sums) = ([], []);
        foreach (Grid row in table.AllRows().Where(row => !row[table.Header.Duration.Index].IsEmpty))
        {
            double amount = DurationText.Roughly(row[table.Header.Duration.Index]);
            if (IsSummary(row.Place.Line))
            {
                stated[row.Place.Line] = amount;
                continue;
            }

            foreach (long summary in Above(row.Place.Line))
            {
                sums[summary] = sums.GetValueOrDefault(summary) + amount;
            }
        }

        return (_parents.Count > _summaries.Count || stated.Count == 0)
            && stated.All(summary => Math.Abs(summary.Value - sums.GetValueOrDefault(summary.Key)) <= 1e-9 * summary.Value);
    }
}
