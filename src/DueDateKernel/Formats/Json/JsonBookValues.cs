using System.Text.Json;
using System.Text.Json.Serialization;

namespace DueDateKernel.Formats;

/// <summary>The ids, times and lists of which the order book's JSON is made.</summary>
internal static class JsonBookValues
{
    public delegate TValue Reader<TValue>(ref JsonCursor cursor);

    /// <summary>A converter whose errors say where in the text they arose.</summary>
    public static JsonConverter ConverterOf<TValue>(Reader<TValue> read, Action<Utf8JsonWriter, TValue> write) =>
        new SliceConverter<TValue>(slice => Read(slice, read), write);

    public static void WriteKey(Utf8JsonWriter json, string? name, OrderKey key)
    {
        if (name is not null && key.Exists)
        {
            json.WritePropertyName(name);
        }

        if (key.IsNumber)
        {
            json.WriteNumberValue(key.Number);
        }
        else if (key.Exists || name is null)
        {
            json.WriteStringValue(key.Text);
        }
    }

    public static OrderKey ReadKey(ref JsonCursor cursor)
    {
        string text = cursor.Text("An id");
        return text != "" && (OrderKey)text is var key && (key.IsNumber || cursor.Token == JsonTokenType.String)
            ? key
            : throw new InputException(Fault.InvalidValue, $"Id {InputException.Quote(text)} is not a whole number or a text.");
    }

    public static void WriteMoment<T>(Utf8JsonWriter json, Moment<T> moment)
        where T : struct, INumber<T>
    {
        if (moment.Date is { } date)
        {
            json.WriteStringValue(date.ToString());
        }
        else
        {
            json.WriteFigure<T>(null, moment.Number);
        }
    }

    public static Moment<T> ReadMoment<T>(ref JsonCursor cursor)
        where T : struct, INumber<T> =>
        cursor.Token == JsonTokenType.String && When.TryParse(cursor.Text(), out When date) ? date : cursor.Figure<T>();

    /// <summary>Writes an instant to the tick, if there is one.</summary>
    public static void WriteInstant(Utf8JsonWriter json, string name, DateTimeOffset? instant)
    {
        if (instant is { } known)
        {
            json.WriteString(name, known);
        }
    }

    public static DateTimeOffset ReadInstant(ref JsonCursor cursor) =>
        When.TryParse(cursor.Text("An instant"), out When date) && date.Offset is { } offset
            ? new(date.DateTime, offset)
            : throw new InputException(
                Fault.InvalidValue,
                $"{InputException.Quote(cursor.Text())} is not an instant such as 2027-03-25T08:00:00+01:00.");

    public static void WriteUnlessZero<T>(Utf8JsonWriter json, string name, T value)
        where T : struct, INumber<T>
    {
        if (!T.IsZero(value))
        {
            json.WriteFigure<T>(name, value);
        }
    }

    public static void WriteText(Utf8JsonWriter json, string name, string? text)
    {
        if (text is not null)
        {
            json.WriteString(name, text);
        }
    }

    /// <summary>Writes a list, unless it is empty.</summary>
    public static void WriteList<TItem>(Utf8JsonWriter json, string name, IReadOnlyList<TItem> items, Action<TItem> write)
    {
        if (items.Count > 0)
        {
            json.WriteStartArray(name);
            foreach (TItem item in items)
            {
                write(item);
            }

            json.WriteEndArray();
        }
    }

    public static TItem[] ReadList<TItem>(ref JsonCursor cursor, Reader<TItem> read)
    {
        cursor.Require(cursor.Token == JsonTokenType.StartArray, "A list");
        var items = new TItem[cursor.CountItems()];
        for (int index = 0; cursor.NextItem(); index++)
        {
            items[index] = read(ref cursor);
        }

        return items;
    }

    /// <summary>Refuses an object that lacks one of its first so many fields.</summary>
    public static void RequireFields(string subject, string[] fields, int seen, int count)
    {
        if (BitOperations.TrailingZeroCount(~seen) is var missing && missing < count)
        {
            throw new InputException(Fault.MissingValue, $"{subject} has no '{fields[missing]}'.");
        }
    }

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
