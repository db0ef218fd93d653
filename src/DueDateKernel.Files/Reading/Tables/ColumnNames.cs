using System.Text.RegularExpressions;
using DueDateKernel.Files.Reading.Text;

namespace DueDateKernel.Files.Reading.Tables;

/// <summary>What a header means. Case, spacing, and a unit or remark in brackets make no difference.</summary>
internal static partial class ColumnNames
{
    private const int LongestHeader = 200;

    private static readonly ReadOptions ForAnyPlan = new() { Notice = (_, _) => { } };

    private static int PerPieceRank => UsualHeaders.Fields["cycletime"].Rank;

    public static Column Read(string header, int index, ReadOptions options)
    {
        if (header.Length is 0 or > LongestHeader)
        {
            return Chosen(new(header, index), options);
        }

        // Only a duration is for each piece. A cost 'per unit' is for a unit of time.
        string rest = Pieces.Without(header, out int? pieces).ToString();
        Column column = pieces is null ? Usual(header, index, options) : Usual(rest, index, options) with { Header = header };
        if (pieces is not null)
        {
            TimeUnit? unit = column.Unit ?? TimeUnits.Named(rest);
            column = column.Field == JobField.Duration || TimeUnits.Named(rest) is not null
                ? new(header, index, JobField.Duration, PerPieceRank) { Unit = unit }
                : Usual(header, index, options);
            column = column with { Unit = column.Unit ?? unit, Pieces = pieces };
        }

        return Chosen(column, options);
    }

    /// <summary>The field that an unknown header may be a misspelling of.</summary>
    public static JobField? Resembling(string header)
    {
        // 'End date' and 'Ready date' have much in common, but not what counts.
        static string Stem(string name) => Ending.Replace(name, "");

        string key = Key(header);
        if (UsualHeaders.Fields.ContainsKey(key))
        {
            return null;
        }

        IEnumerable<string> alike = UsualHeaders.Fields
            .Where(usual => usual.Value.Rank == 0 && usual.Key.Length > 4 && key.StartsWith(usual.Key[0]))
            .Select(usual => usual.Key)
            .Where(name => Math.Abs(name.Length - key.Length) <= 1)
            .Where(name => Stem(key) == key || Spelling.Nearest(Stem(key), [Stem(name)]) is not null);
        return Spelling.Nearest(key, alike.Order(StringComparer.Ordinal)) is { } meant
            ? UsualHeaders.Fields[meant].Line.Field
            : null;
    }

    public static bool AreSame(string left, string right) => Key(left) == Key(right);

    public static bool SaysDate(Column column) => DateWord.IsMatch(column.Header);

    /// <summary>The unit of time in any header. Unless the header names a time, <c>m</c> is metres.</summary>
    public static TimeUnit? UnitOf(Column column) =>
        column.Unit is null ? LongWord.Matches(column.Header).Select(word => TimeUnits.Named(word.ValueSpan)).Max()
        : column.Unit == TimeUnit.Minutes && !NamesTime(column) && InMetres.IsMatch(column.Header) ? null
        : column.Unit;

    /// <summary>Whether a header counts something in a unit of time, as <c>pcs/h</c> does and <c>Duration/h</c> not.</summary>
    public static bool IsRate(Column column) => column is { Unit: not null, Pieces: null }
        && (Pieces.Rate.IsMatch(column.Header) || (PerUnit.IsMatch(column.Header) && !NamesTime(column)));

    public static bool IsTime(Column column) => UnitOf(column) is not null && !IsRate(column);

    private static bool NamesTime(Column column) => !column.Header.StartsWith("length", StringComparison.OrdinalIgnoreCase)
        && Usual(column.Header, 0, ForAnyPlan) is { Kind: ValueKind.Duration } or { Role: ColumnRole.SetUp };

    private static Column Chosen(Column column, ReadOptions options) =>
        options.Columns.FirstOrDefault(choice => choice.Names(column.Header)) is { } chosen
            ? new(column.Header, column.Index, chosen.Field, Column.Chosen)
            {
                Unit = column.Unit ?? (chosen.Field?.Info().Kind == ValueKind.Duration ? UnitOf(column) : null),
                Pieces = column.Pieces,
                Role = chosen.Role,
            }
            : column;

