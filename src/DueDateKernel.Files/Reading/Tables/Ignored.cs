using static DueDateKernel.InputException;

namespace DueDateKernel.Files.Reading.Tables;

/// <summary>
/// What the rows of a request say that the plan leaves out, though it would change the plan: machines and set-ups.
/// </summary>
internal sealed class Ignored
{
    private const int MaxNamed = 5;

    private readonly OrderedDictionary<Column, List<string>> _values = new(ReferenceEqualityComparer.Instance);

    public static Column[] ColumnsOf(Header header) =>
        Array.FindAll(header.Columns, column => column is { Role: ColumnRole.Machine or ColumnRole.SetUp, Field: null });

    public void See(Column column, ReadOnlySpan<char> text)
    {
        bool isNothing = text is "" or "-" || (column.Role == ColumnRole.SetUp && DurationText.IsZero(text));
        if (isNothing)
        {
            return;
        }

        List<string> seen = _values.TryGetValue(column, out List<string>? known) ? known : _values[column] = [];
        foreach (string value in seen)
        {
            if (seen.Count > MaxNamed || text.Equals(value, StringComparison.OrdinalIgnoreCase))
            {
                return;
            }
        }

        seen.Add(text.ToString());
    }

    public IEnumerable<PlanWarning> Warnings()
    {
        foreach ((Column column, List<string> values) in _values)
        {
            string header = Quote(column.Header);
            if (column.Role == ColumnRole.SetUp)
            {
                yield return new(
                    WarningCode.IgnoredSetUp,
                    $"The set-up times in {header} are ignored, so the plan is shorter than the work. "
                    + "Add them to the durations, or confirm with --ignore-column.");
            }
            else if (values.Count > 1)
            {
                yield return new(
                    WarningCode.SeveralMachines,
                    $"{header} has {QuoteAll(values.Take(MaxNamed))}{(values.Count > MaxNamed ? " and more" : "")}. "
                    + "That is ignored, "
                    + $"and all these jobs are planned on one machine. --group-by {header} plans each on its own.");
            }
        }
    }
}
