using static DueDateKernel.InputException;

namespace DueDateKernel.Files.Reading.Tables;

/// <summary>Refuses a header that can be read in two ways, and says which columns are not read.</summary>
internal static class HeaderChecks
{
    public static void CheckNames(Header header, ReadOptions options)
    {
        foreach ((string chosen, _) in options.Columns)
        {
            if (!header.Columns.Any(column => ColumnNames.AreSame(column.Header, chosen)))
            {
                throw new InputException(Fault.InvalidOption, $"No column is headed {Quote(chosen)}.", header.Place);
            }
        }

        static bool IsIgnored(Column column) => column is { Header: "" } or { Field: null, Rank: Column.Chosen };
        Column[] unread = [.. header.Columns.Except(header.Used).Where(column => !IsIgnored(column))];
        foreach (Column column in unread)
        {
            // Two kinds of name for a job are usual, and the choice between them changes no figure.
            if (column.Field is { } field && header[field] is { } used && used.Rank == column.Rank
                && (field != JobField.Id || ColumnNames.AreSame(used.Header, column.Header)))
            {
                throw new InputException(
                    Fault.Ambiguous,
                    $"Both {Quote(used.Header)} and {Quote(column.Header)} could be the {field.Name()}. "
                    + $"Rename one, or choose with --column {field.Name()}=HEADER.",
                    header.PlaceOf(column));
            }
        }

        if (header.Duration.Rank > 0)
        {
            options.Notice(header.Place, $"The column {Quote(header.Duration.Header)} is taken for the duration.");
        }

        if (unread.Length > 0)
        {
            string names = string.Join(", ", unread.Select(column => Quote(column.Header) + WhyUnread(header, column)));
            options.Notice(header.Place, $"These columns are not read: {names}.");
        }
    }

    /// <summary>Holds what the headers say of units against the unit that the times turned out to have.</summary>
    public static void CheckUnits(Header header, TimeUnit? unit, ReadOptions options)
    {
        foreach (Column column in header.Used.Where(column => column.Field!.Value.IsNumber()))
        {
            bool isTime = column.Field!.Value.IsTime();
            if (!isTime && column.Unit is { } per && per != (unit ??= per))
            {
                string cause = $"This cost counts {Spelling.Of(per)}, but the times are in {Spelling.Of(unit.Value)}. Use one unit.";
                throw new InputException(Fault.Ambiguous, cause, header.PlaceOf(column));
            }

            if (isTime && column is { Unit: null, Header: [.., ')' or ']'] } && unit is { } other && options.Unit is null)
            {
                string cause =
                    $"{Quote(column.Header)} names no known unit. If it is in {Spelling.Of(other)} too, say so with --unit.";
                throw new InputException(Fault.Ambiguous, cause, header.PlaceOf(column));
            }
        }
    }

    private static string WhyUnread(Header header, Column column) =>
        column.Field is { } field ? $" (the {field.Name()} comes from {Quote(header[field]!.Header)})"
        : ColumnNames.Resembling(column.Header) is { } meant && header[meant] is null ? $" (did you mean '{meant.Name()}'?)"
        : "";
}
