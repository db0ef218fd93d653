using System.Text.Json;
using System.Text.Json.Serialization;
using DueDateKernel;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;
using Microsoft.OpenApi.Reader;

namespace QuoteService;

/// <summary>The bodies of the service, listed so that native AOT needs no reflection.</summary>
[JsonSerializable(typeof(QuoteRequest))]
[JsonSerializable(typeof(QuoteAnswer))]
[JsonSerializable(typeof(Problem<double>))]
[JsonSerializable(typeof(Plan<double>))]
[JsonSerializable(typeof(Inquiry))]
[JsonSerializable(typeof(Acceptance))]
[JsonSerializable(typeof(OfferAnswer))]
[JsonSerializable(typeof(PlanRow[]))]
[JsonSerializable(typeof(CartInquiry))]
[JsonSerializable(typeof(CartOrder))]
[JsonSerializable(typeof(RushInquiry))]
[JsonSerializable(typeof(OrderIds))]
[JsonSerializable(typeof(Amendment))]
[JsonSerializable(typeof(Breakdown))]
[JsonSerializable(typeof(Outcome))]
[JsonSerializable(typeof(Refusal))]
[JsonSerializable(typeof(StaleOffer<OfferAnswer>))]
[JsonSerializable(typeof(StaleOffer<DatedOffer>))]
[JsonSerializable(typeof(OrderBook<double>))]
[JsonSerializable(typeof(BookRecord<double>))]
[JsonSerializable(typeof(BookSettings<double>))]
internal sealed partial class ServiceJson : JsonSerializerContext
{
    /// <summary>
    /// A field that is misspelt, missing or given twice is an error, since ignoring it would answer another question.
    /// </summary>
    public static void Configure(JsonSerializerOptions options)
    {
        options.TypeInfoResolverChain.Insert(0, Default);
        options.UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow;
        options.RespectRequiredConstructorParameters = true;
        options.RespectNullableAnnotations = true;
        options.AllowDuplicateProperties = false;
        options.Converters.Add(new JsonStringEnumConverter<SolveStatus>(JsonNamingPolicy.CamelCase));
    }

    /// <summary>
    /// The library's types bring their own converters, so OpenAPI cannot see their fields. It gets their schemas.
    /// </summary>
    public static Task DescribeLibraryTypes(OpenApiSchema schema, OpenApiSchemaTransformerContext context, CancellationToken _)
    {
        Type type = context.JsonTypeInfo.Type;
        if (type == typeof(When) || type == typeof(When?))
        {
            schema.Type = type == typeof(When) ? JsonSchemaType.String : JsonSchemaType.String | JsonSchemaType.Null;
            schema.Description = "ISO 8601: a date, a time on the shop's clock, or an instant";
        }

        if (type == typeof(Problem<double>) || type == typeof(Plan<double>))
        {
            string text = type == typeof(Problem<double>) ? JsonSchemas.Request : JsonSchemas.Answer;
            OpenApiSchema own =
                OpenApiModelFactory.Parse<OpenApiSchema>(text, OpenApiSpecVersion.OpenApi3_1, new(), out var _, "json")!;
            (schema.Type, schema.Properties, schema.Required) = (own.Type, own.Properties, own.Required);
            schema.AdditionalPropertiesAllowed = own.AdditionalPropertiesAllowed;
        }

        return Task.CompletedTask;
    }
}
