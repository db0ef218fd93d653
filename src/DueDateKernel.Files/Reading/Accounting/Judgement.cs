using DueDateKernel.Files.Reading.Tables;

namespace DueDateKernel.Files.Reading.Accounting;

/// <summary>What a column that is not read holds, and whether that could change a date.</summary>
/// <param name="Holds">What it holds, in a few words.</param>
/// <param name="Doubt">The warning for it, unless it is harmless.</param>
internal sealed record Judgement(string Holds, PlanWarning? Doubt = null)
{
    /// <summary>The first kind of content that fits. Any other text is a name or a remark.</summary>
    public static Judgement On(Table table, Column column)
    {
        Contents contents = new(table, column);
        return contents.Values.Count == 0 ? new("empty")
            : column.IdleField is not null ? new("a field that is not in use")
            : table.Filter.On(column).Any() ? StatusDoubts.AfterFilter(contents)
            : ShopDoubts.On(contents) ?? DateDoubts.On(contents) ?? StatusDoubts.On(contents) ?? AmountDoubts.On(contents)
                ?? new("names or remarks");
    }
}
