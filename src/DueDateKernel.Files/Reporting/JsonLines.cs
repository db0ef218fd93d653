using System.Text.Encodings.Web;
using System.Text.Json;

namespace DueDateKernel.Files.Reporting;

/// <summary>Writes one JSON object on each line.</summary>
internal sealed class JsonLines(Stream stream) : IDisposable
{
    private const int FlushBytes = 1 << 16;

    // Control characters are still escaped. The stricter encoder is for JSON inside HTML, and would garble every + and accent.
    private readonly Utf8JsonWriter _json =
        new(stream, new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, SkipValidation = true });

    public void WriteLine(Action<Utf8JsonWriter> writeFields)
    {
        _json.WriteStartObject();
        writeFields(_json);
        _json.WriteEndObject();
        _json.Flush();
        _json.Reset();
        stream.Write("\n"u8);
        stream.Flush();
    }

    public void WriteError(InputException error) => WriteLine(json =>
    {
        json.WriteStartObject("error");
        json.WriteString("code", error.Code);
        json.WriteString("message", SafeText.Visible(error.Message));
        json.WriteEndObject();
    });

    public static void WriteGroup(Utf8JsonWriter json, string? group)
    {
        if (group is not null)
        {
            json.WriteString("group", group);
        }
    }

    /// <summary>Writes a list of objects, without holding more than a little of it in memory.</summary>
    public static void WriteObjects<TItem>(Utf8JsonWriter json, string name, IEnumerable<TItem> items, Action<TItem> writeFields)
    {
        json.WriteStartArray(name);
        foreach (TItem item in items)
        {
            json.WriteStartObject();
            writeFields(item);
            json.WriteEndObject();
            if (json.BytesPending > FlushBytes)
            {
                json.Flush();
            }
        }

        json.WriteEndArray();
    }

    public void Dispose() => _json.Dispose();
}
