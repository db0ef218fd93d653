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

    /// <summary>Reads some fields of the current row into the last job. Its predecessors and machines wait for all the rows.</summary>
    public void Read(Grid grid, ReadOnlySpan<Column> columns, JobTable<T> jobs, bool notesEmptyCells = true)
    {
        int job = jobs.Count - 1;
        foreach (Column first in columns)
        {
            Column column = first;
            while (column.Otherwise is { } next && (grid[column.Index].IsEmpty || DateWords.IsNone(grid[column.Index])))
            {
                column = table.Header.Columns[next];
            }

            ReadOnlySpan<char> text = grid[column.Index];
            FormulaColumn? formula = column.Formula is null ? null : _formulas[column.Field.GetValueOrDefault()];
            try
            {
                if (formula is not null)
                {
                    if (!formula.IsEmpty(grid))
                    {
                        jobs.Set(job, column.Field.GetValueOrDefault(), formula.Read<T>(grid));
                    }
                }
                else if ((column.Kind.MayBeDate() || column.Field == JobField.Setup) && DateWords.IsNone(text))
                {
                    notices.Add($"{InputException.Quote(text)} is read as an empty cell", grid.PlaceOf(column.Index));
                }
                else if (!text.IsEmpty)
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
                throw error.At(grid.PlaceOf((formula?.Current ?? column).Index), column.Field.GetValueOrDefault().Of(jobs.IdOf(job), job));
            }
        }
    }

    // A no-break space looks like any other, and must match one in a list of predecessors.
    private static string NameIn(ReadOnlySpan<char> cell) => cell.ToString().Replace('\u00A0', ' ');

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
        else if (column.Kind.MayBeDate() && times.DateIn(grid, column, text) is { } date)
        {
            jobs.Set(job, field, times.Date<T>(date, field), date);
        }
        else if (field != JobField.Machines)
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
