using System.Net;
using System.Text.Json.Nodes;

namespace DueDateKernel.Examples.Tests;

public sealed class BookTests() : RunningService("--Limits:Orders=100")
{
    [Fact]
    public async Task An_order_goes_from_inquiry_to_cancellation()
    {
        (_, JsonNode offer) = await Send("POST /book/inquiries", """{"duration":3}""");
        Assert.Equal("""{"due":3,"earliest":3,"limitedBy":null,"status":"optimal","lowerBound":3}""", offer.ToJsonString());
        Assert.Equal(HttpStatusCode.Created, (await Send("POST /book/orders", """{"id":1,"duration":4}""")).Status);

        (HttpStatusCode status, JsonNode stale) = await Send("POST /book/orders", """{"id":2,"duration":3,"due":3}""");
        Assert.Equal((HttpStatusCode.Conflict, 7, 1), (status, (int)stale["offer"]["due"], (int)stale["offer"]["limitedBy"]));
        Assert.Equal(HttpStatusCode.Created, (await Send("POST /book/orders", """{"id":2,"duration":3,"due":7}""")).Status);
        Assert.Equal(HttpStatusCode.NoContent, (await Send("DELETE /book/orders/1")).Status);
        Assert.Equal("""[{"id":2,"start":0,"completion":3,"due":7}]""", (await Send("GET /book/plan")).Body.ToJsonString());

        await Refused(HttpStatusCode.NotFound, "Order 1", "DELETE /book/orders/1");
        await Refused(HttpStatusCode.Conflict, "duplicate-id", "POST /book/orders", """{"id":2,"duration":3}""");
        await Refused(HttpStatusCode.BadRequest, "'id'", "POST /book/orders", """{"duration":3}""");
        await Refused(HttpStatusCode.BadRequest, "negative", "POST /book/inquiries", """{"duration":-3}""");
    }

    [Fact]
    public async Task Concurrent_orders_each_get_their_own_capacity_until_the_book_is_full()
    {
        (HttpStatusCode, JsonNode Body)[] answers = await Task.WhenAll(
            Enumerable.Range(1, 100).Select(id => Send("POST /book/orders", $$"""{"id":{{id}},"duration":1}""")));
        Assert.Equal(Enumerable.Range(1, 100), answers.Select(answer => (int)answer.Body["due"]).Order());
        await Refused(HttpStatusCode.Conflict, "full", "POST /book/orders", """{"id":0,"duration":1}""");
    }
}
