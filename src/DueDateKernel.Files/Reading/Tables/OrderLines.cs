using DueDateKernel.Files.Reading.Accounting;
using static DueDateKernel.InputException;

namespace DueDateKernel.Files.Reading.Tables;

/// <summary>
/// Joins the rows of one order. A column of lines or of operations tells them apart, as in <c>SO-1/2</c>, and each operation
/// comes after the one before it.
/// </summary>
internal sealed class OrderLines<T>
    where T : struct, INumber<T>
{
    private readonly Table _table;
    private readonly Column? _orders;
    private readonly bool _areOrdersIds;
    private Column? _lines;
    private Column? _operations;

    private OrderLines(Table table)
    {
        (_table, Column? ids) = (table, table.Header[JobField.Id]);
        (_orders, _lines, _operations) =
            (table.Header[ColumnRole.Order] ?? ids, table.Header[ColumnRole.Line], table.Header[ColumnRole.Operation]);
        _areOrdersIds = _orders?.Index == ids?.Index;
    }

    /// <returns>The ids of the jobs of each order that has given them its name, for which a link to the order stands.</returns>
    public static Dictionary<string, List<string>> Join(Table table, List<JobGroup<T>> groups)
    {
        OrderLines<T> reader = new(table);
        Dictionary<string, List<string>> renamed = [];
        if (!reader.MayMatter(groups))
        {
            return renamed;
        }

        List<Row[]> orders = reader.Orders(groups);
        reader.DoubtSpans(orders);
        foreach (Row[] rows in orders.SelectMany(order => order.GroupBy(row => row.Group), (_, rows) => rows.ToArray()))
        {
            if (rows.Length > 1)
            {
                reader.Join(rows, renamed);
            }
        }

        return renamed;
    }

    private static double? NumberIn(string text) => DurationText.Roughly(text) is >= 0 and double number ? number : null;

    // A row that lacks its number is an operation all the same. Links among the rows are a routing already.
    private static void Chain(Row[] line, JobGroup<T> group)
    {
        IEnumerable<string> linked = line.SelectMany(row => group.Jobs[row.Job].After ?? []).SelectMany(Link.NamesIn);
        if (line.All(row => row.Operation == "") || linked.Intersect(line.Select(row => group.IdOf(row.Job))).Any())
        {
            return;
        }

        bool areNumbered = line.All(row => NumberIn(row.Operation) is not null);
        Row[] routing = areNumbered ? [.. line.OrderBy(row => NumberIn(row.Operation))] : line;
        foreach ((Row before, Row row) in routing.Zip(routing.Skip(1)))
        {
            group.Jobs.SetAfter(row.Job, [.. group.Jobs[row.Job].After ?? [], group.IdOf(before.Job)]);
        }
    }

    // Most tables have one row for each order, and are spared a second pass.
    private bool MayMatter(List<JobGroup<T>> groups)
    {
        if (_orders is null || !_areOrdersIds)
        {
            return _orders is not null && (_table.Options.IsQuote || _operations is not null || groups.Count > 1);
        }

        Survey survey = _table.Ledger.Survey;
        bool showsRepeats = survey[_orders].Values.ToHashSet().Count < survey[_orders].Count;
        if (showsRepeats && (_lines ?? _operations) is null && NumberingColumn(survey) is { } numbers)
        {
            // Rows that go from machine to machine are safer taken as a routing.
            (_lines, _operations) = _table.Header[ColumnRole.Machine] is null ? (numbers, null) : ((Column?)null, numbers);
        }

        // A repeat that the survey misses is refused, with the advice to name the column. One across groups would pass unseen.
        bool mustBeSure = groups.Count > 1 || _lines?.Rank == Column.Chosen || _operations?.Rank == Column.Chosen;
        return (groups.Count > 1 || (_lines ?? _operations) is not null)
            && (showsRepeats || (mustBeSure && RepeatedIds.AreIn(groups.ConvertAll(group => group.Jobs.Ids))));
    }

    // Under any header, lines are numbered from 1, or from 10 or 100, and upwards within each order.
    private Column? NumberingColumn(Survey survey)
    {
        List<IGrouping<string, int>> orders =
            [.. survey[_orders!].Take(Survey.Enough).GroupBy(cell => cell.Value, cell => cell.Key)];
        bool Numbers(IReadOnlyDictionary<int, string> cells, IEnumerable<int> jobs) =>
            jobs.Select(job => cells.GetValueOrDefault(job, "")).ToArray() is var texts && texts[0].Trim('0') == "1"
            && texts.Zip(texts.Skip(1)).All(pair => NumberIn(pair.First) < NumberIn(pair.Second));

        return _table.Ledger.Unread.FirstOrDefault(
            column => column.Role is null && orders.TrueForAll(jobs => Numbers(survey[column], jobs)));
    }

    private List<Row[]> Orders(List<JobGroup<T>> groups)
    {
        Dictionary<long, (JobGroup<T> Group, int Job)> jobOn = groups
            .SelectMany(group => Enumerable.Range(0, group.Jobs.Count), (group, job) => (group, job))
            .ToDictionary(job => job.group.PlaceOf(job.job).Line);
        IEnumerable<Row> rows =
            from grid in _table.Rows()
            where jobOn.ContainsKey(grid.Place.Line) && !grid[_orders!.Index].IsEmpty
            let job = jobOn[grid.Place.Line]
            select new Row(job.Group, job.Job, CellOf(grid, _orders), CellOf(grid, _lines), CellOf(grid, _operations));
        return [.. rows.GroupBy(row => row.Order, (_, order) => order.ToArray()).Where(order => order.Length > 1)];

        static string CellOf(Grid grid, Column? column) => grid[column?.Index ?? -1].ToString();
    }

    private void DoubtSpans(List<Row[]> orders)
    {
        List<Row[]> split = orders.FindAll(order => Array.Exists(order, row => row.Group != order[0].Group));
        if (split is [var first, ..])
        {
            _table.Options.Doubts.Raise(
                WarningCode.OrderSpansGroups,
                null,
                $"{Quote(first[0].Order)} has rows in the groups "
                + QuoteAll(first.Select(row => row.Group.Name!).Distinct().Take(3))
                + (split.Count > 1 ? $", and {split.Count - 1} more like it" : "")
                + ". Groups are planned apart, so no row waits for another. Leave out --group-by to plan them together, "
                + "or pass --accept order-spans-groups.");
        }
    }

    private void Join(Row[] rows, Dictionary<string, List<string>> renamed)
    {
        (JobTable<T> jobs, string order) = (rows[0].Group.Jobs, rows[0].Order);
        _table.Ledger.Enter(_orders, "joins the rows of an order");
        _table.Ledger.Enter(_lines, "tells the lines of an order apart");
        _table.Ledger.Enter(_operations, "chains the operations of an order");
        foreach (Row row in rows)
        {
            jobs.SetText(row.Job, JobField.Order, _table.Options.IsQuote ? order : null);
            if (_areOrdersIds && row.Line + row.Operation != "")
            {
                jobs.SetId(row.Job, string.Join('/', new[] { order, row.Line, row.Operation }.Where(part => part != "")));
                renamed.TryAdd(order, []);
                renamed[order].Add(jobs.IdOf(row.Job)!);
            }
        }

        foreach (Row[] line in rows.GroupBy(row => row.Line, (_, line) => line.ToArray()))
        {
            Chain(line, rows[0].Group);
        }
    }

    private sealed record Row(JobGroup<T> Group, int Job, string Order, string Line, string Operation);
}
