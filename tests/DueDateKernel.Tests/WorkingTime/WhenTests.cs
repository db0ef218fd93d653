namespace DueDateKernel.Tests.WorkingTime;

public class WhenTests
{
    [Theory]
    [InlineData("2028-02-29", "2028-02-29")]
    [InlineData(" 2027-03-25 08:00 ", "2027-03-25T08:00:00")]
    [InlineData("2027-03-25T24:00", "2027-03-26T00:00:00")]
    [InlineData("2027-03-25T08:00:10Z", "2027-03-25T08:00:10+00:00")]
    [InlineData("2027-03-25T08:00:00.250-0330", "2027-03-25T08:00:00.25-03:30")]
    [InlineData("2027-03-25 08:00:00 +01", "2027-03-25T08:00:00+01:00")]
    [InlineData("2027-03-25T08:00:00,123456789+05:45", "2027-03-25T08:00:00.1234567+05:45")]
    public void Reads_and_writes_ISO_8601(string text, string written)
    {
        When when = When.Parse(text);
        Assert.Equal(written, when.ToString());
        Assert.Equal(when, When.Parse(written));
        Assert.True(when.TryFormat(new char[written.Length], out int length) && length == written.Length);
        Assert.False(when.TryFormat(new char[written.Length - 1], out _));
    }

    [Theory]
    [InlineData("")]
    [InlineData("2027")]
    [InlineData("2027-02-29")]
    [InlineData("0000-01-01")]
    [InlineData("2027-3-25")]
    [InlineData("2027-03-25T")]
    [InlineData("2027-03-25Z")]
    [InlineData("2027-03-25T24:01")]
    [InlineData("2027-03-25T08:00:")]
    [InlineData("2027-03-25T08:00:00.")]
    [InlineData("2027-03-25T08:00+14:01")]
    [InlineData("2027-03-25T08:00+01:")]
    [InlineData("2027-03-25 08:00 PM")]
    [InlineData("9999-12-31T24:00")]
    [InlineData("0001-01-01T00:00+01:00")]
    public void Refuses_other_text(string text) => Assert.Throws<FormatException>(() => When.Parse(text));

    [Fact]
    public void Keeps_the_meaning_of_each_runtime_type()
    {
        Assert.Equal(When.Parse("2027-03-25"), new DateOnly(2027, 3, 25));
        Assert.Equal(When.Parse("2027-03-25T00:00"), new DateTime(2027, 3, 25));
        Assert.Equal(When.Parse("2027-03-25T00:00Z"), new DateTime(2027, 3, 25, 0, 0, 0, DateTimeKind.Utc));
        Assert.NotEqual(When.Parse("2027-03-25"), When.Parse("2027-03-25T00:00"));
    }

    [Fact]
    public void Rounds_an_answer_up_to_the_second()
    {
        var eight = new DateTimeOffset(2027, 3, 25, 8, 0, 0, TimeSpan.FromHours(1));
        Assert.Equal("2027-03-25T08:00:00+01:00", ((When)When.UpToSecond(eight)).ToString());
        Assert.Equal("2027-03-25T08:00:01+01:00", ((When)When.UpToSecond(eight.AddTicks(1))).ToString());
    }

    [Fact]
    public void Reads_days_and_runs_of_days()
    {
        Assert.Equal("2027-12-24..2028-01-02", DayRange.Parse("2027-12-24 .. 2028-01-02").ToString());
        Assert.Equal("2027-03-29", DayRange.Parse("2027-03-29").ToString());
        Assert.Throws<FormatException>(() => DayRange.Parse("2027-03-29T08:00"));
        Assert.Throws<FormatException>(() => DayRange.Parse("2027-03-29.."));
    }
}
