namespace DueDateKernel.Cli.Tests.Reading;

/// <summary>Quotes against calendars in the shapes that Exchange, Google and planners give them.</summary>
public sealed class CalendarFileTests : IDisposable
{
    private static readonly string Samples = Path.Join(Folder.Repository, "tests/DueDateKernel.Cli.Tests/Reading/Calendars");

    private readonly Folder _folder = new();

    public CalendarFileTests() =>
        Array.ForEach(Directory.GetFiles(Samples), path => _folder.With(Path.GetFileName(path), File.ReadAllBytes(path)));

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("shutdown-until.ics", 1, "Mon 2027-03-08")]
    [InlineData("yearly-until.ics", 2, "Wed 2027-03-03")]
    [InlineData("exdate-tz.ics", 12, "Fri 2027-03-12")]
    [InlineData("recid-future.ics", 18, "Fri 2027-03-19")]
    [InlineData("long-timed.ics", 8, "Tue 2027-03-16")]
    [InlineData("observance.ics", 17, "Wed 2027-03-17")]
    [InlineData("customtz.ics", 2, "Wed 2027-03-03")]
    [InlineData("fold.ics", 2, "Wed 2027-03-03")]
    public void A_day_of_work_waits_for_the_events(string file, int start, string promise) => Promises(
        $"one-day.csv --shifts Mon-Fri --time-zone Europe/Berlin --start 2027-03-{start:00} --holidays {file}", promise);

    [Theory]
    [InlineData("calendar-list.csv --shifts \"Mon-Fri 8-16\" --holidays calendar-list-days.csv", "Mon 2027-03-08 16:00")]
    [InlineData("day-length.csv --shifts Mon-Fri --day-length 8", "Thu 2027-03-04")]
    [InlineData("nine-to-five.csv --shifts \"Mon-Fri 9am-5pm\"", "Fri 2027-03-05 17:00")]
    [InlineData(
        "nine-to-five.csv --shifts \"Mon-Fri 8-16\" --closed 2027-03-03T12:00..16:00 --open 2027-03-06T07:00..12:00",
        "Sat 2027-03-06 11:00")]
    public void Hours_count_as_they_are_stated(string arguments, string promise) =>
        Promises($"{arguments} --start 2027-03-01", promise);

    private void Promises(string arguments, string promise) =>
        Assert.Contains($"  {promise}  ", _folder.Ddk($"quote {arguments}").Succeeded().Output, StringComparison.Ordinal);
}
