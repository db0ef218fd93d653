using DueDateKernel.Files.Reading.Shops;
using static DueDateKernel.InputException;

namespace DueDateKernel.Files.Reading.Tables;

/// <summary>Turns the rows below a header into requests. What it leaves out or fills in, it says in a notice.</summary>
internal sealed class TableReader<T>
    where T : struct, INumber<T>
{
    private readonly Table _table;
    private readonly RowNotices _notices = new();
    private readonly RowKinds _rows;
    private readonly TableTimes _times;
    private readonly FieldReader<T> _fields;
    private readonly Outline? _outline;
    private readonly MachineColumn? _machines;
    private readonly Column[] _columns;
    private readonly Column? _groupBy;
    private readonly int _idColumn;
    private readonly List<JobGroup<T>> _groups = [];
    private readonly Dictionary<string, JobGroup<T>> _groupsByName = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string>? _idsLeftOut;
    private (Place First, int Count) _struckOut;
    private int _count;

    public TableReader(Table table)
    {
        (_table, _rows) = (table, new(table, _notices));
        (Header header, TableNumbers numbers, Measures measures) = (table.Header, new(table), new(table));
        _times = new(table, measures, numbers, _notices);
        _fields = new(table, numbers, _times, _notices);
        _columns = Array.FindAll(header.Used, column => column.Field != JobField.Machines);
        _machines = header[JobField.Machines] is { } machines ? new(table, machines, _notices) : null;
        _groupBy = table.Options.GroupBy is { } name ? header.Named(name) : null;
        _idColumn = header[JobField.Id]?.Index ?? -1;
        _idsLeftOut = header[JobField.After] is null ? null : [];
        _outline = Outline.Of(table, _notices);
        table.Ledger.Enter(_groupBy, "groups the rows");
        table.Ledger.Enter(_outline?.Column, "shows the outline");
        HeaderChecks.CheckNames(table);
    }

    public IEnumerable<RowsLeftOut> RowsLeftOut => _notices.RowsLeftOut;

    /// <summary>One request, or one for each group in the order in which they first appear.</summary>
    public List<Request<T>> Read()
    {
        _rows.NoteTitles();
        int capacity = _rows.Count();
        if (_groupBy is null)
        {
            _groups.Add(new(null, _table.Place, capacity));
        }

        foreach (Grid grid in _table.AllRows())
        {
            try
            {
                ReadRow(grid);
            }
            catch (InputException error)
            {
                throw _rows.SecondTable(grid) ?? error;
            }
        }

        if (_groups.TrueForAll(group => group.Jobs.Count == 0))
        {
            _notices.Add(_count == 0 ? "The table has a header but no jobs" : "No row is left to be a job", _table.Place);
            _groups.AddRange(_groups.Count == 0 ? [new(null, _table.Place, 0)] : []);
        }

        HeaderChecks.CheckUnits(_table.Header, _times.OfPlainNumbers, _times.Scale.Unit, _table.Options);
        LinkJobs();
        DoubtStruckOutRows();
        _table.Ledger.Close();
        List<Request<T>> requests = _groups.ConvertAll(ToRequest);
        _notices.Report(_table.Options);
        return requests;
    }

    // A link may name an order, a summary or a row that is left out. It then stands for their jobs, or for none.
    private void LinkJobs()
    {
        Dictionary<string, List<string>> jobsOf = OrderLines<T>.Join(_table, _groups);
        foreach ((string id, List<string> jobs) in _outline is null ? [] : Summaries.HandDown(_table, _outline, _fields, _groups))
        {
            jobsOf[id] = jobs;
        }

        if (_idsLeftOut is not null)
        {
            _idsLeftOut.ToList().ForEach(id => jobsOf.TryAdd(id, []));
            _groups.ForEach(group => new Predecessors<T>(group, _groups, jobsOf, _notices).Split());
        }
    }

    private void DoubtStruckOutRows()
    {
        if (_struckOut is (Place first, > 0 and int count))
        {
            _table.Options.Doubts.Raise(
                WarningCode.StruckOutRows,
                first,
                $"This row is struck out, but is read as a job{(count > 1 ? $" (and {count - 1} more like it)" : "")}. "
                + "Pass --skip-struck-out to leave such rows out, or --accept struck-out-rows to plan them.");
        }
    }

    private void ReadRow(Grid grid)
    {
        if (!_rows.HoldsJob(grid))
        {
            return;
        }

        _count++;
        if (_table.Filter.Rejects(grid) is { } cause)
        {
            _notices.LeaveOut(cause, grid.Place);
            _idsLeftOut?.Add(grid[_idColumn] is [_, ..] id ? id.ToString() : JobFields.DefaultId(_count - 1));
            return;
        }

        if (_outline?.IsSummary(grid.Place.Line) == true)
        {
            _notices.LeaveOut("This is a summary row of an outline, so it is not a job", grid.Place);
            return;
        }

        bool hasId = grid.FirstFilled == _idColumn || !grid[_idColumn].IsEmpty;
        TotalsRows.RefuseLabel(grid, hasId ? _idColumn : grid.FirstFilled);
        JobGroup<T> group = _groupBy is null ? _groups[0] : GroupOf(grid, _groupBy);
        int job = group.Add(grid);

        // A job without an id is called by its number in the table, though its request has only some of the rows.
        if (job + 1 != _count && !hasId)
        {
            group.Jobs.SetId(job, JobFields.DefaultId(_count - 1));
        }

        _fields.Read(grid, _columns, group.Jobs);
        _table.Ledger.See(grid);
        if (_machines is not null)
        {
            group.MachineCells.Add(_machines.Read(grid));
        }

        if (grid.IsStruckOut)
        {
            _struckOut = (_struckOut.Count == 0 ? grid.Place : _struckOut.First, _struckOut.Count + 1);
        }

        if (group.Jobs.IdOf(job) is ['#', not (>= '0' and <= '9'), ..])
        {
            _notices.Add("This row looks commented out, but is read as a job", grid.Place);
        }
    }

    private JobGroup<T> GroupOf(Grid grid, Column column)
    {
        ReadOnlySpan<char> name = grid[column.Index];
        if (name.IsEmpty)
        {
            string cause = $"{Quote(column.Header)} is empty, so this job belongs to no group.";
            throw new InputException(Fault.MissingValue, cause, grid.PlaceOf(column.Index));
        }

        if (!_groupsByName.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(name, out JobGroup<T>? group))
        {
            _groups.Add(group = new(name.ToString(), _table.Place, 1));
            _groupsByName.Add(group.Name!, group);
        }

        return group;
    }

    // Only a quote keeps the table, to write it back. Otherwise the file's text is freed before the solve needs the memory.
    private Request<T> ToRequest(JobGroup<T> group)
    {
        Plausibility.Check(group, _times.OfPlainNumbers, _table);
        Problem<T> problem = new() { Jobs = group.Jobs, Machines = _machines?.Tie(group) };
        return new(_times.Scale.Finish(problem), _table.Place, group.PlaceOf)
        {
            Group = group.Name,
            Source = _table.Options.IsQuote ? _table : null,
        };
    }
}
