namespace DueDateKernel.Files.Reporting;

internal static class Utf8Text
{
    /// <summary>
    /// Writes UTF-8 with no byte-order mark and the same line ends on every system, and leaves the stream open.
    /// </summary>
    public static StreamWriter Writer(Stream stream) =>
        new(stream, new UTF8Encoding(false), bufferSize: 1 << 14, leaveOpen: true) { NewLine = "\n" };
}
