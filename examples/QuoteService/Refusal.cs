using System.Text.Json;
using DueDateKernel;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Http.HttpResults;

namespace QuoteService;

/// <summary>Answers wrong input with problem details (RFC 9457) that give the cause, and a <c>code</c> for programs.</summary>
internal sealed class Refusal : IExceptionHandler
{
    public static ProblemHttpResult Of(int status, string code, string detail) =>
        TypedResults.Problem(detail, statusCode: status, extensions: [new("code", code)]);

    public static ProblemHttpResult TooManyJobs(ServiceLimits limits) =>
        Of(StatusCodes.Status400BadRequest, "too-large", $"Give at most {limits.Jobs} jobs.");

    public async ValueTask<bool> TryHandleAsync(HttpContext httpContext, Exception exception, CancellationToken cancellationToken)
    {
        const int BadRequest = StatusCodes.Status400BadRequest;
        ProblemHttpResult? refusal = exception switch
        {
            DueDateException error => Of(
                error.Code == ErrorCode.DuplicateId && error.Jobs.Count == 0 ? StatusCodes.Status409Conflict : BadRequest,
                JsonNamingPolicy.KebabCaseLower.ConvertName(error.Code.ToString()),
                error.Message),
            BadHttpRequestException { InnerException.InnerException: InputException error } =>
                Of(BadRequest, error.Code, error.Message),
            BadHttpRequestException error => Of(error.StatusCode, "invalid-request", (error.InnerException ?? error).Message),
            _ => null,
        };
        await (refusal?.ExecuteAsync(httpContext) ?? Task.CompletedTask);
        return refusal is not null;
    }
}
