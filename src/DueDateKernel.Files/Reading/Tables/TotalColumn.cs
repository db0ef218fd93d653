using static DueDateKernel.InputException;

namespace DueDateKernel.Files.Reading.Tables;

/// <summary>
/// Finds a column that is the set-up plus the run time, or the quantity times it, in every row. The work is then in the table
/// twice, and must be counted once.
/// </summary>
internal sealed record TotalColumn(Column Total, Column Run, Column? Quantity, Column? SetUp)
{
    // An export rounds its totals to two decimals.
    private const double Rounding = 0.00501;

    // With the quantity, a wide table would have more ways to try than are worth the time.
    private const int MostColumns = 100;

    public static Header Settle(Table table)
    {
        Header header = table.Header;
        if (Find(table) is not { } sum)
        {
            return header;
        }

        // The parts say more than their sum where set-ups depend on the family, or where the sum is rounded.
        bool needsParts = sum.SetUp is null ? sum.Run.Pieces is not null
            : header[ColumnRole.Family] is not null && (sum.Quantity is null || sum.Run.Pieces is not null);
        if (sum.Run == header.Duration && needsParts)
        {
            table.Ledger.Enter(sum.Total, $"not needed: it is {sum}");
            return header;
        }

        if (sum.Total != header.Duration)
        {
            if (header.Duration.Rank == Column.Chosen || table.Options.Quantity is not null)
            {
                return header;
            }

            table.Options.Notice(header.Place, $"{Quote(sum.Total.Header)} is {sum}, so it is taken for the duration.");
            header = header.With(sum.Total.As(JobField.Duration) with { Rank = Column.Chosen, IsVague = false });
        }

        foreach (Column part in new[] { sum.Run, sum.Quantity, sum.SetUp }.OfType<Column>())
        {
            table.Ledger.Enter(part, $"part of {Quote(sum.Total.Header)}");
            header = header.With(part.As(null) with { Role = null });
        }

        return header;
    }

    public override string ToString() => (SetUp is null ? "" : $"{Quote(SetUp.Header)} + ")
        + (Quantity is null ? "" : $"{Quote(Quantity.Header)} * ") + Quote(Run.Header);

    private static TotalColumn? Find(Table table)
    {
        (Header header, Column duration) = (table.Header, table.Header.Duration);
        (Column? quantity, Column? setUp) = (header[ColumnRole.Quantity], header[ColumnRole.SetUp]);
        if ((quantity ?? setUp) is null || duration is { Formula: not null } or { Index: < 0 }
            || setUp is { Rank: Column.Chosen })
        {
            return null;
        }

        Column[] others = [.. header.Unused.Where(column => column.Role is null).Take(MostColumns)];
        int width = others.Append(duration).Append(quantity).Append(setUp).Max(column => column?.Index + 1) ?? 0;
        double[][] rows =
        [
            .. table.Rows().Take(Table.SampleRows).Select(row => Enumerable.Range(0, width)
                .Select(column => row[column].IsEmpty ? 0 : DurationText.Roughly(row[column])).ToArray()),
        ];
        IEnumerable<TotalColumn> candidates =
            from other in others
            from pair in new[] { (Total: duration, Run: other), (Total: other, Run: duration) }
            where pair.Total.Pieces is null && (pair.Total.Field == JobField.Duration || ColumnNames.IsTime(pair.Total))
            from factor in new[] { null, quantity }.Distinct()
            from addend in new[] { null, setUp }.Distinct()
            where (factor ?? addend) is not null && (factor is not null || pair.Run.Pieces is null)
            select new TotalColumn(pair.Total, pair.Run, factor, addend);
        return candidates.FirstOrDefault(sum => sum.HoldsIn(rows));
    }

    // A total that equals the run time throughout shows nothing.
    private bool HoldsIn(double[][] rows) =>
        Array.TrueForAll(rows, row => Math.Abs(row[Total.Index] - SumOf(row)) <= Math.Min(Rounding, 0.01 * SumOf(row)))
        && Array.Exists(rows, row => row[Run.Index] > 0 && row[Total.Index] > Of(Run, row) + Rounding);

    private double SumOf(double[] row) =>
        (SetUp is null ? 0 : Of(SetUp, row)) + (Of(Run, row) * (Quantity is null ? 1 : row[Quantity.Index] / (Run.Pieces ?? 1)));

    // In the unit of the total.
    private double Of(Column column, double[] row) => row[column.Index]
        * (column.Unit is { } own && Total.Unit is { } unit && TimeUnits.FixedRatio(own, unit) is { } ratio ? (double)ratio : 1);
}
