namespace DueDateKernel.Files.Reporting.Charts;

/// <summary>Where a time lies on a chart: at its own number, or with a calendar at its date, in days since the start.</summary>
internal sealed class ChartTime(WorkingCalendar? calendar, string? legend)
{
    private readonly DateTimeOffset _origin = calendar?.InstantOf(calendar.Start) ?? default;

    public string Caption => legend ?? "time";

    /// <summary>A number well inside a double's range, so that the lengths of axes are finite too.</summary>
    public static double Real<T>(T value)
        where T : struct, INumber<T> => double.CreateSaturating(value) is > -1e305 and < 1e305 and var real
            ? real
            : throw new InputException(Fault.Overflow, "The numbers are too large to be drawn. Leave out --gantt.");

    public double At(DateTimeOffset instant) => (instant - _origin).TotalDays;

    public double Start<T>(T time)
        where T : struct, INumber<T> => calendar is null ? Real(time) : At(calendar.ToStart(time));

    public double End<T>(T time)
        where T : struct, INumber<T> => calendar is null ? Real(time) : At(calendar.ToEnd(time));

    /// <summary>A job of no length that stands on a break would otherwise start after its end.</summary>
    public (double Start, double End) Stretch<T>(T start, T end)
        where T : struct, INumber<T> => (Math.Min(Start(start), End(end)), End(end));

    public Axis Between(double low, double high, double from, double to) =>
        calendar is null ? new Axis(low, high, from, to) : new DateAxis(calendar, _origin, low, high, from, to);

    /// <summary>An axis over all that happens to these jobs. It begins at 0 unless that would leave most of it empty.</summary>
    public Axis Over(IReadOnlyList<ChartJob> jobs, double from, double to)
    {
        double first = jobs.Min(job =>
            Math.Min(job.DueFrom ?? job.Due, Math.Min(job.Beginning, job.Release is > 0 and var release ? release : job.Due)));
        double last = jobs.Max(job => Math.Max(job.Due, job.Completion));
        return Between(first > last / 2 ? first : Math.Min(0, first), last, from, to);
    }
}
