using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace DueDateKernel.Formats;

/// <summary>
/// Hands the text of a value to the reader that <c>ddk</c> uses too. Lines and columns in an error count from the start of
/// that value.
/// </summary>
internal sealed class SliceConverter<TValue>(Func<JsonSlice, TValue> read, Action<Utf8JsonWriter, TValue> write)
    : JsonConverter<TValue>
{
    public override TValue Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        using JsonDocument document = JsonDocument.ParseValue(ref reader);
        try
        {
            return read(new(JsonMarshal.GetRawUtf8Value(document.RootElement).ToArray(), new("JSON")));
        }
        catch (InputException error)
        {
            throw new JsonException(error.Message, error);
        }
    }

    public override void Write(Utf8JsonWriter writer, TValue value, JsonSerializerOptions options) => write(writer, value);
}
