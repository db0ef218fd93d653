using DueDateKernel.Files.Reading.Tables;
using static DueDateKernel.InputException;

namespace DueDateKernel.Files.Reading.Accounting;

/// <summary>Judges a column of machines or of set-up times that the plan cannot take.</summary>
internal static class ShopDoubts
{
    private const int MostNamed = 5;

    public static Judgement? On(Contents contents)
    {
        (string header, List<string> values) = (contents.Header, contents.Values);
        string confirm = $"--ignore-column \"{header}\"";
        return contents.Column.Role switch
        {
            ColumnRole.Machine when values.Count > 1 => new("several machines", new(
                WarningCode.SeveralMachines,
                $"{Quote(header)} has {QuoteAll(values.Take(MostNamed))}{(values.Count > MostNamed ? " and more" : "")}. "
                + "That is ignored, and all these jobs are planned on one machine. "
                + $"--group-by \"{header}\" plans each on its own, and {confirm} confirms it.")),
            ColumnRole.Machine => new("one machine"),
            ColumnRole.SetUp when !values.TrueForAll(text => DurationText.IsZero(text)) => new("set-up times", new(
                WarningCode.IgnoredSetUp,
                $"The set-up times in {Quote(header)} are ignored, so the plan is shorter than the work. Add them with "
                + $"--column \"duration=[{header}]+[{contents.Table.Header.Duration.Header}]\", or confirm with {confirm}.")),
            _ => null,
        };
    }
}
