namespace DueDateKernel.Cli.Tests.Reading;

public sealed class DurationTests
{
    [Theory]
    [InlineData("2h 30m", "2h30", "2 h 30 min", "2 hours, 30 minutes", "2 hrs and 30 mins")]
    [InlineData("2 Std. 30 Min.", "2時間30分", "2,5 h?", "２．５")]
    [InlineData("PT2H30M", "PT2.5H", "PT2H30M0S", "P0DT150M", "PT9000S", "0 days 02:30:00", "2:30 h", "149m 60s", "150:00 min")]
    public void Two_and_a_half_hours(params string[] spellings) =>
        Assert.All(spellings, time => Assert.Equal("A=5/2", Parsed.Of($"id\tp\nA\t{time}", "unit=hours").Durations));

    [Theory]
    [InlineData("id,p\nA,3 days?\nB,1 day", "", "A=3 B=1")]
    [InlineData("id,p\nA,0 days\nB,5 hrs\nC,0 days?", "", "A=0 B=5 C=0")]
    [InlineData("id,Units,Time per unit\nA,4,2", "", "A=8")]
    [InlineData("id,p\nA,1w 2d 4h", "unit=days \"shifts=Mon-Fri 08:00-16:00\"", "A=15/2")]
    [InlineData("id,p\nA,4 h\nB,P1D", "dayLength=7:30", "A=4 B=15/2")]
    [InlineData("id,Qty,Time per piece (min)\nA,\"1,200.0\",0.5", "", "A=600")]
    [InlineData("id,Order quantity,Run time (h/100 pcs)\nA,250 pcs,2", "", "A=5")]
    [InlineData("id,Menge,min/Stk\nA,4,1:30", "", "A=6")]
    [InlineData("id,Qty,hours_per_unit\nA,4,2", "", "A=8")]
    [InlineData("id,Qty,Cycle time (s)\nA,4,30", "unit=minutes", "A=2")]
    [InlineData("id,Qty,Duration\nA,4,2 min/pc\nB,4,2 min", "", "A=8 B=2")]
    [InlineData("id,Qty,Duration,Unit\nA,4,2,min/pc\nB,4,2,h", "", "A=8 B=120")]
    [InlineData("id,Qty,Duration\n,,min/pc\nA,4,2", "", "A=8")]
    [InlineData("id,Qty,Duration\nA,4,2", "", "A=2")]
    [InlineData("id,Qty,Duration,Time per piece\nA,4,9,2", "", "A=9")]
    [InlineData("id,Setup (h),Run time (h),Total time (h)\nA,2,6,8\nB,3,4,7", "", "A=8 B=7")]
    [InlineData("id,Rüstzeit (min),Menge,Stückzeit (min),Summe (h)\nA,30,10,3,1", "", "A=1")]
    [InlineData("id,Setup,Milling,Duration\nA,2,6,8", "", "A=8")]
    [InlineData("id,Qty,min/pc,Total hours\nA,4,5,0.33", "", "A=20")]
    [InlineData("id,Qty,Duration,Price\nA,4,2,8", "", "A=2")]
    [InlineData("id,Batch,Duration\nA,4,2", "quantity=batch", "A=8")]
    [InlineData("id,Qty,Unit,Duration,Unit\nA,4,PC,1,HR\nB,4,PC,30,MIN", "", "A=1 B=1/2")]
    [InlineData("id,Time unit,Duration\nA,h,1\nB,min,30", "", "A=1 B=1/2")]
    [InlineData("id,Duration,Qty,UoM\nA,3,4,M", "unit=hours", "A=3")]
    [InlineData("id,Duration,Material,Unit\nA,3,Tube,M\nB,2,Rod,M\nC,1,Nut,PC", "", "A=3 B=2 C=1")]
    [InlineData("id,Duration,Unit\nA,3,Assembly", "", "A=3")]
    [InlineData("id,Duration,Unit\nA,5,m\nB,2,kg", "", "A=5 B=2")]
    [InlineData("id,Duration,Unit\nA,5,A\nB,2,D\nC,2,B", "", "A=5 B=2 C=2")]
    [InlineData("id,Duration (h),Unit\nA,5,m", "", "A=5")]
    [InlineData("id,Duration,Unit\nA,1,h\nB,30,m", "", "A=1 B=1/2")]
    [InlineData("id,Duration,Duration Unit\nA,1,Hour(s)\nB,30,Minute(s)", "", "A=1 B=1/2")]
    [InlineData("id,Run Time,Note,Run Time Unit of Meas. Code\nA,1,,HOURS\nB,30,,MINUTES", "", "A=1 B=1/2")]
    [InlineData("id,Duration,Dur. unit\nA,1,H\nB,30,MIN", "", "A=1 B=1/2")]
    [InlineData("id,Duration,Lead time unit\nA,1,H\nB,30,MIN", "", "A=1 B=30")]
    [InlineData("id,Duration,Time unit\nA,1,shifts\nB,3,shifts", "", "A=1 B=3")]
    [InlineData("id,Qty,Run time (h/1000)\nA,500,2", "unit=minutes", "A=60")]
    [InlineData("id,Qty,Duration (min per 100)\nA,500,2", "", "A=10")]
    [InlineData("id;Qty;Run time (h/1,000 pcs)\nA;500;2", "", "A=1")]
    [InlineData("id,Qty,Duration\nA,500,3/100", "", "A=3/100")]
    [InlineData("id,Time,Planned duration\nA,3,\nB,4,9", "", "A=3 B=4")]
    [InlineData("id,Time,Machine hours,Work days\nA,3,1,1", "", "A=3")]
    [InlineData("id,Days,Cycle time,Qty\nA,3,5,2", "", "A=3")]
    [InlineData("id,Length (m),Operation time\nA,5,1", "", "A=1")]
    [InlineData("id,Estimated hours\nA,2", "unit=minutes", "A=120")]
    [InlineData("Issue key,Original Estimate\nA,5400", "unit=hours", "A=3/2")]
    [InlineData("Issue key,Original Estimate\nA,5", "unit=hours", "A=5")]
    public void A_time_is_that_of_the_whole_job(string table, string options, string durations) =>
        Assert.Equal(durations, Parsed.Of(table, options).Durations);

