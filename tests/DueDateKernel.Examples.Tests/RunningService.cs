using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using QuoteService;

namespace DueDateKernel.Examples.Tests;

/// <summary>Gives each test a service of its own, on a free port of the loopback address.</summary>
public abstract class RunningService(params string[] settings) : IAsyncLifetime
{
    private readonly WebApplication _app =
        Service.Build(["--urls", "http://127.0.0.1:0", "--Logging:LogLevel:Default=None", "--WarmUp=false", .. settings]);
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
        GC.SuppressFinalize(this);
    }

    /// <summary>Sends a request such as <c>POST /quote</c>. Every error must come as problem details.</summary>
    protected async Task<(HttpStatusCode Status, JsonNode Body)> Send(string route, string? json = null)
    {
        using HttpRequestMessage request = new(new(route.Split(' ')[0]), route.Split(' ')[1]);
        request.Content = json is null ? null : new StringContent(json, Encoding.UTF8, "application/json");
        request.Headers.ExpectContinue = json?.Length > 100_000;
        using HttpResponseMessage response = await _client.SendAsync(request, Token);
        Assert.Equal(response.IsSuccessStatusCode, response.Content.Headers.ContentType?.MediaType != "application/problem+json");
        string body = await response.Content.ReadAsStringAsync(Token);
        return (response.StatusCode, body.Length == 0 ? null : JsonNode.Parse(body));
    }

    protected async Task Refused(HttpStatusCode expected, string cause, string route, string? json = null)
    {
        (HttpStatusCode status, JsonNode problem) = await Send(route, json);
        Assert.Equal(expected, status);
        Assert.Contains(cause, $"{problem["code"]}: {problem["detail"] ?? problem["title"]}", StringComparison.Ordinal);
    }
}
