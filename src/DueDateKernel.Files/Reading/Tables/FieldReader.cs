using DueDateKernel.Files.Reading.Dates;
using DueDateKernel.Files.Reading.Formulas;
using DueDateKernel.Files.Reading.Shops;

namespace DueDateKernel.Files.Reading.Tables;

/// <summary>Puts the cells of a row into the columns of a job table.</summary>
internal sealed class FieldReader<T>(Table table, TableNumbers numbers, TableTimes times, RowNotices notices)
    where T : struct, INumber<T>
{
    private static readonly Dictionary<JobField, string?> EmptyNotices = JobFields.All.ToDictionary(
        field => field.Id,
        field => field.Id == JobField.Id ? "The id is empty, so the job is called by its number"
            : field.Fallback is { } fallback ? $"The {Casing.Kebab(field.Name).Replace('-', ' ')} is empty, so it is {fallback}"
            : null);

    private readonly Dictionary<JobField, FormulaColumn> _formulas = table.Header.Used.Where(column => column.Formula is not null)
        .ToDictionary(column => column.Field!.Value, column => new FormulaColumn(table, column, numbers, times, notices));

    private readonly Names _families = ShopFiles.FamiliesOf(table.Options);

    /// <summary>Reads some fields of the current row into the last job. Its predecessors stay one text for now.</summary>
    public void Read(Grid grid, ReadOnlySpan<Column> columns, JobTable<T> jobs, bool notesEmptyCells = true)
    {
        int job = jobs.Count - 1;
        foreach (Column first in columns)
        {
            Column column = first.Otherwise is null ? first : FirstFilled(grid, first);
            JobField field = column.Field.GetValueOrDefault();
            try
            {
                if (column.Formula is not null)
                {
                    ReadFormula(grid, field, jobs, job);
                }
                else if (grid[column.Index] is [_, ..] text)
                {
                    Read(grid, column, text, jobs, job);
                }
                else if (notesEmptyCells)
                {
                    NoteEmpty(grid, column, jobs, job);
                }
            }
            catch (InputException error) when (error.Place is null)
            {
                Column culprit = column.Formula is null ? column : _formulas[field].Current;
                throw error.At(grid.PlaceOf(culprit.Index), field.Of(jobs.IdOf(job), job));
            }
        }
    }

    // A no-break space looks like any other, and must match one in a list of predecessors.
    private static string NameIn(ReadOnlySpan<char> cell) => cell.ToString().Replace('\u00A0', ' ');

    private Column FirstFilled(Grid grid, Column column)
    {
        while (column.Otherwise is { } next && (grid[column.Index].IsEmpty || DateWords.IsNone(grid[column.Index])))
        {
            column = table.Header.Columns[next];
        }

        return column;
    }

    private void ReadFormula(Grid grid, JobField field, JobTable<T> jobs, int job)
    {
        if (!_formulas[field].IsEmpty(grid))
        {
            jobs.Set(job, field, _formulas[field].Read<T>(grid));
        }
    }

    private void Read(Grid grid, Column column, ReadOnlySpan<char> text, JobTable<T> jobs, int job)
    {
        JobField field = column.Field.GetValueOrDefault();
        if (field == JobField.Id)
        {
            jobs.SetId(job, NameIn(text));
        }
        else if (field == JobField.After)
        {
            jobs.SetAfter(job, new[] { NameIn(text) });
        }
        else if (field == JobField.Family)
        {
            jobs.SetText(job, field, text is "-" ? null : _families[text]);
        }
        else if ((column.Kind.MayBeDate() || field == JobField.Setup) && DateWords.IsNone(text))
        {
            notices.Add($"{InputException.Quote(text)} is read as an empty cell", grid.PlaceOf(column.Index));
        }
        else if (column.Kind.MayBeDate() && times.DateIn(grid, column, text) is { } date)
        {
            jobs.Set(job, field, times.Date<T>(date, field), date);
        }
        else
        {
            T value = column.Kind.IsTime() ? times.Read<T>(grid, column, text) : numbers.Cost<T>(grid, column);
            jobs.Set(job, field, field.InRange(value, text));
        }
    }

    private void NoteEmpty(Grid grid, Column column, JobTable<T> jobs, int job)
    {
        JobField field = column.Field.GetValueOrDefault();
        if (field == JobField.Duration)
        {
            throw new InputException(
                Fault.MissingValue, $"The {field.Of(jobs.IdOf(job), job)} is missing.", grid.PlaceOf(column.Index));
        }

        string? notice = EmptyNotices[field];
        if (notice is not null)
        {
            notices.Add(notice, grid.PlaceOf(column.Index));
        }

        if (grid.Sheet is { HidesErrors: true })
        {
            notices.Add(
                "This cell is empty, or holds an error: in an .xls file the two look alike", grid.PlaceOf(column.Index));
        }
    }
}
