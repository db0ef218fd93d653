using System.Text.Json;
using System.Text.Json.Serialization;

namespace DueDateKernel.Formats;

/// <summary>
/// The pieces of a <see cref="ScheduledJob{T}"/> as pairs, as in an answer. The serializer alone would leave out the fields of
/// a tuple, and read it back as zeros.
/// </summary>
internal static class PiecesConverter
{
    public static bool CanConvert(Type type) =>
        type.IsConstructedGenericType && type.GetGenericTypeDefinition() == typeof(IReadOnlyList<>)
        && type.GenericTypeArguments[0] is { IsConstructedGenericType: true } piece
        && piece.GetGenericTypeDefinition() == typeof(ValueTuple<,>);

    // Native AOT cannot make a generic type at run time, so the number types are listed.
    public static JsonConverter For(Type type)
    {
        JsonConverter[] known = [Of<double>(), Of<float>(), Of<decimal>(), Of<long>(), Of<int>(), Of<Rational>()];
        return Array.Find(known, converter => converter.Type == type) ?? new Refusal();
    }

    public static void Write<T>(Utf8JsonWriter json, IReadOnlyList<(T Start, T End)> pieces)
        where T : struct, INumber<T>
    {
        json.WriteStartArray();
        foreach ((T start, T end) in pieces)
        {
            json.WriteStartArray();
            json.WriteFigure<T>(null, start);
            json.WriteFigure<T>(null, end);
            json.WriteEndArray();
        }

        json.WriteEndArray();
    }

    private static SliceConverter<IReadOnlyList<(T Start, T End)>> Of<T>()
        where T : struct, INumber<T> => new(Read<T>, Write);

    private static List<(T, T)> Read<T>(JsonSlice slice)
        where T : struct, INumber<T>
    {
        JsonCursor cursor = new(slice);
        cursor.Require(cursor.Token == JsonTokenType.StartArray, "A list of pieces");
        List<(T, T)> pieces = [];
        for (; cursor.NextItem(); cursor.Skip())
        {
            pieces.Add(cursor.Piece<T>());
        }

        return pieces;
    }

    // A job without pieces never gets here.
    private sealed class Refusal : JsonConverter<object>
    {
        private static NotSupportedException Error =>
            new("The pieces of a job in this number type go into JSON only within a plan.");

        public override bool CanConvert(Type typeToConvert) => true;

        public override object Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => throw Error;

        public override void Write(Utf8JsonWriter writer, object value, JsonSerializerOptions options) => throw Error;
    }
}
