namespace DueDateKernel.Cli.Tests.Reading;

public sealed class DateTests
{
    private const string June = "start=2027-06-01 unit=hours";

    [Theory]
    [InlineData(336, "2027-06-14", "14.06.2027", "14.6.27", "14. 6. 2027", "6/14/2027", "14/06/2027")]
    [InlineData(336, "14-06-27", "2027/6/14", "20270614")]
    [InlineData(336, "14 Jun 2027", "14/Jun/27", "14-JUN-27", "14Jun2027", "June 14th, 2027")]
    [InlineData(336, "Mon 6/14/27", "Monday, June 14, 2027")]
    [InlineData(336, "14. Juni 2027", "14 juin 2027", "14 de junio de 2027", "14 июня 2027 г.", "2027年6月14日", "2027-Jun-14")]
    [InlineData(336, "14.6", "14.06.", "6/14", "14/6", "14 Jun", "Jun 14", "6月14日", "14.06.2027 24:00", "2027-06-15T00:00")]
    [InlineData(326.5, "2027-06-14 14:30", "14.06.2027 14:30:00", "6/14/2027 2:30 PM", "14/Jun/27 2:30pm", "14.6. 14:30 Uhr")]
    [InlineData(326.5, "2027-06-14T16:30+02:00", "14 Jun 2027 10:30:00.000 -0400")]
    [InlineData(326.5, "Jun 14, 2027 at 2:30\u202FPM", "6/14/27 14:30 UTC")]
    [InlineData(312.5, "6/14/2027 12:30 AM")]
    [InlineData(480, "KW24", "KW 24", "kw 24/2027", "CW24/27", "W24", "Wk 24", "Week 24", "2027-W24", "2027W24", "24. KW", "S24")]
    [InlineData(336, "2027-W24-1")]
    [InlineData(324, "6/14/2027 12 pm")]
    public void A_due_date_is_read_however_it_is_written(double hours, params string[] spellings) => Assert.All(
        spellings, date => Assert.Equal($"A={(Rational)hours}", Parsed.Of($"id\tp\tdue\nA\t1\t{date}", June).Dues));

    [Fact]
    public void A_date_alone_begins_a_release_and_ends_a_due_date()
    {
        Parsed table =
            Parsed.Of("id,Duration (days),Release,Due\nA,1,14 Jun 2027,14 Jun 2027", "start=2027-06-07 shifts=Mon-Fri");
        Assert.Equal(("A=5", "A=6", ""), (table.Show(job => job.Release), table.Dues, table.Notes));
    }

    [Theory]
    [InlineData("due\n6/7/27\n6/13/27", "", "1=7 2=13")]
    [InlineData("due\n6/7/27\n13/6/27", "", "1=36 2=13")]
    [InlineData("due\n6/6/27", "", "1=6")]
    [InlineData("due\n6/7/27", "order=dmy", "1=36")]
    [InlineData("due\n6/7/27", "order=mdy", "1=7")]
    [InlineData("due\n27.06.07", "order=ymd", "1=7")]
    [InlineData("due,release\n14.06.27,27.03.20", "", "1=14")]
    [InlineData("Due Date,Issue key\n14/Jun/27 12:00 AM,P\n2027-06-14 12:00,Q", "", "P=14 Q=27/2")]
    [InlineData("Due (dd/mm/yyyy)\n6/7/2027", "", "1=36")]
    [InlineData("due,release\n6/7/27,5/31/27", "", "1=7")]
    [InlineData("Promised date\n2027-06-07", "", "1=7")]
    [InlineData("due\n2027-06-07\n3", "", "1=7 2=3")]
    [InlineData("due\n46552\n46552.5", "", "1=14 2=27/2")]
    [InlineData("Deadline\nNA\nMon 6/14/27", "", "2=14")]
    [InlineData("due\n6.7.2027\n7.7.27", "", "1=36 2=37")]
    [InlineData("due\n6.7.2027\n6.13.2027", "", "1=7 2=13")]
    [InlineData("due\nASAP\ntbd\n00.00.0000\n0000-00-00\noffen\n--\n?\n2027-06-07", "", "8=7")]
    [InlineData("Due week\n23\n24/2027\n202725", "", "1=13 2=20 3=27")]
    [InlineData("Lieferwoche\n23", "", "1=13")]
    [InlineData("Termin (KW)\n23", "", "1=13")]
    [InlineData("due\n23/2027\n7/2028", "", "1=13 2=265")]
    [InlineData("Due (weeks)\n2", "", "1=14")]
    [InlineData("Due week\n2.5", "", "1=35/2")]
    [InlineData("Due Date,Due Time\n2027-06-07,12:00\n2027-06-07,", "", "1=13/2 2=7")]
    [InlineData("Due Time,Due Date\n6:00 PM,2027-06-07", "", "1=27/4")]
    [InlineData("Liefertermin,Uhrzeit\n07.06.2027,06:00", "", "1=25/4")]
    [InlineData("due\n46552\n900", "", "1=46552 2=900")]
    [InlineData("Due (days)\n46552", "", "1=46552")]
    [InlineData("Due (days)\n24.11", "", "1=2411/100")]
    public void The_whole_column_settles_day_and_month(string columns, string options, string dues) =>
        Assert.Equal(dues, Parsed.Of(WithDurations(columns), "start=2027-06-01 unit=days " + options).Dues);

