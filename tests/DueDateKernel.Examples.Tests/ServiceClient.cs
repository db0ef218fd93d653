using System.Net;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Json.Schema;

namespace DueDateKernel.Examples.Tests;

/// <summary>Talks to a service on the loopback address.</summary>
public sealed class ServiceClient(string address) : IDisposable
{
    private readonly HttpClient _http = new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new(address) };

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    /// <summary>Sends a request such as <c>POST /quote</c>. Every error must come as problem details.</summary>
    public async Task<(HttpStatusCode Status, JsonNode Body)> Send(
        string route, string? json = null, string type = "application/json")
    {
        using HttpRequestMessage request = new(new(route.Split(' ')[0]), route.Split(' ')[1]);
        request.Content = json is null ? null : new StringContent(json, Encoding.UTF8, type);
        request.Headers.ExpectContinue = json?.Length > 100_000;
        using HttpResponseMessage response = await _http.SendAsync(request, Token);
        Assert.Equal(response.IsSuccessStatusCode, response.Content.Headers.ContentType?.MediaType != "application/problem+json");
        string body = await response.Content.ReadAsStringAsync(Token);
        return (response.StatusCode, body.Length == 0 ? null : JsonNode.Parse(body));
    }

    /// <summary>
    /// Checks that an OpenAPI description has this status for the route, with a schema that names all of the body.
    /// </summary>
    public static void CheckDescribed(JsonNode document, string route, HttpStatusCode status, JsonNode body)
    {
        (string method, string path) = (route.Split(' ')[0].ToLowerInvariant(), route.Split(' ', '?')[1]);
        JsonNode operation =
            document["paths"].AsObject()
                .Single(each => Regex.IsMatch(path, $"^{each.Key.Replace("{id}", "[^/]+")}$")).Value[method];
        JsonNode response = operation["responses"][$"{(int)status}"];
        Assert.True(response is not null, $"{route} is not described as answering {status}.");
        if (body is not null)
        {
            string type = status < HttpStatusCode.BadRequest ? "application/json" : "application/problem+json";
            JsonNode schema = response["content"][type]["schema"].DeepClone();
            (schema["$defs"], schema["unevaluatedProperties"]) = (document["components"]["schemas"].DeepClone(), false);
            JsonSchema built = JsonSchema.FromText(schema.ToJsonString().Replace("#/components/schemas/", "#/$defs/"));
            Assert.True(
                built.Evaluate(JsonSerializer.SerializeToElement(body)).IsValid,
                $"{route} is not described as answering {body}.");
        }
    }

    public void Dispose() => _http.Dispose();
}
