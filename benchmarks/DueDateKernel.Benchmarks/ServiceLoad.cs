using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using static System.FormattableString;

namespace DueDateKernel.Benchmarks;

/// <summary>
/// Loads a freshly started example service on this machine with concurrent clients, and then holds its plan against the
/// promises that the clients were given.
/// </summary>
internal sealed class ServiceLoad(HttpClient http)
{
    private const int Clients = 16;
    private const int OrdersEach = 500;

    private static readonly TimeSpan WarmingUp = TimeSpan.FromSeconds(5), Measuring = TimeSpan.FromSeconds(8);

    private readonly long _started = Stopwatch.GetTimestamp();
    private readonly ConcurrentQueue<double> _milliseconds = [];
    private readonly ConcurrentDictionary<long, (int Duration, double Due)> _promises = [];
    private long _lastId;
    private int _accepted;
    private int _stale;

    public static int Print(string port)
    {
        using HttpClient http = new(new SocketsHttpHandler { UseProxy = false });
        http.BaseAddress = new UriBuilder("http", "127.0.0.1", int.Parse(port, CultureInfo.InvariantCulture)).Uri;
        return new ServiceLoad(http).Run().GetAwaiter().GetResult();
    }

    private async Task<int> Run()
    {
        await Task.WhenAll(Enumerable.Range(0, Clients).Select(client => Client(new(client))));
        JsonArray plan = (await http.GetFromJsonAsync<JsonArray>("/book/plan"))!;
        (double clock, int kept) = (0, 0);
        foreach ((int duration, double due) in plan.Select(row => _promises[(long)row!["id"]!]))
        {
            kept += (clock += duration) <= due ? 1 : 0;
        }

        double[] times = [.. _milliseconds.Order()];
        Console.WriteLine("requestsASecond,p50Ms,p99Ms,accepted,staleOffers,promisesHeld,promisesBroken");
        Console.WriteLine(Invariant($"{times.Length / Measuring.TotalSeconds:F0},{times[times.Length / 2]:F2},")
            + Invariant($"{times[times.Length * 99 / 100]:F2},{_accepted},{_stale},{_promises.Count},{_promises.Count - kept}"));
        return kept == _promises.Count ? 0 : 1;
    }

    // The requested dates ask for more than the machine can do, so clients compete for the same capacity.
    private async Task Client(Random random)
    {
        Queue<long> own = [];
        while (Stopwatch.GetElapsedTime(_started) < WarmingUp + Measuring)
        {
            int[] durations = Inputs.Of(16, _ => random.Next(1, 20));
            await (random.Next(2) == 0 ? Post("/quote", new { durations }) : Post("/solve", new { jobs = durations }));

            (long id, int duration) = (Interlocked.Increment(ref _lastId), durations[0]);
            JsonNode? offer = await Post("/book/inquiries", new { duration, requested = random.Next(8 * Clients * OrdersEach) });
            double due = (double)offer!["due"]!;
            bool isAccepted = await Post("/book/orders", new { id, duration, due }) is not null;
            Interlocked.Increment(ref isAccepted ? ref _accepted : ref _stale);
            if (isAccepted && _promises.TryAdd(id, (duration, due)))
            {
                own.Enqueue(id);
            }

            if (own.Count > OrdersEach && _promises.TryRemove(own.Peek(), out _))
            {
                await Timed(() => http.DeleteAsync(Invariant($"/book/orders/{own.Dequeue()}")));
            }
        }
    }

    private Task<JsonNode?> Post<TBody>(string route, TBody body) => Timed(() => http.PostAsJsonAsync(route, body));

    // Null for a conflict or an empty answer. Any other failure ends the run.
    private async Task<JsonNode?> Timed(Func<Task<HttpResponseMessage>> send)
    {
        long start = Stopwatch.GetTimestamp();
        using HttpResponseMessage response = await send();
        if (Stopwatch.GetElapsedTime(_started) is var elapsed && elapsed >= WarmingUp && elapsed < WarmingUp + Measuring)
        {
            _milliseconds.Enqueue(Stopwatch.GetElapsedTime(start).TotalMilliseconds);
        }

        return response.StatusCode is HttpStatusCode.Conflict or HttpStatusCode.NoContent
            ? null
            : await response.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<JsonNode>();
    }
}
