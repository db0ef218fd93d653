using DueDateKernel.Files.Reading.Tables;
using static DueDateKernel.InputException;

namespace DueDateKernel.Files.Reading.Shops;

/// <summary>
/// Ties each job to the machines in its cell. Without <c>--machines</c>, a request has those that its rows name, and is a
/// plain one if they name only one.
/// </summary>
internal sealed class MachineColumn(Table table, Column column, RowNotices notices)
{
    private const StringSplitOptions Tidy = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;

    private static readonly string[] Separators = [",", ";", "|", "\n", " / ", " or ", " oder "];
    private static readonly string[] Any = ["-", "*", "any", "all", "alle", "n/a"];

    private readonly Names _names = new(table.Options.Machines?.Ids ?? []);
    private readonly Dictionary<string, int> _indexOfCell = [];
    private readonly List<string[]> _lists = [];

    /// <summary>Stands for the cell of the current row. Equal cells share one list, so that a million take little room.</summary>
    public int Read(Grid row)
    {
        ReadOnlySpan<char> cell = row[column.Index];
        if (!_indexOfCell.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(cell, out int index))
        {
            _indexOfCell.Add(cell.ToString(), index = _lists.Count);
            _lists.Add(Split(cell.ToString(), row.PlaceOf(column.Index)));
        }

        return index;
    }

    /// <summary>Ties the jobs, and gives the machines that they name, unless there is no need to list them.</summary>
    public Machine<T>[]? Tie<T>(JobGroup<T> group)
        where T : struct, INumber<T>
    {
        string[] named = [.. group.MachineCells.Distinct().SelectMany(cell => _lists[cell]).Distinct()];
        if (table.Options.Machines is null && named.Length is <= 1 or > ShopChecks.MostMachines)
        {
            if (named.Length > 1)
            {
                table.Options.Doubts.Raise(
                    WarningCode.SeveralMachines,
                    null,
                    $"{Quote(column.Header)} names more than {ShopChecks.MostMachines} machines, so all these jobs are "
                    + $"planned on one. --group-by \"{column.Header}\" plans each on its own, and --ignore-column confirms it.");
            }

            return null;
        }

        for (int job = 0; job < group.Jobs.Count; job++)
        {
            string[] list = _lists[group.MachineCells[job]];
            group.Jobs.SetList(job, JobField.Machines, list.Length > 0 ? list : null);
            if (list.Length == 0)
            {
                notices.Add("This job names no machine, so any may take it", group.PlaceOf(job));
            }
        }

        return Array.ConvertAll(named, id => new Machine<T>(id));
    }

    private string[] Split(string cell, Place place)
    {
        string[] words = cell.Split(['/', ' '], Tidy);
        string[] names = _names.Contains(cell) ? [cell]
            : Any.Contains(cell, StringComparer.OrdinalIgnoreCase) ? []
            : table.Options.Machines is not null && words.All(_names.Contains) ? words
            : cell.Trim('[', ']').Split(Separators, Tidy);
        if (names.Length > 1 && table.Options.Machines is null)
        {
            notices.Add("choice", place, $"{Quote(cell)} is read as a choice of {names.Length} machines");
        }

        return [.. names.Select(name => _names[name]).Distinct()];
    }
}
