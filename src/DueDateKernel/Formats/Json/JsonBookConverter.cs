using System.Text.Json;
using System.Text.Json.Serialization;

namespace DueDateKernel.Formats;

/// <summary>Makes the converters of the order book's types, whose errors say where in the text they arose.</summary>
internal static class JsonBookConverter
{
    public delegate TValue Reader<TValue>(ref JsonCursor cursor);

    public static JsonConverter Of<TValue>(Reader<TValue> read, Action<Utf8JsonWriter, TValue> write) =>
        new SliceConverter<TValue>(slice => Read(slice, read), write);

    private static TValue Read<TValue>(JsonSlice slice, Reader<TValue> read)
    {
        JsonCursor cursor = new(slice);
        try
        {
            return read(ref cursor);
        }
        catch (InputException error) when (error.Place is null)
        {
            throw error.At(cursor.Place);
        }
        catch (DueDateException error)
        {
            throw new InputException(error.Code, error.Message, null);
        }
    }
}