    private static Column Usual(string header, int index, ReadOptions options)
    {
        Match parts = NameAndRemark.Match(header);
        (string key, string remark) = (Key(header), parts.Groups["remark"].Value);
        (string name, TimeUnit? unit) = (Key(parts.Groups["name"].Value), TimeUnits.Named(remark) ?? UnitIn(remark));

        // Without brackets, only a unit may follow, and only the name of a number: not 'duration left', nor 'order hours'.
        bool isWhole = UsualHeaders.Fields.TryGetValue(key, out (UsualHeader Line, int Rank) usual);
        bool mayFollow = parts.Groups["bracket"].Success || unit is not null;
        bool isField = isWhole || (mayFollow && UsualHeaders.Fields.TryGetValue(name, out usual)
            && (parts.Groups["bracket"].Success || usual.Line.Field.IsNumber()));
        ColumnRole? role = RoleOf(key, mayFollow ? name : key, hasUnit: unit is not null);
        bool isIdle = isField && !IsInUse(usual.Line.Field, options);
        if (!isField || isIdle || (usual.Line.IsDated && !options.IsQuote && !options.Calendar.HasStart))
        {
            return new(header, index) { Unit = unit, Role = role, IdleField = isIdle ? usual.Line.Field : null };
        }

        // 'Processing hours' is a duration with its unit, and ranks as 'Processing' does.
        if (isWhole && unit is not null && UsualHeaders.Fields.TryGetValue(name, out (UsualHeader Line, int Rank) shorter)
            && shorter.Line.Field == usual.Line.Field && shorter.Rank < usual.Rank)
        {
            usual = shorter;
        }

        TimeUnit? named =
            usual.Line.Field == JobField.Duration ? TimeUnits.Named(UnitAtEnd.Match(isWhole ? key : name).Value) : null;
        return new(header, index, usual.Line.Field, usual.Rank)
        {
            Unit = isWhole ? named : unit ?? named,
            Pieces = usual.Line.IsPerPiece ? 1 : null,
            IsVague = usual.Line.IsVague,
            IsTentative = usual.Line.IsTentative,
            IsOfExport = usual.Line.IsOfExport,
            Role = role,
        };
    }

    // 'Machine hours' and 'Operation (min)' are times, and name no machine or operation.
    private static ColumnRole? RoleOf(string key, string name, bool hasUnit) =>
        UsualHeaders.Roles.TryGetValue(key, out ColumnRole role)
        || (UsualHeaders.Roles.TryGetValue(name, out role)
            && (!hasUnit || role is ColumnRole.Quantity or ColumnRole.Unit or ColumnRole.TimeUnit))
            ? role
            : RoleIn(key);

    // 'Run time unit' is that of the duration, and 'Lead time unit' is not.
    private static ColumnRole? RoleIn(string key) =>
        UnitColumn.Match(key) is { Success: true } match
        && UsualHeaders.Fields.GetValueOrDefault(match.Groups["of"].Value).Line?.Field == JobField.Duration ? ColumnRole.TimeUnit
        : SetUp.IsMatch(key) ? ColumnRole.SetUp
        : null;

    // A quote has no costs and no windows, and a solve no requested dates.
    private static bool IsInUse(JobField field, ReadOptions options) => field switch
    {
        JobField.DueFrom => !options.IsQuote && options.Stated.Objective is Objective.EarlinessTardiness or Objective.Earliness,
        JobField.TardyJobCost => !options.IsQuote && options.Stated.Objective == Objective.TardyJobs,
        _ => options.IsQuote ? field.Info().Kind != ValueKind.Number : !field.Info().IsForQuotes,
    };

    private static string Key(string header) => header.Trim() is "#" ? "#" : Filler.Replace(PlainSpelling.Of(header), "");

    private static TimeUnit? UnitIn(string remark) => TimeUnits.Named(TrailingUnit.Match(remark).Groups["unit"].Value);

    [GeneratedRegex(@"[\s_\-.:#*'""\u200B\uFEFF]+")]
    private static partial Regex Filler { get; }

    [GeneratedRegex(
        @"^(?<name>.+?)(\s*(?<bracket>[(\[（])(?<remark>[^()\[\]]*)[)\]）]\s*"
        + @"|(,? | ?/ ?|[_-]|(?<=[a-z])(?=[A-Z]))(?<remark>((in|per)[ _-]?)?\p{L}+\.?))$")]
    private static partial Regex NameAndRemark { get; }

    [GeneratedRegex(@"(^in[ _-]?|per[ _-]?|/ ?| )(?<unit>\p{L}+)\.?$", RegexOptions.IgnoreCase)]
    private static partial Regex TrailingUnit { get; }

    [GeneratedRegex("^((?<of>.+?)(units?|uom|einheit)(ofmeas(ure)?)?(code)?|(unit(of|for)?|uom|einheit)(?<of>.+))$")]
    private static partial Regex UnitColumn { get; }

    [GeneratedRegex(
        "^(std|standard|planned|est|estimated|machine)?(setup|changeover|rüstzeit|rüsten|réglage|omsteltijd|ställtid|наладка)"
        + @"(duration|time|hours|hrs?|h|minutes|mins?|sec|days)*($|[(\[/,]|per)")]
    private static partial Regex SetUp { get; }

    // 'Min qty' and 'Second operation' name no unit.
    [GeneratedRegex(@"(?<!\p{L})(?!second\b|week\b|woche\b)\p{L}{4,}", RegexOptions.IgnoreCase)]
    private static partial Regex LongWord { get; }

    [GeneratedRegex(@"(?<!\p{L})m[)\]]?$", RegexOptions.IgnoreCase)]
    private static partial Regex InMetres { get; }

    [GeneratedRegex(@"(/|(?<!\p{L})(per|pro|par|por|je)[ _-]) ?\p{L}+\.?[)\]]?$", RegexOptions.IgnoreCase)]
    private static partial Regex PerUnit { get; }

    [GeneratedRegex("(hours|hrs|minutes|mins|seconds|days)$")]
    private static partial Regex UnitAtEnd { get; }

    [GeneratedRegex("date|datum|termin|fecha|дата|日期|納期", RegexOptions.IgnoreCase)]
    private static partial Regex DateWord { get; }

    [GeneratedRegex("(date|time|cost|penalty|weight)$")]
    private static partial Regex Ending { get; }
}
