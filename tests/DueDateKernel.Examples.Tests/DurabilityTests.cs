using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace DueDateKernel.Examples.Tests;

/// <summary>Runs the service as real processes, by the wall clock, on one database.</summary>
public sealed partial class DurabilityTests : IDisposable
{
    private const int Clients = 6;

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("quote-service");
    private readonly ConcurrentBag<Process> _processes = [];
    private readonly ConcurrentDictionary<string, string> _confirmed = [];
    private readonly ConcurrentDictionary<long, double> _numbered = [];

    [Fact]
    public async Task Two_hosts_that_are_killed_in_mid_traffic_lose_move_and_double_book_no_promise()
    {
        (Process Process, string Address)[] hosts = await Task.WhenAll(Start(), Start());
        Task[] clients = [.. Enumerable.Range(0, Clients).Select(client => Buy(client, hosts[client % 2].Address))];
        foreach ((Process process, _) in hosts)
        {
            for (int count = _confirmed.Count + 40; _confirmed.Count < count && !clients.All(client => client.IsCompleted);)
            {
                await Task.Delay(5, TestContext.Current.CancellationToken);
            }

            process.Kill();
        }

        await Task.WhenAll(clients);
        Assert.True(_confirmed.Count >= 80);
        Assert.Equal(Clients, _confirmed.Keys.Select(id => id[0]).Distinct().Count());

        using ServiceClient restarted = new((await Start()).Address);
        JsonArray plan = (await restarted.Send("GET /shop/plan")).Body.AsArray();
        Dictionary<string, JsonNode> rows = plan.ToDictionary(row => (string)row["id"]);
        Assert.All(
            _confirmed,
            promise => Assert.Equal((promise.Value, null), ((string)rows[promise.Key]["due"], rows[promise.Key]["heldUntil"])));
        Assert.All(
            rows,
            row => Assert.True(!(bool)row.Value["isLate"] && rows.ContainsKey(row.Key[..^1] + (row.Key[^1] == 'a' ? 'b' : 'a'))));

        // Each unit of the plain book's time can be promised once.
        JsonArray numbered = (await restarted.Send("GET /book/plan")).Body.AsArray();
        Assert.Equal(Enumerable.Range(1, numbered.Count), numbered.Select(row => (int)row["due"]));
        Assert.Subset(
            numbered.Select(row => KeyValuePair.Create((long)row["id"], (double)row["due"])).ToHashSet(), _numbered.ToHashSet());
    }

    public void Dispose()
    {
        foreach (Process process in _processes)
        {
            process.Kill();
            process.WaitForExit();
            process.Dispose();
        }

        _folder.Delete(recursive: true);
    }

    [GeneratedRegex(@"http://127\.0\.0\.1:\d+")]
    private static partial Regex Address();

    // Each cart takes far longer than the margin, so two that were given the same capacity would leave one late.
    private async Task Buy(int client, string address)
    {
        using ServiceClient service = new(address);
        try
        {
            for (int cart = 0; ; cart++)
            {
                (string first, string second, long id) = ($"{client}-{cart}a", $"{client}-{cart}b", (cart * Clients) + client);
                (HttpStatusCode status, JsonNode held) = await service.Send(
                    "POST /shop/orders",
                    $$"""{"lines":[{"id":"{{first}}","hours":5},{"id":"{{second}}","hours":5}],"hold":true}""");
                Assert.Equal(HttpStatusCode.Created, status);
                Assert.Equal(
                    HttpStatusCode.OK,
                    (await service.Send("POST /shop/confirmations", $$"""{"ids":["{{first}}","{{second}}"]}""")).Status);
                _confirmed[first] = _confirmed[second] = (string)held["offer"]["due"];
                _numbered[id] = (double)(await service.Send("POST /book/orders", $$"""{"id":{{id}},"duration":1}""")).Body["due"];
            }
        }
        catch (Exception error) when (error is HttpRequestException or IOException)
        {
            // The host has been killed.
        }
    }

    private async Task<(Process Process, string Address)> Start()
    {
        string[] arguments =
        [
            Path.Combine(AppContext.BaseDirectory, "QuoteService.dll"), "--urls", "http://127.0.0.1:0", "--WarmUp=false",
            $"--Database={Path.Combine(_folder.FullName, "quotes.db")}", "--SnapshotEvery=20", "--Shop:Margin=1",
        ];
        Process process = Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true });
        _processes.Add(process);
        while (await process.StandardOutput.ReadLineAsync(TestContext.Current.CancellationToken) is { } line)
        {
            if (Address().Match(line) is { Success: true } address)
            {
                _ = process.StandardOutput.ReadToEndAsync(CancellationToken.None);
                return (process, address.Value);
            }
        }

        throw new InvalidOperationException("The service ended before it listened.");
    }
}
