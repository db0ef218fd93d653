using DueDateKernel.Files.Reading.Tables;
using DueDateKernel.Files.Reporting;

namespace DueDateKernel.Files.Reading.Accounting;

/// <summary>Describes each column of a table that has been read, or has been refused and so has no problems.</summary>
internal sealed class ColumnInspector(Table table, List<Problem<double>> problems)
{
    private const int MostValues = 3;

    public IEnumerable<InspectedColumn> Columns =>
        table.Header.Columns.Concat(table.Header.Used.Where(column => column.Formula is not null))
            .Select(column => table.Header.Used.Contains(column) ? OfField(column) : Other(column))
            .Where(column => column.Header != "" || column.Values.Count > 0);

    private static string[] Few(IEnumerable<string?> values) => [.. values.OfType<string>().Distinct().Take(MostValues)];

    private static string? ValueOf(JobField field, Problem<double> problem, int index)
    {
        Job<double> job = problem.Jobs[index];
        return field switch
        {
            JobField.Id => problem.IdOf(index),
            JobField.Family => job.Family,
            JobField.After => job.After is [_, ..] ids ? string.Join(", ", ids) : null,
            JobField.Machines => job.Machines is [_, ..] ids ? string.Join(", ", ids) : null,
            _ => job.Number(field) is { } number ? Spell(number, field, problem, index) : null,
        };
    }

    private static string Spell(double number, JobField field, Problem<double> problem, int job)
    {
        if (problem.Calendar is not { } calendar || !field.Info().Kind.MayBeDate())
        {
            return Figures.Short(number);
        }

        When when = JobTable<double>.Of(problem.Jobs).DateOf(job, field)
            ?? (field.Info().Kind == ValueKind.Deadline ? calendar.EndOf(number) : calendar.StartOf(number));
        return when.DateTime.ToString(when.IsDate ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture);
    }

    private InspectedColumn OfField(Column column)
    {
        JobField field = column.Field.GetValueOrDefault();
        string use = field.Name() + (column.Pieces is null ? "" : ", times the quantity");
        if (problems is not [var first, ..])
        {
            return new(column.Header, field.Name(), use, column.Unit, column.Formula is null ? Written(column) : []);
        }

        string[] values = Few(
            from problem in problems
            from job in Enumerable.Range(0, Math.Min(problem.Jobs.Count, Survey.Enough))
            select ValueOf(field, problem, job));
        bool hasUnit = column.Kind.IsTime() && !(column.Kind.MayBeDate() && first.Calendar is not null);

        // A column that names one machine ties no job to it.
        values = values is [] && field == JobField.Machines ? Written(column) : values;
        return new(column.Header, field.Name(), use, hasUnit ? first.Unit : null, values);
    }

    private InspectedColumn Other(Column column) => new(
        column.Header,
        Field: null,
        table.Ledger.Explain(column),
        ColumnNames.IsTime(column) ? ColumnNames.UnitOf(column) : null,
        Written(column));

    private string[] Written(Column column) => Few(table.AllCells(column).Take(Survey.Enough));
}
