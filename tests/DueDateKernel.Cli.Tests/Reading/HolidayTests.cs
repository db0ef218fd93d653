using DueDateKernel.Files.Reading;
using DueDateKernel.Files.Reading.Dates;

namespace DueDateKernel.Cli.Tests.Reading;

public sealed class HolidayTests
{
    private readonly StringBuilder _notes = new();
    private PlanWarning[] _doubts;

    [Theory]
    [InlineData("2027-03-29\r\n\r\n# winter\n2027-12-24..2028-01-02\n", "2027-03-29 2027-12-24..2028-01-02")]
    [InlineData(
        "Holidays 2027\nDate;Name\n01.05.2027;1. Mai\n24.12.2027 - 26.12.2027;Weihnachten",
        "2027-05-01 2027-12-24..2027-12-26")]
    [InlineData("Name,From,To\nWorks,8/2/2027,8/13/2027\nLabor Day,9/6/2027,", "2027-08-02..2027-08-13 2027-09-06")]
    [InlineData("\"Monday, March 29, 2027\",Easter\n3 May 2027 Bank holiday", "2027-03-29 2027-05-03")]
    [InlineData("2027-01-01, 2027-03-29, 2027-05-01", "2027-01-01 2027-03-29 2027-05-01")]
    [InlineData("2027-03-29,\"Easter\nMonday\"\n2027-05-01,12\" sale\n2027-05-03", "2027-03-29 2027-05-01 2027-05-03")]
    [InlineData("2027-03-29 00:00:00 - 2027-03-31 00:00:00\n2027-05-01 00:00-23:59", "2027-03-29..2027-03-31 2027-05-01")]
    [InlineData("No,Date,Year,Paid,Name\n1,2027-03-29,2027,yes,Easter\n2,2027-05-01,2027,yes,1 May", "2027-03-29 2027-05-01")]
    [InlineData("Date,Name,Days\n2027-03-02,\"Shutdown, all\",3\n2027-03-29,Easter,1", "2027-03-02..2027-03-04 2027-03-29")]
    [InlineData("Date;Half day\n29.03.2027;0\n01.05.2027;no", "2027-03-29 2027-05-01")]
    [InlineData("2027-12-24T12:00..2028-01-03T06:00", "2027-12-24T12:00:00..2028-01-03T06:00:00")]
    [InlineData("From,To\n24.12.2027 12:00,02.01.2028", "2027-12-24T12:00:00..2028-01-02")]
    [InlineData("24 Dec 2027 1pm-5pm Party", "2027-12-24T13:00:00..2027-12-24T17:00:00")]
    [InlineData("24.12.2027;Heiligabend, ab 12:00", "2027-12-24T12:00:00..2027-12-24")]
    [InlineData("2027-03-05 22:00-06:00", "2027-03-05T22:00:00..2027-03-06T06:00:00")]
    [InlineData(
        "Date,From,To,Kind\n2027-03-02,,,Holiday\n2027-03-06,08:00,12:00,Overtime",
        "2027-03-02 open 2027-03-06T08:00:00..2027-03-06T12:00:00")]
    [InlineData("2027-03-06T08:00..12:00 open", "open 2027-03-06T08:00:00..2027-03-06T12:00:00")]
    public void A_list_gives_its_days_and_hours(string list, string days)
    {
        Assert.Equal(days, Read(list));
        Assert.Empty(_doubts);
    }

    [Theory]
    [InlineData("Date,Name,Length\n2027-03-02,Shutdown,3", "2027-03-02", "'3' under 'Length'")]
    [InlineData("Datum;Tage\n24.12.2027;0,5", "2027-12-24", "'0,5' under 'Tage'")]
    [InlineData("Date,Days\n2027-03-04,5", "2027-03-04..2027-03-08", "with the weekend")]
    [InlineData("Date,Is Half Day\n2027-12-24,1\n2027-12-31,1", "2027-12-24 2027-12-31", "1 more")]
    [InlineData("Date,Halve dag\n2027-12-24,x\n2027-12-25,", "2027-12-24 2027-12-25", "'x' under")]
    [InlineData("2027-12-24 Christmas Eve (afternoon)", "2027-12-24", "'Christmas Eve (afternoon)'")]
    [InlineData("2027-12-24,We close at 1pm", "2027-12-24", "'We close at 1pm'")]
    [InlineData("2027-03-06,Overtime", "2027-03-06", "has no hours")]
    [InlineData("Date,Working hours\n2027-12-24,08:00-12:00", "2027-12-24", "those that are worked")]
    public void A_cell_that_could_change_the_hours_is_a_doubt(string list, string days, string doubt)
    {
        Assert.Equal(days, Read(list));
        Assert.Equal(WarningCode.UnreadHolidayColumn, Assert.Single(_doubts).Code);
        Assert.Contains(doubt, _doubts[0].Message, StringComparison.Ordinal);
    }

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

    // Exchange writes local midnight in UTC, east and west of Greenwich, and Google the day's last second.
    [Theory]
    [InlineData("20270302T230000Z")]
    [InlineData("20270302T110000Z")]
    [InlineData("20270302T183000Z")]
    [InlineData("20270303T080000Z")]
    [InlineData("20270303T000000Z")]
    [InlineData("20270303T225959Z")]
    [InlineData("20270303T235959Z")]
    [InlineData("20270304T045959Z")]
    [InlineData("20270303")]
    public void A_series_of_days_ends_on_the_day_that_is_meant(string until) => Assert.Equal(
        "2027-03-01 2027-03-02 2027-03-03", Read(Calendar($"DTSTART;VALUE=DATE:20270301\nRRULE:FREQ=DAILY;UNTIL={until}")));

