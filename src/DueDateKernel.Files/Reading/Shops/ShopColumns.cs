using System.Text.RegularExpressions;
using DueDateKernel.Files.Reading.Dates;
using DueDateKernel.Files.Reading.Tables;
using DueDateKernel.Files.Sheets;
using static DueDateKernel.InputException;

namespace DueDateKernel.Files.Reading.Shops;

/// <summary>Makes fields of the columns of machines, set-up times and families, where the plan can take them.</summary>
internal static partial class ShopColumns
{
    public static Header Settle(Table table)
    {
        (Header header, ReadOptions options) = (table.Header, table.Options);
        table.Ledger.Enter(
            header.Unused.FirstOrDefault(column => ColumnNames.AreSame(column.Header, ColumnChanges.PlannedMachine)),
            "not needed: an earlier quote's choice of machines");
        Column[] free = [.. table.Ledger.Unread.Except(header.Operands).Where(column => !IsGroup(column, options))];
        if (free.Length == 0 || !options.TakesShop)
        {
            return header;
        }

        // Under any other header, a column is known by holding only the names that an option's file has.
        void Take(JobField field, Func<Column, bool> isNamed, Names? known = null)
        {
            Column? column = header[field] is not null ? null : Array.Find(free, column => isNamed(column))
                ?? Array.Find(free, column => known is not null && table.Sample(column) is [_, ..] sample
                    && sample.TrueForAll(known.Contains) && !sample.TrueForAll(text => NumberSpelling.IsNumber(text)));
            header = column is null ? header : header.With(column.As(field) with { IsVague = !isNamed(column) });
        }

        // MS Project lists the resources that a task needs together, which is no choice among them.
        Take(
            JobField.Machines,
            column => column.Role == ColumnRole.Machine && !ColumnNames.AreSame(column.Header, "resource names")
                && !(options.GroupBy is { } group && header.Named(group).Role == ColumnRole.Machine),
            options.Machines is null ? null : new(options.Machines.Ids));
        Take(JobField.Setup, column => column is { Role: ColumnRole.SetUp, Pieces: null } && AreTimesApart(table, column));
        if (header[JobField.Setup] is not null || options.Setups is not null || options.Calendar[Setting.Setup] is not null)
        {
            Take(JobField.Family, column => column.Role == ColumnRole.Family, options.Setups?.Families);
        }

        NoteSharedUnit(table, header);
        foreach (Column other in free.Where(column => column.Role == ColumnRole.Machine && header[JobField.Machines] is not null))
        {
            table.Ledger.Enter(other, $"not needed: the machines come from {Quote(header[JobField.Machines]!.Header)}");
        }

        return header;
    }

    [GeneratedRegex("total|gesamt|summe|incl", RegexOptions.IgnoreCase)]
    private static partial Regex Whole { get; }

    private static bool IsGroup(Column column, ReadOptions options) =>
        options.GroupBy is { } name && ColumnNames.AreSame(name, column.Header);

    // A total may have the set-up in it already.
    private static bool AreTimesApart(Table table, Column column) => !Whole.IsMatch(table.Header.Duration.Header)
        && table.Sample(column).TrueForAll(text => Header.LooksLikeNumber(text) || DateWords.IsNone(text));

    // Set-ups are often kept in minutes where the work is in hours.
    private static void NoteSharedUnit(Table table, Header header)
    {
        if (header[JobField.Setup] is { } setUp && (setUp.Unit ?? header.Duration.Unit) is { } unit && table.Options.Unit is null
            && (setUp.Unit is null ? setUp : header.Duration) is { Unit: null, Formula: null } bare
            && table.Sample(bare).Exists(text => NumberSpelling.IsNumber(text) && !DurationText.IsZero(text))
            && Measures.UnitsBeside(table, bare) is null)
        {
            table.Options.Notice(
                header.PlaceOf(bare), $"{Quote(bare.Header)} names no unit, and is read in {Spelling.Of(unit)}.");
        }
    }
}
