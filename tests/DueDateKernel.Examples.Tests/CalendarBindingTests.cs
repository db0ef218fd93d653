using Microsoft.Extensions.Configuration;

namespace DueDateKernel.Examples.Tests;

public class CalendarBindingTests
{
    [Fact]
    public void A_calendar_binds_from_configuration_with_all_its_exceptions()
    {
        WorkingCalendar shop = Settings(
            "Start=2027-03-01",
            "Unit=Hours",
            "Shifts=Mon-Fri 08:00-16:00",
            "Closed:0=2027-03-02",
            "Closed:1:First=2027-03-03",
            "Closed:1:Last=2027-03-04",
            "ClosedHours:0=2027-03-05T12:00..16:00",
            "Open:0=2027-03-06T08:00..09:00").Get<WorkingCalendar>();
        Assert.Equal(8 + 4 + 1, shop.FromDue<long>(new DateOnly(2027, 3, 7)));
    }

    [Fact]
    public void A_wrong_value_is_an_error_and_no_default()
    {
        Assert.Throws<InvalidOperationException>(() => Settings("Start=soon").GetValue<When>("Start"));
        Assert.Throws<InvalidOperationException>(() => Settings("Days=Easter").GetValue<DayRange>("Days"));
        Assert.Throws<InvalidOperationException>(() => Settings("Unit=Hours").Get<WorkingCalendar>());
        Assert.Throws<InvalidOperationException>(() => Settings("Start=2027-03-01", "Unit=Hours", "Open:0=Saturday")
            .Get<WorkingCalendar>(options => options.ErrorOnUnknownConfiguration = true));
    }

    private static IConfiguration Settings(params string[] pairs) => new ConfigurationBuilder().AddCommandLine(pairs).Build();
}