    [Theory]
    [InlineData("Expected Duration", "Planned duration", "Original Duration(d)", "Operation Time", "Run time", "Estimated hours")]
    [InlineData("Est. time (min)", "Processing hours", "Machine hours", "planned_duration_min", "Original estimate")]
    public void A_usual_header_needs_no_remark(params string[] headers) => Assert.All(headers, header =>
    {
        Parsed table = Parsed.Of($"id,{header}\nA,3");
        Assert.Equal(("A=3", ""), (table.Durations, table.Notes));
    });

    [Theory]
    [InlineData("id,Time per piece\nA,2", "", "no column is known to give the quantity")]
    [InlineData("id,Qty,Run time,Total time\nA,4,2,8", "", "'Total time' is 'Qty' * 'Run time', so it is taken for the duration")]
    [InlineData("id,p\nA,1:30", "unit=minutes", "'1:30' is read as minutes and seconds")]
    [InlineData("id,p\nA,1 d\nB,4 h", "shifts=Mon-Fri", "A day counts as 24 hours")]
    public void A_reading_that_may_surprise_is_told(string table, string options, string note) =>
        Assert.Contains(note, Parsed.Of(table, options).Notes, StringComparison.Ordinal);

    [Theory]
    [InlineData("p\n3 edays", "elapsed time")]
    [InlineData("p\n2 mons", "months")]
    [InlineData("p\nP1M", "months")]
    [InlineData("p\n30m 2h", "not a number")]
    [InlineData("p\n2h 5", "not a number")]
    [InlineData("p\n-2h 30m", "negative")]
    [InlineData("p\n1d 2h", "--shifts")]
    [InlineData("p\n1w 2d", "a working week has no fixed length")]
    [InlineData("p,Time unit\n3,months\n4,years", "'months' is not a unit of time")]
    [InlineData("p\n1 days 02:00:00", "not a time")]
    [InlineData("p,Unit\n3,h\n4,PCS", "line 3, column 2: 'PCS' is not a unit of time")]
    [InlineData("p,Unit\n3,h\n4,", "plain numbers")]
    [InlineData("Qty,min/pc\n,3", "line 2, column 1: quantity: It is missing")]
    [InlineData("Qty,min/pc\n-1,3", "negative")]
    [InlineData("Qty,Lot size,min/pc\n1,2,3", "--quantity")]
    [InlineData("Qty,Run time (pcs/h)\n1,3", "is a rate")]
    public void A_time_that_is_not_clear_is_refused(string table, string cause) =>
        Assert.Contains(cause, Parsed.Refusal(table), StringComparison.Ordinal);

    [Fact]
    public void The_quick_way_to_read_a_double_rounds_as_the_runtime_does()
    {
        Random random = new(1);
        for (int round = 0; round < 20_000; round++)
        {
            string digits = random.Next(100_000_000).ToString("D8", CultureInfo.InvariantCulture);
            string text = digits.Insert(random.Next(5), ".");
            Assert.True(Files.Reading.Tables.NumberSpelling.TryReadShort(text, null, out int whole, out int divisor));
            Assert.Equal(double.Parse(text, CultureInfo.InvariantCulture), (double)whole / divisor);
        }
    }
}
