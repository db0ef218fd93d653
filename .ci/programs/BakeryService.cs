// A minimal API with no set-up beyond its routes. It listens on a free loopback port.
using DueDateKernel;
using DueDateKernel.Files;

WebApplicationBuilder builder = WebApplication.CreateSlimBuilder();
builder.Logging.ClearProviders();
WebApplication app = builder.Build();
app.Urls.Add("http://127.0.0.1:0");
app.MapPost("/plan", (Problem<Rational> problem) => DueDates.Solve(problem));
app.MapPost("/chart", (Problem<Rational> problem) => Results.Stream(
    stream => PlanWriter.WriteAsync(stream, problem, DueDates.Solve(problem), PlanFormat.Svg),
    PlanWriter.ContentTypeOf(PlanFormat.Svg)));
await app.StartAsync();

// It is its own client: posts the file, and stores what each route returns.
using HttpClient client = new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new(app.Urls.Single()) };
foreach (string route in new[] { "plan", "chart" })
{
    using StringContent request = new(File.ReadAllText(args[0]), null, "application/json");
    using HttpResponseMessage response = await client.PostAsync(route, request);
    File.WriteAllText(route, await response.EnsureSuccessStatusCode().Content.ReadAsStringAsync() + "\n");
}

await app.StopAsync();
