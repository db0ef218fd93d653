namespace DueDateKernel.Files.Reading.Calendars;

/// <summary>What a holiday list or an iCalendar file says about the shop's hours.</summary>
internal sealed class CalendarChanges
{
    public List<Stretch> Closed { get; } = [];

    public List<Stretch> Open { get; } = [];

    /// <summary>Whether it has entries that change nothing, but show that it is the file that was meant.</summary>
    public bool HasOtherEntries { get; set; }

    public bool IsEmpty => Closed.Count + Open.Count == 0 && !HasOtherEntries;
}
