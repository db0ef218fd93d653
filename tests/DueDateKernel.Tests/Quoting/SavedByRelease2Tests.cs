using System.Text.Json;
using static System.FormattableString;

namespace DueDateKernel.Tests.Quoting;

/// <summary>Books as release 2 saved them, each with the plan that it listed and its earliest date for one more order.</summary>
public class SavedByRelease2Tests
{
    [Fact]
    public void A_plain_book() => Check<double>(
        """
        {"now":0.75,"orders":[{"id":1,"duration":3.5,"due":3.5,"started":0.5},{"id":3,"duration":2.75,"due":6.25},
        {"id":4,"duration":6,"due":12.25},{"id":5,"duration":3.25,"due":15.5},{"id":6,"duration":9.5,"due":25},
        {"id":2,"duration":7.25,"due":43}]}
        """,
        """
        1 0.5 4 3.5 True
        3 4 6.75 6.25 True
        4 6.75 12.75 12.25 True
        5 12.75 16 15.5 True
        6 16 25.5 25 True
        2 25.5 32.75 43 False
        """,
        duration: 3,
        earliest: "28.5");

    [Fact]
    public void A_book_in_dates_with_releases_and_arcs() => Check<double>(
        """
        
        {"start":"2027-03-01","timeZone":"Europe/Berlin","unit":"hours","shifts":"Mon-Fri 08:00-16:00","closed":["2027-03-02"],
        "now":0.75,"orders":[{"id":1,"duration":3.5,"due":3.5,"started":0.5},{"id":4,"duration":2.5,"due":12.5},
        {"id":2,"duration":7.25,"due":43},{"id":3,"duration":2.75,"due":19.5,"release":16.75},
        {"id":5,"duration":9.5,"due":29,"after":[2,3]},{"id":6,"duration":4,"due":33,"release":15}]}
        """,
        """
        1 0.5 4 3.5 True 2027-03-01T11:30:00
        4 4 6.5 12.5 False 2027-03-03T12:30:00
        2 6.5 13.75 43 False 2027-03-09T11:00:00
        3 16.75 19.5 19.5 False 2027-03-04T11:30:00
        5 19.5 29 29 False 2027-03-05T13:00:00
        6 29 33 33 False 2027-03-08T09:00:00
        """,
        duration: 3,
        earliest: "7");

    [Fact]
    public void A_book_in_exact_days() => Check<Rational>(
        """
        {"start":"2027-03-01","unit":"days","shifts":"Mon-Fri","now":"1","orders":[
        {"id":1,"duration":"14/3","due":"14/3","started":"2/3"},{"id":4,"duration":"10/3","due":"50/3"},
        {"id":2,"duration":"29/3","due":"172/3"},{"id":3,"duration":"11/3","due":"26","release":"67/3"},
        {"id":5,"duration":"38/3","due":"116/3","after":[2,3]},{"id":6,"duration":"16/3","due":"44","release":"20"}]}
        """,
        """
        1 2/3 16/3 14/3 True 2027-03-05T16:00:00
        4 16/3 26/3 50/3 False 2027-03-23T16:00:00
        2 26/3 55/3 172/3 False 2027-05-19T08:00:00
        3 67/3 26 26 False 2027-04-06T00:00:00
        5 26 116/3 116/3 False 2027-04-22T16:00:00
        6 116/3 44 44 False 2027-04-30T00:00:00
        """,
        duration: 4,
        earliest: "28/3");

    [Fact]
    public void A_book_in_whole_numbers() => Check<long>(
        """
        {"now":3,"orders":[{"id":1,"duration":14,"due":14,"started":2},{"id":4,"duration":10,"due":50},
        {"id":2,"duration":29,"due":172},{"id":3,"duration":11,"due":78,"release":67},
        {"id":5,"duration":38,"due":116,"after":[2,3]},{"id":6,"duration":16,"due":132,"release":60}]}
        """,
        """
        1 2 16 14 True
        4 16 26 50 False
        2 26 55 172 False
        3 67 78 78 False
        5 78 116 116 False
        6 116 132 132 False
        """,
        duration: 12,
        earliest: "28");

    [Fact]
    public void A_book_whose_days_had_24_hours_whatever_their_length() => Check<double>(
        """
        {"start":"2027-03-01","unit":"hours","shifts":"Mon-Fri","dayLength":"8","now":0.75,"orders":[
        {"id":1,"duration":3.5,"due":3.5,"started":0.5},{"id":3,"duration":2.75,"due":6.25},{"id":4,"duration":6,"due":12.25},
        {"id":5,"duration":3.25,"due":15.5},{"id":6,"duration":9.5,"due":25},{"id":2,"duration":7.25,"due":43}]}
        """,
        """
        1 0.5 4 3.5 True 2027-03-01T03:30:00
        3 4 6.75 6.25 True 2027-03-01T06:15:00
        4 6.75 12.75 12.25 True 2027-03-01T12:15:00
        5 12.75 16 15.5 True 2027-03-01T15:30:00
        6 16 25.5 25 True 2027-03-02T01:00:00
        2 25.5 32.75 43 False 2027-03-02T19:00:00
        """,
        duration: 3,
        earliest: "28.5");

    private static void Check<T>(string saved, string plan, int duration, string earliest)
        where T : struct, INumber<T>
    {
        OrderBook<T> book = JsonSerializer.Deserialize<OrderBook<T>>(saved);
        foreach (OrderBook<T> each in new[] { book, JsonSerializer.Deserialize<OrderBook<T>>(JsonSerializer.Serialize(book)) })
        {
            IEnumerable<string> rows = each.ListPlan().Select(
                row => Invariant($"{row.Id} {row.Start} {row.Completion} {row.Due} {row.IsLate} {row.DueAt:s}").Trim());
            Assert.Equal(plan.Split('\n'), rows);
            Assert.Equal(earliest, Invariant($"{each.Inquire(new Order<T>(0, T.CreateChecked(duration)), new()).Earliest}"));
        }
    }
}
