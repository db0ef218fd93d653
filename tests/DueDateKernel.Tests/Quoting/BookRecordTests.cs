using System.Text.Json;
using System.Text.Json.Serialization;

namespace DueDateKernel.Tests.Quoting;

public partial class BookRecordTests
{
    private static readonly WorkingCalendar Week = new(new DateOnly(2027, 3, 1), TimeUnit.Hours, "Mon-Fri 08:00-16:00");

    [Fact]
    public void A_record_is_small_and_is_replayed_only_in_its_turn()
    {
        OrderBook<double> book = new([.. Enumerable.Range(1, 1_000).Select(id => new BookedOrder<double>(id, 1, 2 * id))]);
        (OrderBook<double> other, List<BookRecord<double>> records) = (Copy(book), []);
        book.Journal = records.Add;
        book.Accept(new("A", 3));
        book.Cancel(7);
        Assert.False(book.Cancel(7));
        Assert.Equal(
            """[{"number":1,"now":0,"orders":[{"id":"A","duration":3,"due":5,"behind":2}]},{"number":2,"now":0,"removed":[7]}]""",
            JsonSerializer.Serialize(records));

        Expect.Error(ErrorCode.InvalidValue, "before record 1", () => other.Replay(records[1]));
        Assert.Equal([true, false, true], [other.Replay(records[0]), other.Replay(records[0]), other.Replay(records[1])]);
        Assert.Equal((2, JsonSerializer.Serialize(book)), (Copy(other).Version, JsonSerializer.Serialize(other)));
        Expect.Error(ErrorCode.UnknownJob, "Order 2", () => new OrderBook<double>().Replay(records[0]));
    }

    [Fact]
    public void A_change_of_calendar_is_replayed()
    {
        (OrderBook<double> book, OrderBook<double> other) = (new(Week), new(Week));
        book.Journal = record => other.Replay(Copy(record));
        book.Apply(BookChange<double>.Promise([new("A", 10.1)], holdUntil: 12));
        book.Apply(BookChange<double>.Start("A"));
        book.AdvanceTo(When.Parse("2027-03-01T20:00"));
        book.Apply(BookChange<double>.Promise([new("B", 1) { Release = 11 }], holdUntil: 13));
        book.Apply(BookChange<double>.Configure(book.Settings with { Frozen = 1 }));
        Assert.Equal(JsonSerializer.Serialize(book), JsonSerializer.Serialize(other));
        book.Apply(BookChange<double>.Configure(new() { Calendar = Week.With(closed: [new DateOnly(2027, 3, 2)]), Margin = 1 }));
        Assert.Equal(JsonSerializer.Serialize(book), JsonSerializer.Serialize(other));
    }

    [Theory]
    [InlineData("""{"now":0}""", "no 'number'")]
    [InlineData("""{"number":-1,"now":0}""", "whole number")]
    [InlineData("""{"number":1,"now":0,"nowAt":"2027-03-01"}""", "not an instant")]
    [InlineData("""{"number":1,"now":0,"remove":[1]}""", "mean 'removed'")]
    public void Refuses_a_damaged_record(string json, string cause) =>
        Assert.Contains(cause, Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<BookRecord<double>>(json)).Message);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Every_value_comes_back_from_JSON(bool isGenerated)
    {
        JsonSerializerOptions options = isGenerated ? Generated.Default.Options : JsonSerializerOptions.Web;
        TValue Back<TValue>(TValue value)
        {
            string json = JsonSerializer.Serialize(value, options);
            TValue copy = JsonSerializer.Deserialize<TValue>(json, options);
            Assert.Equal(json, JsonSerializer.Serialize(copy, options));
            return copy;
        }

        BookSettings<Rational> settings =
            new() { Calendar = Week, Machines = [new("M") { Speed = 2 }], Setups = [new("a", "b", 1)], Margin = 1 };
        OrderBook<Rational> book = new(Back(settings), []);
        Order<Rational> order = new("A", new(7, 3)) { Buffer = 1, Family = "a", Requested = 2 };
        Assert.Equal(order, Back(order));
        book.Apply(BookChange<Rational>.Promise([order], holdUntil: new DateOnly(2027, 3, 2)));
        Offer<Rational> offer = book.Inquire(9);
        Assert.Equal((offer, "A", "M"), (Back(offer), Back(offer).LimitedByKey.ToString(), Back(offer).Machine));
        OrderBook<Rational> loaded = new(book.Settings, Back(book.ListPlan()));
        Assert.Equal(JsonSerializer.Serialize(book), JsonSerializer.Serialize(loaded));

        ChangeResult<Rational> result = book.Apply(BookChange<Rational>.Amend("A", duration: 20));
        Assert.Equal(Assert.Single(result.Slips), Assert.Single(Back(result).Slips));
        JobQuote<Rational> quote = new(1, "B", 2, 3, 4, "A");
        Assert.Equal(quote, Back(quote));
        Offer<Rational> plain = new OrderBook<Rational>([new(5, 1, 1)]).Inquire(1);
        Assert.Equal(plain, Back(plain));
    }

    [Fact]
    public void A_key_is_what_it_is_written_as()
    {
        Assert.Equal((OrderKey)42, (OrderKey)"42");
        Assert.NotEqual((OrderKey)42, (OrderKey)"042");
        Assert.Equal((OrderKey)Guid.Empty, (OrderKey)Guid.Empty.ToString());
        Assert.Throws<ArgumentException>(() => (OrderKey)"");
    }

    private static TValue Copy<TValue>(TValue value) => JsonSerializer.Deserialize<TValue>(JsonSerializer.Serialize(value));

    [JsonSerializable(typeof(BookSettings<Rational>))]
    [JsonSerializable(typeof(Order<Rational>))]
    [JsonSerializable(typeof(BookedOrder<Rational>[]))]
    [JsonSerializable(typeof(ChangeResult<Rational>))]
    [JsonSerializable(typeof(JobQuote<Rational>))]
    private sealed partial class Generated : JsonSerializerContext;
}
