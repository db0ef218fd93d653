using DueDateKernel.Files.Reading.Options;
using static DueDateKernel.InputException;

namespace DueDateKernel.Files.Reading.Tables;

/// <summary>Refuses a header that can be read in two ways, and says where one is taken on a guess.</summary>
internal static class HeaderChecks
{
    public static void CheckNames(Table table)
    {
        (Header header, ReadOptions options) = (table.Header, table.Options);
        foreach (ColumnChoice choice in options.Columns.Where(choice => !choice.IsOptional))
        {
            if (!header.Columns.Concat(header.Used).Any(column => choice.Names(column.Header)))
            {
                header.Named(choice.Text);
            }
        }

        if (header.Duration is { Pieces: null, Formula: null } && Pieces.Rate.IsMatch(header.Duration.Header))
        {
            string cause = $"{Quote(header.Duration.Header)} is a rate, not a time. "
                + $"Divide the quantity by it, as in --column \"duration=[Qty]/[{header.Duration.Header}]\".";
            throw new InputException(Fault.InvalidValue, cause, header.PlaceOf(header.Duration));
        }

        foreach (Column column in table.Ledger.Unread)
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

            if (isTime && column is { Unit: null, Pieces: null, Formula: null, Header: [.., ')' or ']'] }
                && column.Field != JobField.Setup && unit is { } other && options.Unit is null)
            {
                string cause =
                    $"{Quote(column.Header)} names no known unit. If it is in {Spelling.Of(other)} too, say so with --unit.";
                throw new InputException(Fault.Ambiguous, cause, header.PlaceOf(column));
            }
        }
    }
}
