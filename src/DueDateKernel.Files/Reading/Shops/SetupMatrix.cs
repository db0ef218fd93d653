using System.Text.RegularExpressions;
using DueDateKernel.Files.Reading.Tables;
using static DueDateKernel.InputException;

namespace DueDateKernel.Files.Reading.Shops;

/// <summary>
/// The set-ups of <c>--setups</c>: a matrix with a row for each family that a machine comes from and a column for each that it
/// goes to, or a list of from, to and time.
/// </summary>
internal sealed partial class SetupMatrix
{
    private const string FromWords = "from|von|de|van|из";
    private const string ToWords = "to|nach|auf|zu|à|vers|naar|на";

    private readonly Dictionary<(string From, string To), Length> _entries = [];

    public SetupMatrix(SideTable table, ReadOptions options)
    {
        (Place, SideTable.Row header, int first) = (table.Place, table.Rows[0], table.Margin);
        TimeUnit? UnitIn(string text) =>
            ColumnNames.UnitOf(ColumnNames.Read(text, 0, options.ForAnotherTable)) ?? TimeUnits.Named(text);

        (int from, int to) = (Array.FindIndex(header.Cells, From.IsMatch), Array.FindIndex(header.Cells, To.IsMatch));
        bool isList = from >= 0 && to >= 0;
        int[] times = [.. table.FilledColumns.Except(isList ? [from, to] : [first])];
        if (isList ? times.Length != 1 : times.Length == 0 || table.Rows.Count == 1)
        {
            throw new InputException(
                Fault.InvalidSyntax,
                "This is no matrix with the families along its top and its left, nor a list of just from, to and a time.",
                header.Place);
        }

        TimeUnit? unit = UnitIn(header[isList ? times[0] : first]) ?? UnitIn(table.Title);
        bool isTurned = !isList && ToThenFrom.IsMatch(header[first]);
        foreach (SideTable.Row row in table.Rows.Skip(1))
        {
            foreach (int column in times)
            {
                (string side, string top) = isList ? (row[from], row[to]) : (row[first], header[column]);
                Add(isTurned ? top : side, isTurned ? side : top, table, row, column, unit);
            }
        }
    }

    public Place Place { get; }

    /// <summary>Its families, each as it is first spelt.</summary>
    public Names Families { get; } = new();

    /// <summary>Whether some time in it has no unit.</summary>
    public bool HasPlainNumbers => _entries.Values.Any(length => length.Parts is [{ Unit: null }] && !length.IsZero);

    public bool Has(string from, string to) => from == to || _entries.ContainsKey((from, to));

    public Changeover<T>[] In<T>(TimeScale scale)
        where T : struct, INumber<T> =>
        [.. _entries.Select(entry => new Changeover<T>(entry.Key.From, entry.Key.To, entry.Value.In<T>(scale)))];

    [GeneratedRegex($@"^({FromWords})([ _-]?(famil|prod|colo)\p{{L}}*)?\z", RegexOptions.IgnoreCase)]
    private static partial Regex From { get; }

    [GeneratedRegex($@"^({ToWords})([ _-]?(famil|prod|colo)\p{{L}}*)?\z", RegexOptions.IgnoreCase)]
    private static partial Regex To { get; }

    [GeneratedRegex($@"^({ToWords})\b.*\b({FromWords})\b", RegexOptions.IgnoreCase)]
    private static partial Regex ToThenFrom { get; }

    private void Add(string from, string to, SideTable table, SideTable.Row row, int column, TimeUnit? unit)
    {
        (from, to) = (from == "" ? "" : Families[from], to == "" ? "" : Families[to]);
        if (row[column] is "" or "-" or "–" or "—" || (from == to && row[column] is "x" or "X"))
        {
            return;
        }

        Length length = table.Length(row, column, unit);
        string? fault = from == "" || to == "" ? "lacks one of its two families"
            : from == to && !length.IsZero ? "is not 0, but there is none within a family"
            : from != to && !_entries.TryAdd((from, to), length) ? "is given twice"
            : null;
        if (fault is not null)
        {
            throw new InputException(Fault.InvalidValue, $"The set-up from {Quote(from)} to {Quote(to)} {fault}.", length.Place);
        }
    }
}
