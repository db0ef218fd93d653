using System.Text;
using System.Text.Json;

namespace DueDateKernel.Formats;

/// <summary>
/// A run of fields with numbers, which a million jobs repeat. A call of the JSON writer costs more than the digits that it
/// writes, so doubles are joined with their names here, and handed over as the raw value of the first field.
/// </summary>
internal sealed class FigureFields(params string[] names)
{
    // Enough for six fields with names of ten letters.
    private const int LongestRun = 256;

    private readonly JsonEncodedText _first = JsonEncodedText.Encode(names[0]);

    // What stands before each value in the raw text.
    private readonly byte[][] _leads = [[], .. names.Skip(1).Select(name => Encoding.UTF8.GetBytes($",\"{name}\":"))];

    /// <summary>Writes one value for each name into the open object.</summary>
    public void Write<T>(Utf8JsonWriter json, params ReadOnlySpan<T?> values)
        where T : struct, INumber<T>
    {
        if (typeof(T) != typeof(double) || json.Options.Indented || !TryWriteRaw(json, values))
        {
            for (int field = 0; field < values.Length; field++)
            {
                json.WriteFigure(names[field], values[field]);
            }
        }
    }

    private bool TryWriteRaw<T>(Utf8JsonWriter json, ReadOnlySpan<T?> values)
        where T : struct, INumber<T>
    {
        Span<byte> text = stackalloc byte[LongestRun];
        int length = 0;
        for (int field = 0; field < values.Length; field++)
        {
            if (values[field] is not { } value || !T.IsFinite(value))
            {
                return false;
            }

            _leads[field].CopyTo(text[length..]);
            length += _leads[field].Length;
            length += DoubleText.Write(double.CreateTruncating(value), text[length..]);
        }

        json.WritePropertyName(_first);
        json.WriteRawValue(text[..length], skipInputValidation: true);
        return true;
    }
}
