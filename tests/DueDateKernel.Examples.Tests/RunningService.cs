using System.Net;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using QuoteService;

namespace DueDateKernel.Examples.Tests;

/// <summary>
/// Gives each test a service of its own, on a free port of the loopback address, with its own database and clock. Every answer is
/// held against the OpenAPI description.
/// </summary>
public abstract class RunningService(params string[] settings) : IAsyncLifetime
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("quote-service");
    private WebApplication _app;
    private ServiceClient _client;
    private JsonNode _description;

    protected ManualClock Clock { get; } = new() { Now = new(2027, 3, 1, 8, 0, 0, TimeSpan.FromHours(1)) };

    protected IServiceProvider Services => _app.Services;

    public async ValueTask InitializeAsync() => await Start();

    public async ValueTask DisposeAsync()
    {
        await Stop();
        _folder.Delete(recursive: true);
        GC.SuppressFinalize(this);
    }

    protected async Task Restart(params string[] newSettings)
    {
        await Stop();
        await Start(newSettings);
    }

    /// <inheritdoc cref="ServiceClient.Send"/>
    protected async Task<(HttpStatusCode Status, JsonNode Body)> Send(
        string route, string? json = null, string type = "application/json")
    {
        (HttpStatusCode status, JsonNode body) = await _client.Send(route, json, type);
        if (!route.Contains("/openapi/", StringComparison.Ordinal))
        {
            lock (_folder)
            {
                ServiceClient.CheckDescribed(_description, route, status, body);
            }
        }

        return (status, body);
    }

    protected async Task Refused(HttpStatusCode expected, string cause, string route, string? json = null)
    {
        (HttpStatusCode status, JsonNode problem) = await Send(route, json);
        Assert.Equal(expected, status);
        Assert.Contains(cause, $"{problem["code"]}: {problem["detail"]}", StringComparison.Ordinal);
    }

    private async Task Start(params string[] more)
    {
        string[] own = ["--urls", "http://127.0.0.1:0", "--Logging:LogLevel:Default=None", "--WarmUp=false"];
        _app = Service.Build([.. own, $"--Database={Path.Combine(_folder.FullName, "quotes.db")}", .. settings, .. more], Clock);
        await _app.StartAsync(TestContext.Current.CancellationToken);
        _client = new(_app.Urls.Single());
        _description ??= (await _client.Send("GET /openapi/v1.json")).Body;
    }

    private async Task Stop()
    {
        _client.Dispose();
        await _app.DisposeAsync();
    }

    protected sealed class ManualClock : TimeProvider
    {
        public DateTimeOffset Now { get; set; }

        public override DateTimeOffset GetUtcNow() => Now.ToUniversalTime();
    }
}
