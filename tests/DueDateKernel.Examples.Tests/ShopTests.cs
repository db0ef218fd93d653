using System.Diagnostics.Metrics;
using System.Net;
using System.Text.Json.Nodes;
using Microsoft.Extensions.DependencyInjection;

namespace DueDateKernel.Examples.Tests;

public sealed class ShopTests()
    : RunningService("--Shop:Machines:Saw=1", "--Shop:Machines:Paint=1", "--Shop:Margin=1", "--SnapshotEvery=3")
{
    private const string Cart = """
        "lines":[{"id":"SO-1-cut","hours":6,"machines":["Saw"]},
        {"id":"SO-1-paint","hours":4,"machines":["Paint"],"after":["SO-1-cut"]}]
        """;

    [Fact]
    public async Task A_cart_goes_from_a_hold_to_the_floor_and_keeps_its_date_over_a_new_holiday()
    {
        const string Due = "2027-03-02T11:15:00+01:00";
        Assert.Equal(Due, (string)(await Send("POST /shop/inquiries", $$"""{{{Cart}}}""")).Body["due"]);
        Clock.Now += TimeSpan.FromMinutes(5);
        Assert.Equal(
            HttpStatusCode.Created, (await Send("POST /shop/orders", $$"""{{{Cart}},"due":"{{Due}}","hold":true}""")).Status);
        Assert.Null(
            (await Send("POST /shop/confirmations", """{"ids":["SO-1-cut","SO-1-paint"]}""")).Body["orders"][0]["heldUntil"]);
        Assert.True((bool)(await Send("POST /shop/orders/SO-1-cut/start")).Body["orders"][0]["isStarted"]);

        const string Rush = """{"lines":[{"id":"R","hours":11,"machines":["Paint"]}],"due":"2027-03-02T11:10"}""";
        JsonNode rush = (await Send("POST /shop/rush-inquiries", Rush)).Body;
        Assert.Equal("SO-1-paint", (string)rush["slips"][0]["id"]);
        Assert.Empty((await Send("PATCH /shop/orders/SO-1-cut", """{"done":1}""")).Body["slips"].AsArray());
        Assert.Empty(
            (await Send("POST /shop/breakdowns", """{"machine":"Paint","until":"2027-03-01T12:00"}""")).Body["slips"].AsArray());

        await Restart("--Shop:Closed:1=2027-03-02");
        JsonNode paint = (await Send("GET /shop/orders/SO-1-paint")).Body;
        Assert.Equal(
            (Due, "2027-03-03T09:05:00+01:00", true), ((string)paint["due"], (string)paint["completion"], (bool)paint["isLate"]));
        await Send("POST /shop/orders/SO-1-cut/finish");
        await Send("POST /shop/cancellations", """{"ids":["SO-1-paint"]}""");
        Assert.Empty((await Send("GET /shop/plan")).Body.AsArray());
    }

    [Fact]
    public async Task A_hold_makes_an_offer_stale_until_it_expires_and_the_metrics_count_both()
    {
        Dictionary<string, long> counts = [];
        Meter meter = Services.GetRequiredService<IMeterFactory>().Create("QuoteService");
        using MeterListener listener = new();
        listener.InstrumentPublished = (instrument, _) =>
            (instrument.Meter == meter ? listener : null)?.EnableMeasurementEvents(instrument);
        listener.SetMeasurementEventCallback<long>(
            (instrument, count, _, _) => counts[instrument.Name] = counts.GetValueOrDefault(instrument.Name) + count);
        listener.Start();

        const string Order = """{"lines":[{"id":"B","hours":1,"machines":["Saw"]}],"due":"2027-03-01T10:30"}""";
        await Send("POST /shop/orders", $$"""{{{Cart}},"hold":true}""");
        (HttpStatusCode status, JsonNode stale) = await Send("POST /shop/orders", Order);
        Assert.Equal((HttpStatusCode.Conflict, "SO-1-cut"), (status, (string)stale["offer"]["limitedBy"]));

        Clock.Now += TimeSpan.FromMinutes(15);
        await Refused(HttpStatusCode.NotFound, "expired", "POST /shop/confirmations", """{"ids":["SO-1-cut"]}""");
        Assert.Equal(HttpStatusCode.Created, (await Send("POST /shop/orders", Order)).Status);
        Assert.Equal((3, 1), (counts["quoteservice.records"], counts["quoteservice.stale_offers"]));
    }

    [Fact]
    public async Task A_bad_request_is_told_why_and_stores_nothing()
    {
        foreach ((string json, string cause) in new[]
        {
            ("""{"lines":[]}""", "at least one"),
            ("""{"lines":null}""", "'Lines'"),
            ("""{"lines":[null]}""", "id is empty"),
            ("""{"lines":[{"id":"A","hours":-1}]}""", "Order A: duration"),
            ("""{"lines":[{"id":"A","hours":1e6}]}""", "10 years"),
            ("""{"lines":[{"id":"A","hours":1e300}]}""", "overflow"),
            ("""{"lines":[{"id":"A","hours":1,"machines":["Drill"]}]}""", "unknown-machine"),
            ("""{"lines":[{"id":"A","hours":1,"after":["B"]}]}""", "unknown-job"),
            ("""{"lines":[{"id":"A","hours":1}],"due":"Friday"}""", "Friday"),
        })
        {
            await Refused(HttpStatusCode.BadRequest, cause, "POST /shop/orders", json);
        }

        await Refused(
            HttpStatusCode.Conflict,
            "duplicate-id",
            "POST /shop/orders",
            """{"lines":[{"id":"A","hours":1},{"id":"A","hours":1}]}""");
        await Refused(HttpStatusCode.BadRequest, "Name the machine", "POST /shop/breakdowns", """{"until":"2027-03-02"}""");
        await Refused(
            HttpStatusCode.BadRequest, "10 years", "POST /shop/breakdowns", """{"until":"9999-01-01","machine":"Saw"}""");
        await Refused(HttpStatusCode.NotFound, "Order A", "PATCH /shop/orders/A", "{}");
        await Refused(HttpStatusCode.NotFound, "Order A", "GET /shop/orders/A");
        await Refused(HttpStatusCode.BadRequest, "invalid-request", "DELETE /book/orders/A");
        Assert.Equal(HttpStatusCode.UnsupportedMediaType, (await Send("POST /shop/orders", "{}", "text/plain")).Status);
        Assert.Empty((await Send("GET /shop/plan")).Body.AsArray());
    }
}
