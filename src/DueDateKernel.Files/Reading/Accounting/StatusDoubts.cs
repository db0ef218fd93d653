using DueDateKernel.Files.Reading.Options;
using DueDateKernel.Files.Reading.Tables;
using static DueDateKernel.InputException;

namespace DueDateKernel.Files.Reading.Accounting;

/// <summary>Judges an unread column that may say which rows are closed: by its words, its ticks, or the rows it marks.</summary>
internal static class StatusDoubts
{
    private const int MostStates = 24;
    private const int MostUnknownStates = 6;

    public static Judgement? On(Contents contents)
    {
        (List<string> values, bool isNamed) = (contents.Values, IsNamed(contents));
        bool varies = values.Count > 1 || contents.HasGaps;
        if (values.Count > MostStates && !isNamed)
        {
            return null;
        }

        if (values.TrueForAll(text => StatusWords.Open.Has(text) || StatusWords.New.Has(text)))
        {
            return new("a status, which is open in every row");
        }

        if (AreTicks(contents))
        {
            return values.FindAll(StatusWords.IsYes) is [_, ..] ticks && varies
                ? Doubt(contents, "ticks", ticks)
                : new("the same in every row");
        }

        // A remark may well mention that something is done.
        bool IsClosed(string text) => contents.IsLabelled ? StatusWords.Closed.Has(text) : StatusWords.MentionsClosed(text);

        if (contents.IsMostly(text => IsClosed(text) || StatusWords.Open.Has(text) || StatusWords.Begun.Has(text))
            || (!contents.IsLabelled && values.Exists(StatusWords.Closed.Has)) || (isNamed && varies))
        {
            return Doubt(contents, "a status", values.FindAll(IsClosed));
        }

        return StatesOfOverdueRows(contents) is [_, ..] overdue ? Doubt(contents, "a status", overdue) : null;
    }

    /// <summary>A list of what to leave out may miss a closed state, by a slip of the pen or because the state is new.</summary>
    public static Judgement AfterFilter(Contents contents)
    {
        RowCondition[] conditions = [.. contents.Table.Filter.On(contents.Column)];
        List<string> closed = contents.Values.FindAll(StatusWords.Closed.Has);
        if (closed is [] || !conditions.All(condition => condition.Excludes))
        {
            return new("a status");
        }

        string advice = Where(contents, "!=", [.. conditions.SelectMany(condition => condition.Values), .. closed]);
        return new("a status", new(
            WarningCode.UnreadStatus,
            $"--where keeps the rows whose {Quote(contents.Header)} is {QuoteAll(closed)}. If they are not to be planned, "
            + $"pass {advice}; if they are, list what to take with --where \"{contents.Header}=...\"."));
    }

    // A 'State' of two letters is part of an address, and numbers under 'Done' count pieces.
    private static bool IsNamed(Contents contents) => HeaderWords.Status.IsIn(contents.Header)
        || (WordList.WordsOf(contents.Header) is [.., "state"] && contents.Values.Exists(text => text.Length != 2))
        || (StatusWords.Closed.Has(contents.Header) && !contents.IsMostly(Amounts.IsAmount));

    // Quantities of 1 and times of 0 and 1 are no ticks.
    private static bool AreTicks(Contents contents) => contents is { IsLabelled: false, Column.Role: null }
        && ColumnNames.UnitOf(contents.Column) is null
        && contents.Values.TrueForAll(text => StatusWords.IsYes(text) || StatusWords.IsNo(text));

    private static Judgement Doubt(Contents contents, string holds, List<string> closed) => contents.Doubt(
        WarningCode.UnreadStatus,
        holds,
        closed.Count > 0
            ? $"If some rows are not to be planned, pass {Where(contents, "!=", closed)}"
            : $"If some rows are not to be planned, list the others in {Where(contents, "=", contents.Values)}");

    private static string Where(Contents contents, string relation, List<string> values)
    {
        IEnumerable<string> listed = values.Take(MostStates).Select(value => value.Contains(',') ? $"\\\"{value}\\\"" : value);
        return $"--where \"{contents.Header}{relation}{string.Join(',', listed)}\"";
    }

    // In any language, closed orders are the overdue ones: a value that several of those have, and no other order.
    private static List<string> StatesOfOverdueRows(Contents contents)
    {
        if (contents.IsLabelled || contents.Values.Count > MostUnknownStates
            || contents.Table.Header[JobField.Due] is not { } due)
        {
            return [];
        }

        When? start = contents.Table.Options.Calendar.Start;
        HashSet<string> past = [.. contents.Of(due).Values.Distinct().Where(text => DateDoubts.IsPast(text, start))];
        ILookup<bool, string> byLateness =
            contents.Cells.ToLookup(cell => past.Contains(contents.Of(due).GetValueOrDefault(cell.Key, "")), cell => cell.Value);
        List<string> states = [.. byLateness[true].Distinct()];
        bool areApart = (byLateness.Contains(false) || contents.HasGaps) && !states.Intersect(byLateness[false]).Any();
        return areApart && states.Count < byLateness[true].Count() ? states : [];
    }
}
