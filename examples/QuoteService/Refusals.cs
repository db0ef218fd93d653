using System.Text.Json;
using System.Text.Json.Serialization;
using DueDateKernel;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Http.Json;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Data.Sqlite;
using Microsoft.Extensions.Options;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace QuoteService;

/// <summary>Problem details (RFC 9457) that give the cause, and a <c>code</c> for programs. Every error is one.</summary>
public record Refusal(string Type, string Title, int Status, string Detail, string Code);

/// <summary>A conflict. If its code is <c>stale-offer</c> it has the offer that can be made now.</summary>
public sealed record StaleOffer<TOffer>(string Type, string Title, int Status, string Detail, string Code)
    : Refusal(Type, Title, Status, Detail, Code)
    where TOffer : class
{
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public TOffer? Offer { get; init; }
}

/// <summary>Ends a request with a refusal.</summary>
internal sealed class RefusedException(Refusal refusal) : Exception(refusal.Detail)
{
    public Refusal Refusal => refusal;

    public static RefusedException NoSuchOrder(OrderKey id) =>
        new(Refusals.Of(Status404NotFound, "unknown-job", $"Order {id} is not in the book."));

    public static RefusedException Stale<TOffer>(TOffer offer, string detail)
        where TOffer : class
    {
        Refusal stale = Refusals.Of(Status409Conflict, "stale-offer", detail);
        return new(new StaleOffer<TOffer>(stale.Type, stale.Title, stale.Status, detail, stale.Code) { Offer = offer });
    }
}

/// <summary>Writes every error as a <see cref="Refusal"/>, and declares those of a route to OpenAPI.</summary>
internal sealed class Refusals : IExceptionHandler
{
    public const string MediaType = "application/problem+json";

    public static Refusal Of(int status, string code, string? detail = null)
    {
        var usual = TypedResults.Problem(statusCode: status).ProblemDetails;
        return new(usual.Type ?? "about:blank", usual.Title ?? "", status, detail ?? ReasonPhrases.GetReasonPhrase(status), code);
    }

    /// <summary>Gives a body to an error that has none, such as that of a full queue or an unknown route.</summary>
    public static Task WriteForStatus(HttpContext http)
    {
        int status = http.Response.StatusCode;
        string code = status switch
        {
            Status503ServiceUnavailable => "unavailable",
            >= Status500InternalServerError => "internal-error",
            _ => "invalid-request",
        };
        return Write(http, Of(status, code));
    }

    public async ValueTask<bool> TryHandleAsync(HttpContext httpContext, Exception exception, CancellationToken cancellationToken)
    {
        Refusal? refusal = exception switch
        {
            RefusedException refused => refused.Refusal,
            DueDateException error =>
                Of(StatusOf(error), JsonNamingPolicy.KebabCaseLower.ConvertName($"{error.Code}"), error.Message),
            BadHttpRequestException { InnerException.InnerException: InputException error } =>
                Of(Status400BadRequest, error.Code, error.Message),
            BadHttpRequestException error => Of(error.StatusCode, "invalid-request", (error.InnerException ?? error).Message),
            _ => null,
        };
        await (refusal is null ? Task.CompletedTask : Write(httpContext, refusal));
        return refusal is not null;
    }

    /// <summary>The status of an error that is not the client's, and so is logged.</summary>
    public static int StatusOf(Exception error) =>
        error is SqliteException ? Status503ServiceUnavailable : Status500InternalServerError;

    // The jobs of a request to solve are named by index, and the orders of a book are not.
    private static int StatusOf(DueDateException error) => error switch
    {
        { Code: ErrorCode.DuplicateId, ParamName: "id", Jobs.Count: 0 } => Status409Conflict,
        { Code: ErrorCode.UnknownJob, ParamName: "id", Jobs.Count: 0 } => Status404NotFound,
        _ => Status400BadRequest,
    };

    private static Task Write(HttpContext http, Refusal refusal)
    {
        JsonSerializerOptions json = http.RequestServices.GetRequiredService<IOptions<JsonOptions>>().Value.SerializerOptions;
        http.Response.StatusCode = refusal.Status;
        return http.Response.WriteAsJsonAsync(refusal, json.GetTypeInfo(refusal.GetType()), MediaType);
    }
}

internal static class RefusalConventions
{
    public static TBuilder Refuses<TBuilder>(this TBuilder route, params int[] statuses)
        where TBuilder : IEndpointConventionBuilder =>
        route.WithMetadata(
            [.. statuses.Select(status => new ProducesResponseTypeMetadata(status, typeof(Refusal), [Refusals.MediaType]))]);

    public static RouteGroupBuilder Refuses<TRefusal>(this RouteGroupBuilder routes, int status) =>
        routes.WithMetadata(new ProducesResponseTypeMetadata(status, typeof(TRefusal), [Refusals.MediaType]));

    /// <summary>A body may be wrong, too large, or no JSON.</summary>
    public static TBuilder RefusesBadBodies<TBuilder>(this TBuilder route)
        where TBuilder : IEndpointConventionBuilder =>
        route.Refuses(Status400BadRequest, Status413PayloadTooLarge, Status415UnsupportedMediaType);
}
