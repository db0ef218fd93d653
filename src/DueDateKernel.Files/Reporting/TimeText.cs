using DueDateKernel.Files.Solving;

namespace DueDateKernel.Files.Reporting;

/// <summary>The times of a request as a person reads them: dates where it has a calendar, and else rounded numbers.</summary>
internal sealed class TimeText<T>(AnsweredRequest<T> answer)
    where T : struct, INumber<T>
{
    private const int Digits = 7;

    private readonly WorkingCalendar? _calendar = answer.Calendar;
    private readonly string? _unit = answer.Request.Unit is { } unit ? Spelling.Of(unit) : null;

    /// <summary>What the numbers count, and on whose clock the dates are.</summary>
    public string? Legend => _calendar is null
        ? _unit
        : (_calendar.IsAlwaysOpen ? "" : "working ") + _unit
            + (_calendar.HasPlainDates ? "" : $"; dates in {_calendar.TimeZone ?? "UTC"}");

    public static string Length(T value) => Figures.Short(value, Digits);

    /// <summary>A length of time in a column. Beside dates, a count of seconds is spelt as <c>2 h 5 min</c>.</summary>
    public string Span(T value)
    {
        if (_calendar?.Unit != TimeUnit.Seconds || double.CreateSaturating(value) is not (>= 60 and < 1e15 and var seconds))
        {
            return _calendar?.Unit == TimeUnit.Seconds ? $"{Length(value)} s" : Length(value);
        }

        long whole = (long)Math.Round(seconds);
        (long Count, string Unit)[] parts = [(whole / 3600, "h"), (whole / 60 % 60, "min"), (whole % 60, "s")];
        return string.Join(' ', parts.Where(part => part.Count > 0).Select(part => $"{Figures.Full(part.Count)} {part.Unit}"));
    }

    /// <summary>A length of time with its unit, if it has one.</summary>
    public string Amount(T value) => $"{Figures.Short(value)} {(value == T.One ? _unit?.TrimEnd('s') : _unit)}".TrimEnd();

    public string Start(T time) => _calendar is null ? Length(time) : Spell(_calendar.StartOf(time));

    public string End(T time) => _calendar is null ? Length(time) : Spell(_calendar.EndOf(time));

    /// <summary>The due date of the job at a position.</summary>
    public string Due(int position) => answer.WrittenDue(position) is { } written
        ? Spell(written.IsDate ? written : _calendar!.InstantOf(written))
        : End(answer.Row(position).Due.GetValueOrDefault());

    /// <summary>The beginning of the window of the job at a position, or nothing if it has none.</summary>
    public string DueFrom(int position) => answer.Row(position).DueFrom is not { } dueFrom ? ""
        : _calendar is null ? Length(dueFrom)
        : Spell(_calendar.DueFromOf(dueFrom, answer.WrittenDueFrom(position)));

    /// <summary>A due date that stands alone, so that a number needs its unit.</summary>
    public string Promise(T time) => _calendar is null ? Amount(time) : End(time);

    public string Pieces(ScheduledJob<T> job) =>
        string.Join(", ", (job.Pieces ?? []).Select(piece => $"{Start(piece.Start)} to {End(piece.End)}"));

    // An hour that the clocks show twice has its offset the second time.
    private string Spell(When when)
    {
        string format = when.IsDate ? "" : when.DateTime.Second == 0 ? " HH:mm" : " HH:mm:ss";
        bool isRepeated = !when.IsDate && _calendar!.InstantOf(when.DateTime).Offset != when.Offset;
        return new DateTimeOffset(when.DateTime, when.Offset ?? TimeSpan.Zero)
            .ToString($"ddd yyyy-MM-dd{format}{(isRepeated ? " zzz" : "")}", CultureInfo.InvariantCulture);
    }
}
