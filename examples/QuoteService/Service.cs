using DueDateKernel;
using Microsoft.AspNetCore.RateLimiting;

namespace QuoteService;

/// <summary>Puts the service together.</summary>
public static class Service
{
    public static WebApplication Build(string[] args, TimeProvider? clock = null)
    {
        // appsettings.json lies beside the program, wherever that is started from.
        WebApplicationBuilder builder =
            WebApplication.CreateSlimBuilder(
                new WebApplicationOptions { Args = args, ContentRootPath = AppContext.BaseDirectory });
        ShopOptions shop =
            builder.Configuration.GetSection("Shop").Get<ShopOptions>(binder => binder.ErrorOnUnknownConfiguration = true)
                ?? new();
        ServiceLimits limits = builder.Configuration.GetSection("Limits").Get<ServiceLimits>() ?? new();

        // The server stops reading at this size, so a larger body never reaches memory.
        builder.WebHost.ConfigureKestrel(server => server.Limits.MaxRequestBodySize = limits.BodyBytes);
        builder.Logging.AddFilter("Microsoft.AspNetCore", LogLevel.Warning);
        builder.Services
            .AddSingleton(limits)
            .AddSingleton(new WorkspacePool<double>())
            .AddSingleton(shop)
            .AddSingleton(clock ?? TimeProvider.System)
            .AddSingleton<BookMetrics>()
            .AddSingleton<ShopDesk>()
            .AddSingleton(services => new DurableBook(BookEndpoints.Name, new(), clock: null, services))
            .ConfigureHttpJsonOptions(json => ServiceJson.Configure(json.SerializerOptions))
            .Configure<RouteHandlerOptions>(routes => routes.ThrowOnBadRequest = true)
            .AddExceptionHandler<Refusals>()
            .AddOpenApi(openApi => openApi.AddSchemaTransformer(ServiceJson.DescribeLibraryTypes))
            .AddRateLimiter(limiter => limiter.AddConcurrencyLimiter(
                SolveEndpoint.Queue, queue => (queue.PermitLimit, queue.QueueLimit) = (limits.Solves, limits.WaitingSolves)));

        WebApplication app = builder.Build();
        app.UseExceptionHandler(new ExceptionHandlerOptions
        {
            ExceptionHandler = Refusals.WriteForStatus,
            StatusCodeSelector = Refusals.StatusOf,
        });
        app.UseStatusCodePages(page => Refusals.WriteForStatus(page.HttpContext)).UseRateLimiter();
        app.MapOpenApi();
        app.MapQuote();
        app.MapSolve();
        app.MapBook();
        app.MapShop();
        WarmUp(app.Configuration);

        // Both books are read now, so that a damaged database or a wrong setting stops the start.
        app.Services.GetRequiredService<DurableBook>();
        app.Services.GetRequiredService<ShopDesk>().Configure().GetAwaiter().GetResult();
        return app;
    }

    // Before the first request, so that it need not wait for a solver to be compiled. In a native program these return at once.
    private static void WarmUp(IConfiguration settings)
    {
        if (settings.GetValue("WarmUp", defaultValue: true))
        {
            Quote.WarmUp();
            OrderBook<double>.WarmUp();
        }

        // All the classes that /solve can meet take a few seconds.
        if (settings.GetValue("WarmUpCatalog", defaultValue: false))
        {
            DueDates.WarmUp<double>();
        }
    }
}
