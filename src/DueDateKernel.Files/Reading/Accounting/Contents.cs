using DueDateKernel.Files.Reading.Dates;
using DueDateKernel.Files.Reading.Tables;
using static DueDateKernel.InputException;

namespace DueDateKernel.Files.Reading.Accounting;

/// <summary>What the survey saw of one unread column.</summary>
internal sealed class Contents
{
    // More different values say nothing new about their kind.
    private const int MostValues = 200;
    private const int MostShown = 3;

    private bool? _isLabelled;

    public Contents(Table table, Column column)
    {
        (Table, Column, Cells) = (table, column, table.Ledger.Survey[column]);

        // A formula that depends on the last quote's dates has no result until the workbook is saved again.
        string[] distinct =
        [
            .. Cells.Values.Distinct(StringComparer.OrdinalIgnoreCase)
                .Where(text => text != NumberText.NotComputed && (!DateWords.IsNone(text) || StatusWords.Open.Has(text))),
        ];
        int stride = (distinct.Length / MostValues) + 1;
        Values = [.. distinct.Where((_, index) => index % stride == 0)];
    }

    public Table Table { get; }

    public Column Column { get; }

    /// <summary>Its filled cells, by the numbers of their jobs.</summary>
    public IReadOnlyDictionary<int, string> Cells { get; }

    /// <summary>Its different values, but for those that stand for none.</summary>
    public List<string> Values { get; }

    /// <summary>Whether some job has no value in it.</summary>
    public bool HasGaps => Cells.Count < Table.Ledger.Survey.FullRows || Cells.Values.Any(text => DateWords.IsNone(text));

    public string Header => Column.Header;

    /// <summary>Whether its header calls it a name, a remark, a price or the like.</summary>
    public bool IsLabelled => _isLabelled ??= Column.Field == JobField.Id || Column.IsTentative
        || Column.Role is not (null or ColumnRole.Quantity or ColumnRole.SetUp or ColumnRole.Unit or ColumnRole.TimeUnit)
        || (Column.Role is null && !ColumnNames.IsTime(Column) && HeaderWords.NamesLabel(Header));

    /// <summary>Whether at least half of its values are of a kind. Such a column may have a remark here and there.</summary>
    public bool IsMostly(Func<string, bool> isOfKind) => 2 * Values.Count(isOfKind) >= Values.Count;

    /// <summary>The cells of another column.</summary>
    public IReadOnlyDictionary<int, string> Of(Column other) => Table.Ledger.Survey[other];

    /// <summary>The judgement that it is in doubt.</summary>
    /// <param name="code">The kind of doubt.</param>
    /// <param name="holds">What it holds.</param>
    /// <param name="advice">How to have it read, as a sentence without its full stop.</param>
    public Judgement Doubt(WarningCode code, string holds, string advice)
    {
        string some = QuoteAll(Values.Take(MostShown)) + (Values.Count > MostShown ? ", ..." : "");
        return new(holds, new(code, Header == ""
            ? $"Column {Column.Index + 1} has no header and is not read, but holds {holds} ({some}). "
                + $"Give it a header, or pass --accept {Spelling.Of(code)}."
            : $"{Quote(Header)} is not read, but holds {holds} ({some}). {advice}; if not, --ignore-column \"{Header}\"."));
    }
}
