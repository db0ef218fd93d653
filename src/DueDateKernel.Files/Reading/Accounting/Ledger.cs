using DueDateKernel.Files.Reading.Tables;
using static DueDateKernel.InputException;

namespace DueDateKernel.Files.Reading.Accounting;

/// <summary>
/// Accounts for every column of a table. Each part of the reader enters the columns that it uses, and the rest are judged by
/// what they hold.
/// </summary>
internal sealed class Ledger(Table table)
{
    private readonly Dictionary<int, string> _uses = [];

    /// <summary>Some cells of each column, which the reader adds as it goes.</summary>
    public Survey Survey { get => field ??= new(table.Header.Columns.Length, this); private set; }

    public bool IsClosed { get; private set; }

    /// <summary>The columns that feed no field and have no other use so far, but for those that the user leaves out.</summary>
    public IEnumerable<Column> Unread => table.Header.Unused.Where(column => UseOf(column) is null);

    // What a priority could feed, unless a column does already.
    private JobField? Cost => (table.Options.IsQuote ? null : (JobField?)(table.Options.Stated.Objective switch
    {
        Objective.TardyJobs => JobField.TardyJobCost,
        Objective.Earliness => JobField.EarlinessCost,
        Objective.MaxDeviation => null,
        _ => JobField.TardinessCost,
    })) is { } cost && table.Header[cost] is null ? cost : null;

    /// <param name="column">The column, if there is one.</param>
    /// <param name="use">What it is for, as in "the unit of 'Run time'".</param>
    public void Enter(Column? column, string use)
    {
        if (column is not null)
        {
            _uses.TryAdd(column.Index, use);
        }
    }

    public void See(Grid job) => Survey.See(job);

    /// <summary>Takes the survey in a pass of its own, for a table whose jobs could not be read.</summary>
    public void SurveyAnew()
    {
        Survey = new(table.Header.Columns.Length, this);
        foreach (Grid row in table.Rows())
        {
            See(row);
        }
    }

    /// <summary>What a column that feeds no field is for, or why it is not read.</summary>
    public string Explain(Column column) => column.IsIgnored ? "left out by --ignore-column"
        : UseOf(column) is { } use ? use
        : table.Filter.On(column).Any() ? "filters the rows"
        : Verdict.On(table, column) is var verdict && verdict.Doubt is { } doubt
            ? $"not read: {verdict.Holds} [{Spelling.Of(doubt.Code)}]"
        : $"not read: {Hint(column) ?? verdict.Holds}";

    /// <summary>Raises a doubt for each unread column that could change a date, and names the others in a note.</summary>
    public void Close()
    {
        (List<string> harmless, IsClosed) = ([], true);
        foreach (Column column in Unread)
        {
            if (Verdict.On(table, column).Doubt is { } doubt)
            {
                table.Options.Doubts.Raise(doubt.Code, null, doubt.Message);
            }
            else if (column.Header != "" && !table.Filter.On(column).Any())
            {
                harmless.Add(Quote(column.Header) + (Hint(column) is { } hint ? $" ({hint})" : ""));
            }
        }

        if (harmless.Count > 0 && !table.Options.IsInspection)
        {
            table.Options.Notice(table.Header.Place, $"These columns are not read: {string.Join(", ", harmless)}.");
        }
    }

    private string? UseOf(Column column) => _uses.GetValueOrDefault(column.Index)
        ?? (column.Field is { } field && Array.Find(table.Header.Columns, other => other.Otherwise == column.Index) is { } first
            ? $"{field.Name()}, where {Quote(first.Header)} is empty"
            : null);

    private string? Hint(Column column) =>
        column.Field is { } field ? $"the {field.Name()} comes from {Quote(table.Header[field]!.Header)}"
        : column.IdleField is { } idle
            ? $"{idle.Name()} has no use in {(table.Options.IsQuote ? "a quote" : idle.Info().IsForQuotes ? "a plan" : "this objective")}"
        : column.IsTentative ? "the jobs are called by their numbers, unless --column makes it the id"
        : column.Role == ColumnRole.Priority && !HeaderWords.Mass.IsMatch(column.Header) && Cost is { } cost
            ? $"if a higher number matters more, --column \"{cost.Name()}={column.Header}\" makes it a cost"
        : column.Role == ColumnRole.Family ? "a family matters only with set-up times"
        : ColumnNames.Resembling(column.Header) is { } meant && table.Header[meant] is null ? $"did you mean '{meant.Name()}'?"
        : null;
}
