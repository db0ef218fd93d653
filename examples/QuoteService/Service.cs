using DueDateKernel;
using Microsoft.AspNetCore.RateLimiting;

namespace QuoteService;

/// <summary>Puts the service together.</summary>
public static class Service
{
    public static WebApplication Build(string[] args)
    {
        WebApplicationBuilder builder = WebApplication.CreateSlimBuilder(args);
        ServiceLimits limits = builder.Configuration.GetSection("Limits").Get<ServiceLimits>() ?? new();

        // The server stops reading at this size, so a larger body never reaches memory.
        builder.WebHost.ConfigureKestrel(server => server.Limits.MaxRequestBodySize = limits.BodyBytes);
        builder.Logging.AddFilter("Microsoft.AspNetCore", LogLevel.Warning);
        builder.Services
            .AddSingleton(limits)
            .AddSingleton(new WorkspacePool<double>())
            .AddSingleton(new OrderBook<double>(capacity: limits.Orders))
            .ConfigureHttpJsonOptions(json => ServiceJson.Configure(json.SerializerOptions))
            .Configure<RouteHandlerOptions>(routes => routes.ThrowOnBadRequest = true)
            .AddProblemDetails()
            .AddExceptionHandler<Refusal>()
            .AddOpenApi(openApi => openApi.AddSchemaTransformer(ServiceJson.DescribeLibraryTypes))
            .AddRateLimiter(limiter => limiter.AddConcurrencyLimiter(
                SolveEndpoint.Queue, queue => (queue.PermitLimit, queue.QueueLimit) = (limits.Solves, limits.WaitingSolves)));

        WebApplication app = builder.Build();
        app.UseExceptionHandler().UseStatusCodePages().UseRateLimiter();
        app.MapOpenApi();
        app.MapQuote();
        app.MapSolve();
        app.MapBook();
        WarmUp(app.Configuration);
        return app;
    }

    // Before the first request, so that none waits for a solver to be compiled. In a native program these return at once.
    private static void WarmUp(IConfiguration settings)
    {
        if (settings.GetValue("WarmUp", defaultValue: true))
        {
            Quote.WarmUp();
            OrderBook<double>.WarmUp();
        }

        // All the classes that /solve can meet take far longer.
        if (settings.GetValue("WarmUpCatalog", defaultValue: false))
        {
            DueDates.WarmUp<double>();
        }
    }
}
