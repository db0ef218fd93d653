using DueDateKernel.Files.Reading.Tables;
using static DueDateKernel.InputException;

namespace DueDateKernel.Files.Reading.Accounting;

/// <summary>Judges an unread column that may say which rows are closed: by its words, its ticks, or the rows that it marks.</summary>
internal static class StatusDoubts
{
    private const int MostStates = 24;
    private const int MostUnknownStates = 6;

    public static Verdict? On(Contents contents)
    {
        List<string> values = contents.Values;
        bool isNamed = HeaderWords.Status.IsMatch(contents.Header);
        if (values.Count > MostStates && !isNamed)
        {
            return null;
        }

        // A remark may well mention that something is done, and a customer be called Open Systems.
        bool IsClosed(string text) => (contents.IsLabelled ? StatusWords.Closed : StatusWords.MentionsClosed).IsMatch(text);
        bool IsKnown(string text) => IsClosed(text) || StatusWords.Open.IsMatch(text) || StatusWords.Begun.IsMatch(text);

        if (values.TrueForAll(text => StatusWords.Open.IsMatch(text) || StatusWords.New.IsMatch(text)))
        {
            return new("a status, which is open in every row");
        }

        if (!contents.IsLabelled && values.TrueForAll(text => StatusWords.Yes.IsMatch(text) || StatusWords.No.IsMatch(text))
            && contents.Column.Role is null && ColumnNames.UnitOf(contents.Column) is null)
        {
            return values.Exists(StatusWords.Yes.IsMatch) && (values.Count > 1 || contents.HasGaps)
                ? Doubt(contents, "ticks", values.FindAll(StatusWords.Yes.IsMatch))
                : new("the same in every row");
        }

        return contents.IsMostly(IsKnown) || (!contents.IsLabelled && values.Exists(StatusWords.Closed.IsMatch))
            || (isNamed && (values.Count > 1 || contents.HasGaps))
                ? Doubt(contents, "a status", values.FindAll(IsClosed))
            : !contents.IsLabelled && StatesOfOverdueRows(contents) is [_, ..] overdue ? Doubt(contents, "a status", overdue)
            : null;
    }

    /// <summary>A list of what to leave out may miss a closed state, by a slip of the pen or because the state is new.</summary>
    public static Verdict AfterFilter(Contents contents)
    {
        List<string> closed = contents.Values.FindAll(StatusWords.Closed.IsMatch);
        string[] excluded = [.. contents.Table.Filter.On(contents.Column).SelectMany(condition => condition.Values)];
        return closed.Count > 0 && contents.Table.Filter.On(contents.Column).All(condition => condition.Excludes)
            ? new("a status", new(
                WarningCode.UnreadStatus,
                $"--where keeps the rows whose {Quote(contents.Header)} is {QuoteAll(closed)}. "
                + $"If they are not to be planned, pass {Without(contents, [.. excluded, .. closed])}; "
                + $"if they are, list what to take with --where \"{contents.Header}=...\"."))
            : new("a status");
    }

    private static Verdict Doubt(Contents contents, string holds, List<string> closed) => contents.Doubt(
        WarningCode.UnreadStatus,
        holds,
        "If some rows are not to be planned, "
        + (closed.Count > 0 ? $"pass {Without(contents, closed)}" : $"list the others in {Where(contents, "=", contents.Values)}"));

    private static string Without(Contents contents, List<string> values) => Where(contents, "!=", values);

    private static string Where(Contents contents, string relation, List<string> values) => $"--where \"{contents.Header}{relation}"
        + string.Join(',', values.Take(MostStates).Select(value => value.Contains(',') ? $"\\\"{value}\\\"" : value)) + "\"";

    // In any language, closed orders are the overdue ones: a value that several of those have, and no other order.
    private static List<string> StatesOfOverdueRows(Contents contents)
    {
        if (contents.Values.Count > MostUnknownStates || contents.Table.Header[JobField.Due] is not { } due)
        {
            return [];
        }

        When? start = contents.Table.Options.Calendar.Start;
        HashSet<string> past = [.. contents.Of(due).Values.Distinct().Where(text => DateDoubts.IsPast(text, start))];
        ILookup<bool, string> byLateness =
            contents.Cells.ToLookup(cell => past.Contains(contents.Of(due).GetValueOrDefault(cell.Key, "")), cell => cell.Value);
        List<string> states = [.. byLateness[true].Distinct()];
        return states.Count < byLateness[true].Count() && !states.Intersect(byLateness[false]).Any()
            && (byLateness.Contains(false) || contents.HasGaps) ? states : [];
    }
}