    [Theory]
    [InlineData("EXDATE;TZID=W. Europe Standard Time:20270312T000000", "", "05 19")]
    [InlineData("EXDATE;TZID=Own:20270312T000000,20270319T000000", "", "05")]
    [InlineData("EXDATE:20270311T230000Z\nRDATE;VALUE=DATE:20270322", "", "05 19 22")]
    [InlineData("EXRULE:FREQ=MONTHLY;BYMONTHDAY=19;COUNT=1", "", "05 12")]
    [InlineData("", "RECURRENCE-ID;RANGE=THISANDFUTURE;VALUE=DATE:20270312\nDTSTART;VALUE=DATE:20270311", "05 18 11")]
    [InlineData("", "RECURRENCE-ID;TZID=Own:20270312T000000\nDTSTART;VALUE=DATE:20270311", "05 19 11")]
    [InlineData("", "RECURRENCE-ID;VALUE=DATE:20270312\nDTSTART;VALUE=DATE:20270312\nSTATUS:CANCELLED", "05 19")]
    public void A_series_has_its_exceptions(string lines, string change, string days)
    {
        string series = $"DTSTART;VALUE=DATE:20270305\nRRULE:FREQ=WEEKLY;COUNT=3\n{lines}".Trim();
        string calendar = change == "" ? Calendar(series) : Calendar(series, change).Replace("UID:1", "UID:0");
        Assert.Equal(days, Read(calendar).Replace("2027-03-", ""));
    }

    [Theory]
    [InlineData("DTSTART:20270305T120000\nDTEND:20270315T080000", "2027-03-05T12:00:00..2027-03-15T08:00:00")]
    [InlineData("DTSTART:20270305T170000Z\nDURATION:PT12H", "2027-03-05T17:00:00+00:00..2027-03-06T05:00:00+00:00")]
    [InlineData(
        "DTSTART;TZID=Own:20270326T120000\nDTEND;TZID=Own:20270329T060000",
        "2027-03-26T12:00:00+03:00..2027-03-29T06:00:00+04:00")]
    [InlineData(
        "DTSTART;TZID=Europe/Berlin:20270305T220000\nDTEND:20270306T050000Z\nRRULE:FREQ=DAILY;UNTIL=20270306T205959Z",
        "2027-03-05T22:00:00+01:00..2027-03-06T06:00:00+01:00")]
    [InlineData("DTSTART:20270301T230000Z\nDTEND:20270303T230000Z\nX-MICROSOFT-CDO-ALLDAYEVENT:TRUE", "2027-03-02..2027-03-03")]
    public void An_event_that_spans_a_night_closes_its_hours(string lines, string closed) =>
        Assert.Equal(closed, Read(Calendar(lines)));

    [Theory]
    [InlineData("DTSTART;VALUE=DATE:20270317\nDESCRIPTION:Observance", "--closed 2027-03-17.")]
    [InlineData("DTSTART;VALUE=DATE:20270317\nDESCRIPTION:Ricorrenza\\nVai a Google Calendar > Festività", "observance")]
    [InlineData("DTSTART:20270317T080000\nDTEND:20270317T160000", "--closed 2027-03-17T08:00:00..2027-03-17T16:00:00.")]
    public void An_event_that_may_close_the_shop_is_a_doubt(string lines, string doubt)
    {
        Assert.Equal("", Read(Calendar(lines)));
        Assert.Equal(WarningCode.DoubtfulEvent, Assert.Single(_doubts).Code);
        Assert.Contains(doubt, _doubts[0].Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_line_may_be_folded_inside_a_character()
    {
        byte[] text = Encoding.UTF8.GetBytes(Calendar("DTSTART;VALUE=DATE:20270302\nLOCATION:元旦の休み"));
        int within = Array.FindIndex(text, letter => letter > 127) + 1;
        Assert.Equal("2027-03-02", Read([.. text[..within], .. "\r\n "u8, .. text[within..]]));
        Assert.Empty(_notes.ToString());
    }

    [Fact]
    public void An_endless_repetition_ends() =>
        Assert.EndsWith(
            "2099-12-25 2100-12-25", Read(Calendar("DTSTART;VALUE=DATE:20271225\nRRULE:FREQ=YEARLY")), StringComparison.Ordinal);

    private static string Calendar(params string[] events) => "BEGIN:VCALENDAR\nVERSION:2.0\n"
        + "BEGIN:VTIMEZONE\nTZID:Own\n" + Clock("STANDARD", "+0400", "+0300", 10) + Clock("DAYLIGHT", "+0300", "+0400", 3)
        + "END:VTIMEZONE\n"
        + string.Concat(events.Select((lines, id) => $"BEGIN:VEVENT\nUID:{id}\nSUMMARY:Closed\n{lines}\nEND:VEVENT\n"))
        + "END:VCALENDAR\n";

    private static string Clock(string kind, string from, string to, int month) =>
        $"BEGIN:{kind}\nDTSTART:16010101T030000\nTZOFFSETFROM:{from}\nTZOFFSETTO:{to}\n"
        + $"RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH={month}\nEND:{kind}\n";

    private string Read(string text) => Read(Encoding.UTF8.GetBytes(text));

    private string Read(byte[] bytes)
    {
        ReadOptions options = Parsed.Options("", _notes);
        IEnumerable<StatedSetting> settings = Holidays.Settings(new("h", new MemoryStream(bytes), options), options);
        _doubts = options.Doubts.Take(new("h"));
        return string.Join(' ', settings.Select(each => (each.Id == Setting.Open ? "open " : "") + each.Text.Replace(',', ' ')));
    }
}
