using System.Text.RegularExpressions;

namespace DueDateKernel.Files.Reading.Tables;

/// <summary>The usual names of the columns. Case, spacing, and a unit or remark in brackets make no difference.</summary>
internal static partial class ColumnNames
{
    // A name of a later rank is vaguer, and gives way to one of an earlier rank.
    private static readonly (JobField Field, string[] Ranks)[] Usual =
    [
        (JobField.Id, [
            "id", "jobid orderid taskid jobno orderno jobnumber ordernumber", "job task order j auftrag заказ работа задание",
            "name jobname ordername taskname название имя", "no nr number # № номер",
        ]),
        (JobField.Duration, [
            "duration durations p pj processingtime processingtimes processing proctime jobduration dur "
            + "dauer bearbeitungszeit durée duree duración длительность продолжительность",
            "time runtime length hours hrs minutes mins seconds days время",
        ]),
        (JobField.Release, [
            "release r rj releasetime releasedate released ready readytime readydate readyat arrival arrivaltime earlieststart",
        ]),
        (JobField.After, [
            "after predecessors predecessor pred preds prec precedence dependson dependencies vorgänger предшественники",
        ]),
        (JobField.Due, ["due duedate duetime dj deadline", "d"]),
        (JobField.EarlinessCost, [
            "earlinesscost alpha alphaj α αj earlinesspenalty earlinessweight earlycost earlypenalty holdingcost",
        ]),
        (JobField.TardinessCost, [
            "tardinesscost beta betaj β βj tardinesspenalty tardinessweight tardycost tardypenalty "
            + "latecost latepenalty latenesscost latenesspenalty",
        ]),
    ];

    private static readonly Dictionary<string, (JobField Field, int Rank)> ByName = new(
        from entry in Usual
        from rank in entry.Ranks.Index()
        from name in rank.Item.Split(' ')
        select KeyValuePair.Create(name, (entry.Field, rank.Index)));

    public static Column Read(string header, int index, ReadOptions options)
    {
        Match parts = header.Length <= 200 ? NameAndRemark.Match(header) : Match.Empty;
        (string name, string remark) = (Key(parts.Success ? parts.Groups["name"].Value : header), parts.Groups["remark"].Value);
        TimeUnit? unit = TimeUnits.Named(remark) ?? UnitIn(remark);
        foreach ((string chosen, JobField? field) in options.Columns)
        {
            if (AreSame(chosen, header))
            {
                return new(header, index, field, Column.Chosen, unit);
            }
        }

        if (ByName.TryGetValue(Key(header), out (JobField Field, int Rank) usual))
        {
            return new(
                header, index, usual.Field, usual.Rank, usual is (JobField.Duration, > 0) ? TimeUnits.Named(header) : null);
        }

        // Without brackets, only a unit may follow, and only the name of a number: not 'duration left', nor 'job hours'.
        return ByName.TryGetValue(name, out usual)
            && (parts.Groups["bracket"].Success || (unit is not null && usual.Field.IsNumber()))
            ? new(header, index, usual.Field, usual.Rank, unit)
            : new(header, index);
    }

    /// <summary>The field that an unknown header may have been meant for.</summary>
    public static JobField? Resembling(string header) =>
        Spelling.Nearest(Key(header), ByName.Keys.Where(name => name.Length > 4).Order(StringComparer.Ordinal)) is { } name
            ? ByName[name].Field
            : null;

    public static bool AreSame(string left, string right) => Key(left) == Key(right);

    private static string Key(string header) => header.Trim() is "#" ? "#" : Filler.Replace(header, "").ToLowerInvariant();

    [GeneratedRegex(@"[\s_\-.:#*'""\u200B\uFEFF]+")]
    private static partial Regex Filler { get; }

    [GeneratedRegex(
        @"^(?<name>.+?)(\s*(?<bracket>[(\[（])(?<remark>[^()\[\]]*)[)\]）]\s*"
        + @"|(,? | ?/ ?|[_-]|(?<=[a-z])(?=[A-Z]))(?<remark>((in|per)[ _-]?)?\p{L}+\.?))$")]
    private static partial Regex NameAndRemark { get; }

    [GeneratedRegex(@"(^in[ _-]?|per[ _-]?|/ ?| )(?<unit>\p{L}+)\.?$", RegexOptions.IgnoreCase)]
    private static partial Regex TrailingUnit { get; }

    private static TimeUnit? UnitIn(string remark) => TimeUnits.Named(TrailingUnit.Match(remark).Groups["unit"].Value);
}
