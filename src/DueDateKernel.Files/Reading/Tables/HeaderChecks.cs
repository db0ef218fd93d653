using static DueDateKernel.InputException;

namespace DueDateKernel.Files.Reading.Tables;

/// <summary>Refuses a header that can be read in two ways, and says which columns are not read.</summary>
internal static class HeaderChecks
{
    /// <param name="header">The header.</param>
    /// <param name="alsoRead">The columns that are put to use though they are no fields.</param>
    /// <param name="options">What the user has said.</param>
    public static void CheckNames(Header header, IEnumerable<Column?> alsoRead, ReadOptions options)
    {
        foreach ((string chosen, _) in options.Columns)
        {
            header.Named(chosen);
        }

        if (header.Duration.Pieces is null && Pieces.Rate.IsMatch(header.Duration.Header))
        {
            string cause = $"{Quote(header.Duration.Header)} is a rate, not a time. Give the time for each piece or each job.";
            throw new InputException(Fault.InvalidValue, cause, header.PlaceOf(header.Duration));
        }

        static bool IsIgnored(Column column) => column is { Header: "" } or { Field: null, Rank: Column.Chosen };
        Column[] unread =
            [.. header.Columns.Except([.. header.Used, .. alsoRead.OfType<Column>()]).Where(column => !IsIgnored(column))];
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

        foreach (Column column in header.Used.Where(column => column.IsVague))
        {
            options.Notice(
                header.Place, $"The column {Quote(column.Header)} is taken for the {column.Field!.Value.Info().Noun}.");
        }

        if (unread.Length > 0)
        {
            string names = string.Join(", ", unread.Select(column => Quote(column.Header) + WhyUnread(header, column, options)));
            options.Notice(header.Place, $"These columns are not read: {names}.");
        }
    }

    /// <summary>Holds what the headers say of units against the unit that the times turned out to have.</summary>
    public static void CheckUnits(Header header, IEnumerable<Column> ofPlainNumbers, TimeUnit? unit, ReadOptions options)
    {
        foreach (Column column in header.Used.Where(column => column.Kind == ValueKind.Number).Concat(ofPlainNumbers))
        {
            bool isTime = column.Kind.IsTime();
            if (!isTime && column.Unit is { } per && per != (unit ??= per))
            {
                string cause =
                    $"This cost counts {Spelling.Of(per)}, but the times are in {Spelling.Of(unit.Value)}. Use one unit.";
                throw new InputException(Fault.Ambiguous, cause, header.PlaceOf(column));
            }

            if (isTime && column is { Unit: null, Pieces: null, Header: [.., ')' or ']'] }
                && unit is { } other && options.Unit is null)
            {
                string cause =
                    $"{Quote(column.Header)} names no known unit. If it is in {Spelling.Of(other)} too, say so with --unit.";
                throw new InputException(Fault.Ambiguous, cause, header.PlaceOf(column));
            }
        }
    }

    private static string WhyUnread(Header header, Column column, ReadOptions options) =>
        column.Field is { } field ? $" (the {field.Name()} comes from {Quote(header[field]!.Header)})"
        : column.Role == ColumnRole.Quantity ? " (if the times are for one piece, --quantity multiplies by it)"
        : column.IsTentative ? " (the jobs are called by their numbers, unless --column makes it the id)"
        : ColumnNames.Resembling(column.Header) is { } meant && header[meant] is null ? $" (did you mean '{meant.Name()}'?)"
        : options.IsQuote && header[JobField.Due] is null && ColumnNames.SaysDate(column)
            ? $" (every order counts as new; if these are promises, pass --column {Quote("due=" + column.Header)})"
        : "";
}
