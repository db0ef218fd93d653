namespace DueDateKernel.Files.Reading.Tables;

/// <summary>Turns the rows below a header into jobs. What it leaves out or fills in, it says in a notice.</summary>
internal sealed class TableReader<T>(Func<Grid> open, Header header, ReadOptions options)
    where T : struct, INumber<T>
{
    private readonly List<Job<T>> _jobs = [];
    private readonly List<int> _lines = [];
    private readonly Tally _notices = new();
    private Header _header = header;

    public Request<T> Read()
    {
        using Grid grid = open();
        Place table = _header.Place with { Line = 0 };
        HeaderChecks.CheckNames(_header, options);
        _lines.Capacity = _jobs.Capacity = CountRows(grid, table);
        bool hasRow = MoveToFirstJob(grid);
        CellReader<T> cells = new(open, _header, options);
        for (; hasRow; hasRow = grid.MoveNext())
        {
            if (HoldsJob(grid))
            {
                _jobs.Add(ReadJob(grid, cells));
                _lines.Add((int)grid.Place.Line);
                Limits.Check(_jobs.Count, Limits.Jobs, "jobs", table);
            }
        }

        HeaderChecks.CheckUnits(_header, cells.Unit, options);
        Request<T> request = new(cells.Scale.Finish(new Problem<T> { Jobs = _jobs }), table, PlacesOf(_lines, table));
        if (_header[JobField.After] is not null)
        {
            Predecessors.Split(_jobs, request);
        }

        _notices.Report(options);
        Plausibility.Check(request, options);
        return request;
    }

    // Static, so that the request does not keep this reader and the file's text alive.
    private static Func<int, Place> PlacesOf(List<int> lines, Place table) => job => table with { Line = lines[job] };

    // A no-break space looks like any other, and must match one in a list of predecessors.
    private static string NameIn(ReadOnlySpan<char> cell) => cell.ToString().Replace('\u00A0', ' ');

    // Room for the jobs is made once. Counting first also refuses too many before they take any memory.
    private int CountRows(Grid grid, Place table)
    {
        int rows = grid.MaxRows;
        if (rows > Limits.Jobs / 4)
        {
            using Grid counted = open();
            for (rows = 0; counted.MoveNext(); rows++)
            {
                Limits.Check(rows - Limits.TitleRows - 1, Limits.Jobs, "jobs", table);
            }
        }

        return rows;
    }

    private bool MoveToFirstJob(Grid grid)
    {
        while (grid.MoveNext() && grid.Place.Line < _header.Place.Line)
        {
            ReadOnlySpan<char> title = grid[grid.FirstFilled];
            if (!title.StartsWith("sep", StringComparison.OrdinalIgnoreCase) || !title[3..].StartsWith('='))
            {
                _notices.Add("title", grid.Place, $"{InputException.Quote(title)} stands above the table and is not read");
            }
        }

        if (_header.IsImplied)
        {
            return true;
        }

        if (!grid.MoveNext())
        {
            return false;
        }

        if (!_header.IsUnitRow(grid))
        {
            return true;
        }

        _header = _header.WithUnitsOf(grid);
        return grid.MoveNext();
    }

    private bool HoldsJob(Grid grid)
    {
        // A job may well be called #1042, so a comment needs a space after its sign, and must have no duration.
        int first = grid.FirstFilled;
        if (grid[first] is ['#', ' ', ..] or "#" && !Header.LooksLikeNumber(grid[_header.Duration.Index]))
        {
            _notices.Add("comment", grid.Place, "This comment is not read");
            return false;
        }

        bool hasNamedCell = false;
        for (int column = first; column >= 0; column = grid.NextFilled(column + 1))
        {
            if (_header.IsNamed(column))
            {
                hasNamedCell = true;
            }
            else if (_header.IsImplied || (column >= _header.NamedWidth && grid.Separator is not null))
            {
                string advice = _header.IsImplied
                    ? "A list without a header has one duration in each row."
                    : $"Quote a name or a number that contains '{grid.Separator}', or give the column a header.";
                throw new InputException(
                    Fault.Ambiguous,
                    $"{InputException.Quote(grid[column])} stands in a column with no header. {advice}",
                    grid.PlaceOf(column));
            }
            else
            {
                _notices.Add("unnamed", grid.PlaceOf(column), "This cell has no header and is not read");
            }
        }

        if (grid.IsHidden && hasNamedCell)
        {
            _notices.Add("hidden", grid.Place, "This row is hidden or filtered out, but is read as a job");
        }

        return hasNamedCell;
    }

    private Job<T> ReadJob(Grid grid, CellReader<T> cells)
    {
        Job<T> job = default;
        int idColumn = _header.Used[0].Field == JobField.Id ? _header.Used[0].Index : -1;
        Plausibility.RefuseTotalsLabel(grid, grid[idColumn].IsEmpty ? grid.FirstFilled : idColumn);
        foreach (Column column in _header.Used)
        {
            JobField field = column.Field!.Value;
            ReadOnlySpan<char> text = grid[column.Index];
            try
            {
                job = text.IsEmpty ? NoteEmpty(job, field, grid.PlaceOf(column.Index))
                    : field == JobField.Id ? job with { Id = NameIn(text) }
                    : field == JobField.After ? job with { After = new[] { NameIn(text) } }
                    : job.With(field, cells.Read(grid, column), text);
            }
            catch (InputException error) when (error.Place is null)
            {
                throw error.At(grid.PlaceOf(column.Index), field.Of(job.Id, _jobs.Count));
            }
        }

        if (job.Id is ['#', not (>= '0' and <= '9'), ..])
        {
            _notices.Add("commented", grid.Place, "This row looks commented out, but is read as a job");
        }

        return job;
    }

    private Job<T> NoteEmpty(Job<T> job, JobField field, Place place)
    {
        if (field == JobField.Duration)
        {
            throw new InputException(Fault.MissingValue, $"The {field.Of(job.Id, _jobs.Count)} is missing.", place);
        }

        string? notice = field switch
        {
            JobField.Id => "The id is empty, so the job is called by its number",
            JobField.Release => "The release is empty, so it is 0",
            JobField.EarlinessCost => "The earliness cost is empty, so it is that of the request",
            JobField.TardinessCost => "The tardiness cost is empty, so it is that of the request",
            _ => null,
        };
        if (notice is not null)
        {
            _notices.Add(notice, place, notice);
        }

        return job;
    }
}
