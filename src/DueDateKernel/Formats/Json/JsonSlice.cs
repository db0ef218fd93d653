using System.Text.Json;

namespace DueDateKernel.Formats;

/// <summary>The rest of a file or of a line, from the start of a well-formed JSON value.</summary>
internal readonly record struct JsonSlice(ReadOnlyMemory<byte> Text, Place Origin)
{
    public static readonly JsonReaderOptions Options = new()
    {
        AllowMultipleValues = true,
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        MaxDepth = Limits.JsonDepth,
    };

    public Place PlaceOf(int offset) => Origin.Within(Text.Span, offset);

    public Place LineOf(int offset) => PlaceOf(offset) with { Column = 0 };

    /// <summary>A later value. Going from each to the next counts every line once, however many values there are.</summary>
    public JsonSlice From(int offset) => new(Text[offset..], PlaceOf(offset));
}
