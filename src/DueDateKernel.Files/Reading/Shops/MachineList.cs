using DueDateKernel.Files.Reading.Dates;
using DueDateKernel.Files.Reading.Tables;
using static DueDateKernel.InputException;

namespace DueDateKernel.Files.Reading.Shops;

/// <summary>The machines of <c>--machines</c>: a count, or a table with a row for each.</summary>
internal sealed class MachineList
{
    private readonly List<Entry> _entries;

    private MachineList(List<Entry> entries) => _entries = entries;

    public IEnumerable<string> Ids => _entries.Select(entry => entry.Id);

    public IEnumerable<string> Families => _entries.Select(entry => entry.Family).OfType<string>();

    public static bool IsCount(string text) => Header.LooksLikeNumber(text) && NumberSpelling.IsNumber(text);

    public static MachineList OfCount(string text)
    {
        Rational count = NumberText.Parse<Rational>(text);
        Limits.Check(long.CreateSaturating(count), ShopChecks.MostMachines, "machines");
        return Rational.IsInteger(count) && count >= 1
            ? new([.. Machine<double>.Identical(int.CreateChecked(count)).Select(machine => new Entry(machine.Id))])
            : throw new InputException(Fault.InvalidOption, $"{Quote(text)} is not a whole number from 1 up.");
    }

    public static MachineList Read(SideTable table, ReadOptions options)
    {
        SideTable.Row header = table.Rows[0];
        int ColumnOf(string names) => Array.FindIndex(header.Cells, cell => names.Split(' ').Any(name => IsHeaded(cell, name)));

        (int speeds, int times, int families) = (
            ColumnOf("speed speedfactor factor efficiency geschwindigkeit leistungsgrad faktor vitesse velocidad скорость"),
            ColumnOf("ready readyat readytime readydate free freefrom available availablefrom busyuntil freiab verfügbarab"),
            ColumnOf("family currentfamily lastfamily setupfor familie rüstzustand famille familia"));
        int named = Array.FindIndex(
            header.Cells, cell => ColumnNames.Read(cell, 0, options.ForAnotherTable) is { Role: ColumnRole.Machine } or { Field: JobField.Id });
        bool hasHeader = header.Cells.Count(cell => cell != "") > 1 || named >= 0;
        int ids = named >= 0 ? named : (speeds, times, families) != (-1, -1, -1) || !hasHeader ? table.Margin
            : throw new InputException(
                Fault.MissingValue, "No column is headed 'machine'. The others may be 'speed', 'ready' and 'family'.", header.Place);
        List<SideTable.Row> rows = table.Rows[(hasHeader ? 1 : 0)..];
        Limits.Check(rows.Count, ShopChecks.MostMachines, "machines", table.Place);
        Account(table, rows, [ids, speeds, times, families], options);

        DateReader dates = new(options.DateOrder, rows.Select(row => row[times]));
        HashSet<string> seen = new(StringComparer.OrdinalIgnoreCase);
        List<Entry> entries = rows.ConvertAll(row =>
        {
            string id = SideTable.Read(row, ids, text => text == "" ? throw new InputException(Fault.MissingValue, "This machine has no name.")
                : seen.Add(text) ? text : throw new InputException(ErrorCode.DuplicateId, $"Two machines are called {Quote(text)}.", null));
            When? date = SideTable.Read(row, times, text => DateIn(text, dates, options));
            return new Entry(id)
            {
                Speed = SideTable.Read(row, speeds, text => SpeedIn(text, id, table, row)),
                ReadyAt = date is { } when ? (when, row.PlaceOf(times)) : null,
                ReadyAfter = date is not null || row[times] is "" or "-" ? null
                    : table.Length(row, times, ColumnNames.Read(header[times], 0, options.ForAnotherTable).Unit),
                Family = row[families] is "" or "-" ? null : row[families],
            };
        });
        return entries.Count > 0 ? new(entries) : throw new InputException(Fault.MissingValue, "It lists no machine.", table.Place);
    }

    /// <param name="scale">The unit and the calendar of a request.</param>
    /// <param name="families">How its families are spelt.</param>
    public Machine<T>[] In<T>(TimeScale scale, Names families)
        where T : struct, INumber<T> =>
    [
        .. _entries.Select(entry => new Machine<T>(entry.Id)
        {
            Speed = NumberText.Narrow<T>(entry.Speed, entry.Speed.ToString()),
            Ready = entry.ReadyAt is var (when, place) ? ReadyAt<T>(when, place, scale) : entry.ReadyAfter?.In<T>(scale) ?? T.Zero,
            Family = entry.Family is null ? null : families[entry.Family],
        }),
    ];

    private static T ReadyAt<T>(When when, Place place, TimeScale scale)
        where T : struct, INumber<T>
    {
        try
        {
            return scale.Date<T>(when, JobField.Release);
        }
        catch (InputException error)
        {
            throw error.At(place);
        }
    }

    private static bool IsHeaded(string cell, string name) => ColumnNames.AreSame(cell.Split('(', '[')[0], name);

    private static Rational SpeedIn(string text, string id, SideTable table, SideTable.Row row) =>
        (text is "" ? 1 : table.Number(text.TrimEnd('%', ' '), row) / (text.EndsWith('%') ? 100 : 1)) is var speed && speed > 0
            ? speed
            : throw new InputException(
                Fault.InvalidValue, $"The speed of machine {Quote(id)} is 0, but must be above 0. Leave out a machine that is down.");

    private static When? DateIn(string text, DateReader reader, ReadOptions options) =>
        When.TryParse(text, out When when) ? when
        : DateColumn.MayBeNumber(text) || !DateText.TryParse(text, out WrittenDate written) ? null
        : reader.Read(written, text, DateOnly.FromDateTime((options.Calendar.Start ?? throw TimeScale.NeedsStart(text)).DateTime));

    // Another column with numbers or dates may be a speed or a ready time under a header that is not known.
    private static void Account(SideTable table, List<SideTable.Row> rows, int[] read, ReadOptions options)
    {
        SideTable.Row header = table.Rows[0];
        foreach (int column in Enumerable.Range(0, table.Rows.Max(row => row.Cells.Length)).Except(read))
        {
            if (rows.Exists(row => Header.LooksLikeNumber(row[column])) && !Accounting.HeaderWords.NamesLabel(header[column]))
            {
                options.Doubts.Raise(
                    WarningCode.UnreadMachineColumn,
                    header.PlaceOf(column),
                    $"{Quote(header[column])} is not read, but holds numbers or dates. If they are speeds or the times from which "
                    + "the machines are free, head it 'speed' or 'ready'; if not, pass --accept unread-machine-column.");
            }
            else if (rows.Exists(row => row[column] != ""))
            {
                options.Notice(header.PlaceOf(column), $"{Quote(header[column])} is not read.");
            }
        }
    }

    private sealed record Entry(string Id)
    {
        public Rational Speed { get; init; } = 1;

        public (When When, Place Place)? ReadyAt { get; init; }

        public Length? ReadyAfter { get; init; }

        public string? Family { get; init; }
    }
}
