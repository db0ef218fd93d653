using System.Text.Json;

namespace DueDateKernel.Cli.Reading.Json;

/// <summary>One well-formed JSON value, which begins at an offset into the text of a file or of a line.</summary>
internal readonly record struct JsonSlice(ReadOnlyMemory<byte> Text, int Start, Place Origin)
{
    public static readonly JsonReaderOptions Options = new()
    {
        AllowMultipleValues = true,
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        MaxDepth = Limits.JsonDepth,
    };

    public Place PlaceOf(int offset) => Origin.Within(Text.Span, offset);
}
