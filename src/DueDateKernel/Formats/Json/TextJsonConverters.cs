using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace DueDateKernel.Formats;

/// <summary>Reads and writes a value as its text.</summary>
internal class TextJsonConverter<TValue> : JsonConverter<TValue>
    where TValue : struct, IParsable<TValue>
{
    public override TValue Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        try
        {
            return reader.TokenType is JsonTokenType.String or JsonTokenType.PropertyName
                ? TValue.Parse(reader.GetString()!, null)
                : FromFields(JsonElement.ParseValue(ref reader));
        }
        catch (Exception error) when (error is FormatException or ArgumentException or InvalidOperationException)
        {
            throw new JsonException(error.Message, error);
        }
    }

    public override void Write(Utf8JsonWriter writer, TValue value, JsonSerializerOptions options) =>
        writer.WriteStringValue(value.ToString());

    public override TValue ReadAsPropertyName(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        Read(ref reader, typeToConvert, options);

    public override void WriteAsPropertyName(Utf8JsonWriter writer, TValue value, JsonSerializerOptions options) =>
        writer.WritePropertyName(value.ToString()!);

    /// <summary>A field of an object, under any policy of naming.</summary>
    protected static JsonElement? Field(JsonElement value, string name) => value.EnumerateObject()
        .Where(field => field.Value.ValueKind != JsonValueKind.Null
            && string.Concat(field.Name.Where(char.IsLetter)).Equals(name, StringComparison.OrdinalIgnoreCase))
        .Select(field => (JsonElement?)field.Value)
        .FirstOrDefault();

    protected static JsonElement Required(JsonElement value, string name) =>
        Field(value, name) ?? throw new FormatException($"This {typeof(TValue).Name} has no '{name}'.");

    protected virtual TValue FromFields(JsonElement value) =>
        throw new FormatException($"A {typeof(TValue).Name} is written as text in quotes.");
}

/// <summary>Also reads the object of properties that a serializer wrote while the type had no format.</summary>
internal sealed class WhenJsonConverter : TextJsonConverter<When>
{
    protected override When FromFields(JsonElement value)
    {
        DateTime written = DateTime.SpecifyKind(Required(value, nameof(When.DateTime)).GetDateTime(), DateTimeKind.Unspecified);
        return Required(value, nameof(When.IsDate)).GetBoolean() ? DateOnly.FromDateTime(written)
            : Field(value, nameof(When.Offset)) is { } offset
                ? new DateTimeOffset(written, TimeSpan.Parse(offset.GetString()!, CultureInfo.InvariantCulture))
                : (When)written;
    }
}

/// <summary>Reads the text too, but writes the object of two days that stored data and its readers know.</summary>
internal sealed class DayRangeJsonConverter : TextJsonConverter<DayRange>
{
    public override void Write(Utf8JsonWriter writer, DayRange value, JsonSerializerOptions options)
    {
        void WriteDay(string name, DateOnly day) =>
            writer.WriteString(options.PropertyNamingPolicy?.ConvertName(name) ?? name, $"{day:O}");

        writer.WriteStartObject();
        WriteDay(nameof(DayRange.First), value.First);
        WriteDay(nameof(DayRange.Last), value.Last);
        writer.WriteEndObject();
    }

    protected override DayRange FromFields(JsonElement value) => DayRange.Parse(
        $"{Required(value, nameof(DayRange.First)).GetString()}..{Required(value, nameof(DayRange.Last)).GetString()}");
}
