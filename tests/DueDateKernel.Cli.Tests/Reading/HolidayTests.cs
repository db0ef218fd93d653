using DueDateKernel.Files.Reading;
using DueDateKernel.Files.Reading.Dates;

namespace DueDateKernel.Cli.Tests.Reading;

public sealed class HolidayTests
{
    private readonly StringBuilder _notes = new();

    [Theory]
    [InlineData("2027-03-29\r\n\r\n# winter\n2027-12-24..2028-01-02\n", "2027-03-29 2027-12-24..2028-01-02")]
    [InlineData(
        "Holidays 2027\nDate;Name\n01.05.2027;1. Mai\n24.12.2027 - 26.12.2027;Weihnachten",
        "2027-05-01 2027-12-24..2027-12-26")]
    [InlineData("Name,From,To\nWorks,8/2/2027,8/13/2027\nLabor Day,9/6/2027,", "2027-08-02..2027-08-13 2027-09-06")]
    [InlineData("\"Monday, March 29, 2027\",Easter\n3 May 2027 Bank holiday", "2027-03-29 2027-05-03")]
    [InlineData("2027-01-01, 2027-03-29, 2027-05-01", "2027-01-01 2027-03-29 2027-05-01")]
    [InlineData("2027-03-29,\"Easter\nMonday\"\n2027-05-01,12\" sale\n2027-05-03", "2027-03-29 2027-05-01 2027-05-03")]
    public void A_list_gives_its_days(string list, string days) => Assert.Equal(days, Read(list));

    [Theory]
    [InlineData("2027-03-29\nEaster Monday", "line 2")]
    [InlineData("24.12.\n2027-03-29", "with its year")]
    [InlineData("24-31 Dec 2027", "with its year")]
    [InlineData("2027-12-24 12:00", "whole day")]
    [InlineData("2027-02-30", "no day")]
    [InlineData("03/05/2027", "--date-order")]
    [InlineData("2027-08-02,2027-08-13", "may be two days")]
    [InlineData("2027-08-13..2027-08-02", "ends before it begins")]
    [InlineData("Date\n", "no closed days")]
    [InlineData("BEGIN:VCALENDAR\nBEGIN:VEVENT\nDTSTART:soon", "iCalendar")]
    public void A_doubtful_list_is_refused(string list, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Read(list)).Message, StringComparison.Ordinal);

    [Fact]
    public void A_workbook_is_a_list_too() =>
        Assert.Equal("2027-06-14", Read(Xlsx.Of(["Day", "Why"], [Xlsx.Date(46_552), "Stocktaking"])));

    [Fact]
    public void A_calendar_gives_its_whole_days()
    {
        string days = Read(Calendar(
            "DTSTART;VALUE=DATE:20270329",
            "DTSTART;VALUE=DATE:20270802\nDTEND;VALUE=DATE:20270814",
            "DTSTART;TZID=Europe/Berlin:20270901T000000\nDTEND;TZID=Europe/Berlin:20270901T235900",
            "DTSTART:20270902T090000Z\nDTEND:20270902T100000Z",
            "DTSTART;VALUE=DATE:20270903\nSTATUS:CANCELLED",
            "DTSTART;VALUE=DATE:20271125\nRRULE:FREQ=YEARLY;BYMONTH=11;BYDAY=4TH;COUNT=3\nEXDATE;VALUE=DATE:20281123"));
        Assert.Equal("2027-03-29 2027-08-02..2027-08-13 2027-09-01 2027-11-25 2029-11-22", days);
        Assert.Contains("on 2027-09-02 is not of whole days", _notes.ToString(), StringComparison.Ordinal);
        Assert.Contains("cancelled", _notes.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void An_endless_repetition_ends() =>
        Assert.EndsWith(
            "2099-12-25 2100-12-25", Read(Calendar("DTSTART;VALUE=DATE:20271225\nRRULE:FREQ=YEARLY")), StringComparison.Ordinal);

    private static string Calendar(params string[] events) => "BEGIN:VCALENDAR\nVERSION:2.0\n"
        + string.Concat(events.Select((lines, id) => $"BEGIN:VEVENT\nUID:{id}\nSUMMARY:Closed\n{lines}\nEND:VEVENT\n"))
        + "END:VCALENDAR\n";

    private string Read(string text) => Read(Encoding.UTF8.GetBytes(text));

    private string Read(byte[] bytes)
    {
        ReadOptions options = Parsed.Options("", _notes);
        return string.Join(' ', Holidays.Read(new("h", new MemoryStream(bytes), options), options));
    }
}
