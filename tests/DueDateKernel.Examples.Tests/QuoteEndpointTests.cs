using System.Net;
using System.Net.Http.Json;
using Microsoft.AspNetCore.Builder;
using QuoteService;

namespace DueDateKernel.Examples.Tests;

public sealed class QuoteEndpointTests : IAsyncLifetime
{
    private readonly WebApplication _app =
        QuoteEndpoint.Build(["--urls", "http://127.0.0.1:0", "--Logging:LogLevel:Default=None"]);
    private readonly HttpClient _client = new(new SocketsHttpHandler { UseProxy = false });

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    public async ValueTask InitializeAsync()
    {
        await _app.StartAsync(Token);
        _client.BaseAddress = new(_app.Urls.Single());
    }

    public async ValueTask DisposeAsync()
    {
        _client.Dispose();
        await _app.DisposeAsync();
    }

    [Fact]
    public Task Concurrent_requests_each_get_their_own_quote() => Task.WhenAll(Enumerable.Range(1, 50).Select(async scale =>
    {
        QuoteRequest request = new([.. new double[] { 3, 4, 6, 9, 14, 18, 20 }.Select(duration => duration * scale)], 11, 18, 5);
        using HttpResponseMessage response = await _client.PostAsJsonAsync("/quote", request, Token);
        QuoteAnswer answer = await response.Content.ReadFromJsonAsync<QuoteAnswer>(Token);
        Assert.Equal((34.0 * scale, 2664.0 * scale), (answer.DueDate, answer.Cost));
        Assert.Equal([5, 3, 1, 0, 2, 4, 6], answer.Order);
    }));

    [Theory]
    [InlineData(2, "job [1]")]
    [InlineData(Desk.MostJobs + 1, "at most")]
    public async Task A_bad_request_is_told_why(int count, string cause)
    {
        QuoteRequest request = new([.. Enumerable.Range(0, count).Select(job => -(double)job)]);
        using HttpResponseMessage response = await _client.PostAsJsonAsync("/quote", request, Token);
        Assert.Equal(HttpStatusCode.BadRequest, response.StatusCode);
        Assert.Contains(cause, await response.Content.ReadAsStringAsync(Token), StringComparison.Ordinal);
    }
}
