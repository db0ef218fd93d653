using System.Text.Json;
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

public readonly partial record struct ScheduledJob<T>
{
    [JsonConverter(typeof(DueDateJsonConverter))]
    public partial IReadOnlyList<(T Start, T End)>? Pieces { get; init; }
}

[JsonConverter(typeof(DueDateJsonConverter))]
public readonly partial record struct QuadraticWork : IHasJsonFormat
{
    JsonConverter IHasJsonFormat.CreateConverter() => new Converter();

    private sealed class Converter : JsonConverter<QuadraticWork>
    {
        public override QuadraticWork Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            throw new NotSupportedException("QuadraticWork is only written. To have it again, size up the problem.");

        public override void Write(Utf8JsonWriter writer, QuadraticWork value, JsonSerializerOptions options)
        {
            writer.WriteStartObject();
            writer.WriteNumber(options.PropertyNamingPolicy?.ConvertName(nameof(Size)) ?? nameof(Size), value.Size);
            writer.WriteNumber(options.PropertyNamingPolicy?.ConvertName(nameof(Limit)) ?? nameof(Limit), value.Limit);
            writer.WriteEndObject();
        }
    }
}

[JsonConverter(typeof(DueDateJsonConverter))]
public readonly partial struct WorkspaceLease<T> : IHasJsonFormat
{
    private static NotSupportedException NoData => new("A lease of a workspace is a handle, and holds no data to store.");

    JsonConverter IHasJsonFormat.CreateConverter() =>
        new SliceConverter<WorkspaceLease<T>>(_ => throw NoData, (_, _) => throw NoData);
}
