using DueDateKernel.Files.Reading.Accounting;
using DueDateKernel.Files.Reading.Dates;
using DueDateKernel.Files.Reading.Tables;
using static DueDateKernel.InputException;

namespace DueDateKernel.Files.Reading.Shops;

/// <summary>Reads the file of <c>--machines</c>: each one's name, and perhaps its speed, ready time and family.</summary>
internal sealed class MachineTable
{
    private readonly SideTable _table;
    private readonly ReadOptions _options;
    private readonly SideTable.Row _header;
    private readonly List<SideTable.Row> _rows;
    private readonly DateReader _dates;
    private readonly Names _seen = new();
    private readonly int _ids;
    private readonly int _speeds;
    private readonly int _times;
    private readonly int _families;

    public MachineTable(SideTable table, ReadOptions options)
    {
        (_table, _options, _header) = (table, options.ForAnotherTable, table.Rows[0]);
        _speeds = Headed("speed speedfactor factor efficiency geschwindigkeit leistungsgrad faktor vitesse velocidad скорость");
        _times = Headed("ready readyat readytime readydate free freefrom available availablefrom busyuntil freiab verfügbarab");
        _families = Headed("family currentfamily lastfamily setupfor familie rüstzustand famille familia");
        int named = Array.FindIndex(
            _header.Cells, cell => ColumnNames.Read(cell, 0, _options) is { Role: ColumnRole.Machine } or { Field: JobField.Id });

        // A bare list of names needs no header.
        bool hasHeader = named >= 0 || _header.Cells.Count(cell => cell != "") > 1;
        if (hasHeader && (named, _speeds, _times, _families) == (-1, -1, -1, -1))
        {
            const string Cause = "No column is headed 'machine'. The others may be 'speed', 'ready' and 'family'.";
            throw new InputException(Fault.MissingValue, Cause, _header.Place);
        }

        (_ids, _rows) = (named >= 0 ? named : table.Margin, table.Rows[(hasHeader ? 1 : 0)..]);
        _dates = new(options.DateOrder, _rows.Select(row => row[_times]));
    }

    public MachineList Read()
    {
        Limits.Check(_rows.Count, ShopChecks.MostMachines, "machines", _table.Place);
        AccountForOtherColumns();
        return _rows.Count > 0
            ? new(_rows.ConvertAll(ReadRow))
            : throw new InputException(Fault.MissingValue, "It lists no machine.", _table.Place);
    }

    private int Headed(string names) => Array.FindIndex(
        _header.Cells, cell => names.Split(' ').Any(name => ColumnNames.AreSame(cell.Split('(', '[')[0], name)));

    private MachineList.Entry ReadRow(SideTable.Row row)
    {
        When? date = row.Read(_times, DateIn);
        return new(row.Read(_ids, NewName), row.Place)
        {
            Speed = row.Read(_speeds, text => SpeedIn(text, row)),
            ReadyAt = date,
            ReadyAfter = date is null && row[_times] is not ("" or "-")
                ? _table.Length(row, _times, ColumnNames.Read(_header[_times], 0, _options).Unit)
                : null,
            Family = row[_families] is "" or "-" ? null : row[_families],
        };
    }

    private string NewName(string text) => text == "" ? throw new InputException(Fault.MissingValue, "This machine has no name.")
        : !_seen.Contains(text) ? _seen[text]
        : throw new InputException(ErrorCode.DuplicateId, $"Two machines are called {Quote(text)}.", null);

    private Rational SpeedIn(string text, SideTable.Row row)
    {
        Rational speed = text == "" ? 1 : _table.Number(text.TrimEnd('%', ' '), row) / (text.EndsWith('%') ? 100 : 1);
        return speed > 0 ? speed : throw new InputException(
            Fault.InvalidValue,
            $"The speed of machine {Quote(row[_ids])} is 0, but must be above 0. Leave out a machine that is down.");
    }

    private When? DateIn(string text)
    {
        if (DateColumn.MayBeNumber(text) || !DateText.TryParse(text, out WrittenDate written))
        {
            return null;
        }

        When start = _options.Calendar.Start ?? DateOnly.FromDateTime(TimeProvider.System.GetUtcNow().UtcDateTime);
        return When.TryParse(text, out When when) ? when : _dates.Read(written, text, DateOnly.FromDateTime(start.DateTime));
    }

    // Another column with numbers or dates may be a speed or a ready time under a header that is not known.
    private void AccountForOtherColumns()
    {
        foreach (int column in _table.FilledColumns.Except([_ids, _speeds, _times, _families]))
        {
            if (_rows.Exists(row => Header.LooksLikeNumber(row[column])) && !HeaderWords.NamesLabel(_header[column]))
            {
                _options.Doubts.Raise(
                    WarningCode.UnreadMachineColumn,
                    _header.PlaceOf(column),
                    $"{Quote(_header[column])} is not read, but holds numbers or dates. If they are speeds or ready times, "
                    + "head it 'speed' or 'ready'; if not, pass --accept unread-machine-column.");
            }
            else
            {
                _options.Notice(_header.PlaceOf(column), $"{Quote(_header[column])} is not read.");
            }
        }
    }
}
