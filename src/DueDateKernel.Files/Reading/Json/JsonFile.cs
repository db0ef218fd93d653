using System.Text.Json;
using System.Text.RegularExpressions;
using DueDateKernel.Files.Reading.Text;

namespace DueDateKernel.Files.Reading.Json;

/// <summary>Cuts JSON and JSON Lines into their requests or answers, and checks the syntax.</summary>
internal static partial class JsonFile
{
    public static Batch<JsonSlice> Read(InputFile file, InputFormat format) => format == InputFormat.Jsonl
        ? new(ReadLines(file), IsMany: true, file.Place)
        : Batch<JsonSlice>.Of(file.Place, [.. Split(file.ReadText(), file.Place).SelectMany(Unwrap)]);

    private static IEnumerable<Func<JsonSlice>> ReadLines(InputFile file)
    {
        foreach ((ReadOnlyMemory<byte> bytes, Place place) in file.Lines())
        {
            Func<JsonSlice>? entry;
            try
            {
                entry = Split(file.Decode(bytes, place).TrimEnd(" \t,"u8), place) switch
                {
                    [] => null,
                    [JsonSlice value] => () => value,
                    [_, JsonSlice second, ..] => throw new InputException(
                        Fault.InvalidSyntax, "A line of JSON Lines holds one value, but here a second begins.", second.Origin),
                };
            }
            catch (InputException error)
            {
                entry = () => throw error;
            }

            if (entry is not null)
            {
                yield return entry;
            }
        }
    }

    private static List<JsonSlice> Split(ReadOnlyMemory<byte> text, Place origin)
    {
        List<JsonSlice> values = [];
        Utf8JsonReader reader = new(text.Span, JsonSlice.Options);
        try
        {
            for (JsonSlice value = new(text, origin); reader.Read();)
            {
                values.Add(value = value.From((int)reader.TokenStartIndex - (text.Length - value.Text.Length)));
                if (reader.TokenType is not (JsonTokenType.StartObject or JsonTokenType.StartArray))
                {
                    throw new InputException(Fault.InvalidSyntax, "An object in { } belongs here.", value.Origin);
                }

                reader.Skip();
            }

            return values;
        }
        catch (JsonException error)
        {
            throw Explain(error, text.Span, origin, tooDeep: reader.CurrentDepth >= Limits.JsonDepth - 1);
        }
    }

    // A list of requests stands for its items. Any other list is the jobs of one request.
    private static List<JsonSlice> Unwrap(JsonSlice value)
    {
        JsonCursor cursor = new(value);
        if (cursor.Token != JsonTokenType.StartArray || !cursor.NextItem() || !cursor.Has("jobs"))
        {
            return [value];
        }

        List<JsonSlice> items = [];
        (JsonSlice item, int start) = (value, 0);
        do
        {
            (item, start) = (item.From(cursor.Offset - start), cursor.Offset);
            items.Add(item);
            cursor.Skip();
        }
        while (cursor.NextItem());
        return items;
    }

    private static InputException Explain(JsonException error, ReadOnlySpan<byte> text, Place origin, bool tooDeep)
    {
        int offset = 0;
        for (long line = 0; line < error.LineNumber; line++)
        {
            offset += text[offset..].IndexOf((byte)'\n') + 1;
        }

        offset = (int)Math.Min(text.Length, offset + (error.BytePositionInLine ?? 0));
        Place place = origin.Within(text, offset);
        return text[offset..] switch
        {
            [(byte)'[' or (byte)'{', ..] when tooDeep =>
                new(Fault.TooLarge, $"The JSON nests more than {Limits.JsonDepth} deep, which is the limit.", place),
            var rest when rest.StartsWith("NaN"u8) || rest.StartsWith("Infinity"u8) =>
                new(Fault.InvalidValue, "NaN and Infinity are not finite numbers.", place),
            [] => new(Fault.InvalidSyntax, "The JSON ends before it is complete.", place),
            _ => new(Fault.InvalidSyntax, $"This is not valid JSON. {ReaderPosition.Replace(error.Message, "")}", place),
        };
    }

    [GeneratedRegex(@" LineNumber: \d+ \| BytePositionInLine: \d+\.$")]
    private static partial Regex ReaderPosition { get; }
}