    [Theory]
    [InlineData("2026-12-20", "15 Jan", "2027-01-15")]
    [InlineData("2027-01-05", "28 Dec", "2026-12-28")]
    [InlineData("2027-03-01", "24 Nov", "2027-11-24")]
    [InlineData("2027-06-01", "1 Mar", "2027-03-01")]
    public void A_missing_year_is_filled_in_with_a_note(string start, string date, string meant) => Assert.Contains(
        $"is read as {meant}", Parsed.Of($"p,due\n1,{date}", $"start={start} unit=days").Notes, StringComparison.Ordinal);

    [Fact]
    public void A_week_begins_a_release_and_may_lie_in_the_next_year()
    {
        Parsed table = Parsed.Of("p,release,due\n1,KW52,KW2", "start=2027-12-20 unit=days");
        Assert.Equal(("1=7", "1=28"), (table.Show(job => job.Release), table.Dues));
    }

    [Fact]
    public void A_missing_unit_is_blamed_on_the_duration() => Assert.StartsWith(
        "a, line 2, column 2: 'Duration' has no unit",
        Parsed.Refusal("id,Duration,Deadline\nA,3,2027-06-07", "start=2027-06-01"),
        StringComparison.Ordinal);

    [Theory]
    [InlineData("due\n24.11\n1.12", "1=2411/100 2=28/25", "this whole column could be dates")]
    [InlineData("due\n11/24", "1=11/24", "this whole column could be dates")]
    [InlineData("due\n24.11\n40", "1=2411/100 2=40", "")]
    [InlineData("Due date\n6\n12", "1=6 2=12", "")]
    [InlineData("Due date\n10.25\n40.5", "1=41/4 2=81/2", "")]
    [InlineData("Due date\n4.5\n12", "1=9/2 2=12", "'4.5' is read as a number")]
    [InlineData("Due date\n24.11\n45.67", "1=2411/100 2=4567/100", "'24.11' is read as a number")]
    public void Numbers_stay_numbers(string columns, string dues, string note)
    {
        Parsed table = Parsed.Of(WithDurations(columns));
        Assert.Equal((dues, note == ""), (table.Dues, table.Notes == ""));
        Assert.Contains(note, table.Notes, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("due\n14.06.2027", "", "--start today")]
    [InlineData("Due date\n0\n24.11", "", "--start")]
    [InlineData("Release date\n3/4", "", "--start")]
    [InlineData("due\n6/7/27\n7/8/27", June, "--date-order dmy or --date-order mdy")]
    [InlineData("due\n6/7/27\n6/14/27\n14/6/27", June, "line 4, column 2: due of job '3': '14/6/27' is no day")]
    [InlineData("due\n6/14/27", June + " order=dmy", "which --date-order says")]
    [InlineData("due\n24.11\n31.11", June, "'31.11' is no day")]
    [InlineData("due\n11/24\n13/14", June, "'13/14' is no day")]
    [InlineData("due\n2027-02-30", June, "is no day")]
    [InlineData("due\n1900-01-01", June, "leave the cell empty")]
    [InlineData("due\n31.12.9999", June, "leave the cell empty")]
    [InlineData("due\n14.06.2027 25:00", June, "line 2")]
    [InlineData("due\nJun 2027", June, "line 2")]
    [InlineData("due\n27-06-15\n27-07-28", June, "may have the year first")]
    [InlineData("Due date\n270615", June, "may be a date or a number")]
    [InlineData("Due date\n15062027", June, "may be a date or a number")]
    [InlineData("Due date\n12.2027", June, "may be a date or a number")]
    [InlineData("due\n14.06.2027 14.30", June, "is not a date such as")]
    [InlineData("due\nnext spring", June, "'next spring' is not a date")]
    [InlineData("Liefertermin\n10/2027\n11/2027", June, "may be a week or a month")]
    [InlineData("due\n2027-10", June, "may be a week or a month")]
    [InlineData("due\nKW 53/2027", June, "is no week")]
    [InlineData("due\nKW12", "", "--start")]
    [InlineData("Due date,Due time\n2027-06-14,25:00", June, "Both 'Due date' and 'Due time'")]
    [InlineData("due\n14:00", June, "may be a time of day")]
    [InlineData("due\n26.03.2028 02:30", June + " timeZone=Europe/Berlin", "line 2")]
    public void A_doubtful_date_is_refused(string columns, string options, string cause) =>
        Assert.Contains(cause, Parsed.Refusal(WithDurations(columns), options), StringComparison.Ordinal);

    [Fact]
    public void A_workbook_has_date_cells()
    {
        const double June14 = 46_552;
        static string Dues(params Xlsx.Raw[] dues) =>
            Parsed.Of(Xlsx.Of([["p", "due"], .. dues.Select(due => new object[] { 1, due })]), June).Dues;

        Assert.Equal("1=336 2=320", Dues(Xlsx.Date(June14), Xlsx.Date(June14 + (1.0 / 3))));
        Assert.Equal("1=336", Dues(Xlsx.Formatted(June14, "dd.mm.yyyy hh:mm")));
        Assert.Equal("1=312 2=324", Dues(Xlsx.Formatted(June14, "m/d/yy h:mm"), Xlsx.Formatted(June14 + 0.5, "m/d/yy h:mm")));
        Assert.Equal("1=324", Dues(new Xlsx.Raw("t='d'", "<v>2027-06-14T12:00:00</v>")));
        Assert.Contains("January or October", Parsed.Refusal(Xlsx.Of(["p", "due"], [1, 24.1]), June), StringComparison.Ordinal);
    }

    private static string WithDurations(string columns) => "p," + columns.Replace("\n", "\n1,");
}
