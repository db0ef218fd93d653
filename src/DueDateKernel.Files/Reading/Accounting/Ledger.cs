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
    private bool _isClosed;

    /// <summary>Some cells of each column, which the reader adds as it goes.</summary>
    public Survey Survey { get => field ??= new(table.Header.Columns.Length, this); private set; }

    /// <summary>The columns that feed no field and have no other use so far, but for those that the user leaves out.</summary>
    public IEnumerable<Column> Unread => table.Header.Unused.Where(column => UseOf(column) is null);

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

    /// <summary>What a column that feeds no field is for, or why it is not read.</summary>
    public string Explain(Column column) => column.IsIgnored ? "left out by --ignore-column"
        : UseOf(column) is { } use ? use
        : table.Filter.On(column).Any() ? "filters the rows"
        : Judgement.On(table, column) is var judgement && judgement.Doubt is { } doubt
            ? $"not read: {judgement.Holds} [{Spelling.Of(doubt.Code)}]"
        : $"not read: {ColumnHints.For(column, table) ?? judgement.Holds}";

    /// <summary>Raises a doubt for each unread column that could change a date, and names the others in a note.</summary>
    public void Close()
    {
        (List<string> harmless, _isClosed) = ([], true);
        foreach (Column column in Unread)
        {
            if (Judgement.On(table, column).Doubt is { } doubt)
            {
                table.Options.Doubts.Raise(doubt.Code, null, doubt.Message);
            }
            else if (column.Header != "" && !table.Filter.On(column).Any())
            {
                harmless.Add(Quote(column.Header) + (ColumnHints.For(column, table) is { } hint ? $" ({hint})" : ""));
            }
        }

        if (harmless.Count > 0 && !table.Options.IsInspection)
        {
            table.Options.Notice(table.Header.Place, $"These columns are not read: {string.Join(", ", harmless)}.");
        }
    }

    /// <summary>Closes it for a table whose jobs could not be read, with a survey in a pass of its own.</summary>
    public void CloseUnread()
    {
        if (!_isClosed)
        {
            Survey = new(table.Header.Columns.Length, this);
            foreach (Grid row in table.Rows())
            {
                See(row);
            }

            Close();
        }
    }

    private string? UseOf(Column column) => _uses.GetValueOrDefault(column.Index)
        ?? (column.Field is { } field && Array.Find(table.Header.Columns, other => other.Otherwise == column.Index) is { } first
            ? $"{field.Name()}, where {Quote(first.Header)} is empty"
            : null);
}
