using DueDateKernel.Files.Reading.Tables;

namespace DueDateKernel.Files.Reading.Accounting;

/// <summary>Says why a harmless column is not read, where its header may lead the user to expect that it is.</summary>
internal static class ColumnHints
{
    public static string? For(Column column, Table table) => column switch
    {
        { Field: { } field } => $"the {field.Name()} comes from {InputException.Quote(table.Header[field]!.Header)}",
        { IdleField: { } idle } => $"{idle.Name()} has no use in {(table.Options.IsQuote ? "a quote" : "this plan")}",
        { IsTentative: true } => "the jobs are called by their numbers, unless --column makes it the id",
        { Role: ColumnRole.Family } => "a family matters only with set-up times",
        { Role: ColumnRole.Priority } when !HeaderWords.Mass.IsIn(column.Header) && FreeCost(table) is { } cost =>
            $"if a higher number matters more, --column \"{cost.Name()}={column.Header}\" makes it a cost",
        _ when ColumnNames.Resembling(column.Header) is { } meant && table.Header[meant] is null
            && (meant.Info().Kind == ValueKind.Number || !HeaderWords.NamesMoney(column.Header)) =>
            $"did you mean '{meant.Name()}'?",
        _ => null,
    };

    // The cost that a priority could feed, unless a column does already.
    private static JobField? FreeCost(Table table)
    {
        JobField? cost = table.Options.IsQuote ? null : table.Options.Stated.Objective switch
        {
            Objective.TardyJobs => JobField.TardyJobCost,
            Objective.Earliness => JobField.EarlinessCost,
            Objective.MaxDeviation => null,
            _ => JobField.TardinessCost,
        };
        return cost is { } field && table.Header[field] is null ? cost : null;
    }
}
