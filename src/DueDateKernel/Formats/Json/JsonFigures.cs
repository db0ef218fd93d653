using System.Globalization;
using System.Text.Json;

namespace DueDateKernel.Formats;

/// <summary>Numbers and dates in JSON.</summary>
internal static class JsonFigures
{
    /// <summary>
    /// Writes a built-in type as a number, and a fraction or a caller's type as a string, which no reader rounds.
    /// </summary>
    public static void WriteFigure<T>(this Utf8JsonWriter json, string? name, T? value)
        where T : struct, INumber<T>
    {
        if (name is not null)
        {
            json.WritePropertyName(name);
        }

        if (value is not { } figure)
        {
            json.WriteNullValue();
        }
        else if (figure is double real)
        {
            // Adding zero turns -0 into 0.
            json.WriteNumberValue(real + 0.0);
        }
        else if (typeof(T) == typeof(float))
        {
            json.WriteNumberValue(float.CreateChecked(figure) + 0f);
        }
        else if (typeof(T) == typeof(decimal) || typeof(T) == typeof(long) || typeof(T) == typeof(int))
        {
            json.WriteNumberValue(decimal.CreateChecked(figure));
        }
        else
        {
            json.WriteStringValue(figure.ToString(null, CultureInfo.InvariantCulture));
        }
    }

    /// <summary>Writes a date to the second, with its offset, if there is one to write.</summary>
    public static void WriteDate(this Utf8JsonWriter json, ReadOnlySpan<byte> name, DateTimeOffset? date)
    {
        if (date is { } instant)
        {
            // The writer's own format leaves the plus of an offset as it is, which a text would have escaped.
            json.WriteString(name, When.UpToSecond(instant));
        }
    }

    /// <summary>Reads a time of a request: a plain number, or hours and minutes such as <c>1:30</c>.</summary>
    public static T Time<T>(this TimeScale scale, string text)
        where T : struct, INumber<T> => text.Contains(':') ? scale.Clock<T>(text) : scale.Bare(NumberText.Parse<T>(text));

    /// <summary>Reads a pair [start, end], or the two fields of a tuple, which the serializer can be told to write.</summary>
    public static (T Start, T End) Piece<T>(this JsonCursor cursor)
        where T : struct, INumber<T>
    {
        if (cursor.TextOf("Item1") is { } first && cursor.TextOf("Item2") is { } second)
        {
            return (NumberText.ParseResult<T>(first), NumberText.ParseResult<T>(second));
        }

        if (cursor.Token != JsonTokenType.StartArray || cursor.CountItems() != 2)
        {
            throw new InputException(Fault.InvalidValue, "A piece is a pair [start, end].");
        }

        cursor.NextItem();
        T start = cursor.Figure<T>();
        cursor.NextItem();
        return (start, cursor.Figure<T>());
    }

    /// <summary>Reads a number of an answer, which may be far longer than those of its request.</summary>
    public static T Figure<T>(this in JsonCursor cursor)
        where T : struct, INumber<T> => NumberText.ParseResult<T>(cursor.Text("A number"));
}
