using System.Text.Json.Serialization;
using DueDateKernel.Formats;

namespace DueDateKernel;

// The types are tied to their formats here, so that their own folders need not know JSON.

[JsonConverter(typeof(DueDateJsonConverter))]
public readonly partial struct Rational : IHasJsonFormat
{
    JsonConverter IHasJsonFormat.CreateConverter() => new RationalJsonConverter();
}

[JsonConverter(typeof(DueDateJsonConverter))]
public sealed partial record Problem<T> : IHasJsonFormat
{
    JsonConverter IHasJsonFormat.CreateConverter() =>
        new SliceConverter<Problem<T>>(slice => new JsonRequestReader<T>(slice, [], null).Read(), JsonRequestWriter.Write);
}

[JsonConverter(typeof(DueDateJsonConverter))]
public sealed partial class Plan<T> : IHasJsonFormat
{
    JsonConverter IHasJsonFormat.CreateConverter() =>
        new SliceConverter<Plan<T>>(slice => new JsonAnswerReader<T>(slice, null).Read().ToPlan(), JsonPlanWriter.Write);
}
