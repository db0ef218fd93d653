using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using DueDateKernel.Formats;

namespace DueDateKernel;

/// <summary>
/// Reads and writes the library's types in the format of <c>ddk</c>. They carry it as an attribute, so it needs no set-up. It
/// is public because a <see cref="JsonSerializerContext"/> creates it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class DueDateJsonConverter : JsonConverterFactory
{
    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) =>
        typeof(IHasJsonFormat).IsAssignableFrom(typeToConvert) || PiecesConverter.CanConvert(typeToConvert);

    /// <inheritdoc/>
    // Native AOT cannot make a generic type at run time, so a blank instance is asked for the converter of its own type.
    [UnconditionalSuppressMessage(
        "Trimming", "IL2067", Justification = "No constructor runs, and the caller has named the type.")]
    public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        PiecesConverter.CanConvert(typeToConvert)
            ? PiecesConverter.For(typeToConvert)
            : ((IHasJsonFormat)RuntimeHelpers.GetUninitializedObject(typeToConvert)).CreateConverter();
}
