using System.Text.Unicode;

namespace DueDateKernel.Files.Reading.Text;

/// <summary>An input, whole or line by line, as UTF-8. It never seeks, so that a pipe serves as well as a file.</summary>
internal sealed class InputFile
{
    private const int ChunkLength = 1 << 16;

    private readonly Stream _stream;
    private readonly ReadOptions _options;
    private readonly byte[] _chunk = new byte[ChunkLength];
    private readonly Encoding? _encoding;
    private readonly Decoder? _decoder;
    private byte[] _buffer = new byte[ChunkLength];
    private int _start;
    private int _end;
    private bool _ended;
    private bool _afterCarriageReturn;
    private long _line;

    public InputFile(string name, Stream stream, ReadOptions options)
    {
        (Place, _stream, _options) = (new(name), stream, options);
        while (_end < 4 && Fill())
        {
        }

        IsWorkbook = Buffered is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];
        _encoding = IsWorkbook ? null : Encodings.Declared(Buffered, options.Encoding, Place);
        IsPlainUtf8 = _encoding is null;
        if (_encoding is not (null or UTF8Encoding))
        {
            byte[] head = Buffered.ToArray();
            (_decoder, _end) = (_encoding.GetDecoder(), 0);
            Append(head);
        }
    }

    public Place Place { get; }

    /// <summary>Whether it begins as a zip archive or as the container of an .xls file.</summary>
    public bool IsWorkbook { get; }

    /// <summary>Whether all that was read so far is UTF-8 without a byte-order mark.</summary>
    public bool IsPlainUtf8 { get; private set; }

    private ReadOnlySpan<byte> Buffered => _buffer.AsSpan(_start.._end);

    /// <summary>The first line that is not blank or a <c>//</c> comment, trimmed. It is not consumed.</summary>
    public ReadOnlySpan<byte> PeekLine()
    {
        for (int from = 0, length; (length = LineLength(from)) >= 0; from += length + 1)
        {
            ReadOnlySpan<byte> line = WithoutMarks(_buffer.AsMemory(_start + from, length)).Span.Trim(" \t"u8);
            if (!line.IsEmpty && !line.StartsWith("//"u8))
            {
                return line;
            }
        }

        return [];
    }

    /// <summary>Each line, to be passed through <see cref="Decode"/> before the next is asked for.</summary>
    public IEnumerable<(ReadOnlyMemory<byte> Bytes, Place Place)> Lines()
    {
        for (int length; (length = LineLength(0)) >= 0;)
        {
            ReadOnlyMemory<byte> line = _buffer.AsMemory(_start, length);
            byte ending = length < Buffered.Length ? Buffered[length] : default;
            bool restOfBreak = _afterCarriageReturn && length == 0 && ending == '\n';
            (_afterCarriageReturn, _start) = (ending == '\r', Math.Min(_end, _start + length + 1));
            if (!restOfBreak)
            {
                yield return (line, Place with { Line = ++_line });
            }
        }
    }

    public ArraySegment<byte> ReadBytes()
    {
        if (_stream.CanSeek)
        {
            Limits.Check(_stream.Length, Limits.FileBytes, "bytes in this file", Place);
            Array.Resize(ref _buffer, Math.Max(_buffer.Length, (int)_stream.Length));
        }

        while (Fill())
        {
        }

        // The bytes are handed over, so that they can be freed before the solve needs the memory.
        ArraySegment<byte> bytes = new(_buffer, _start, _end - _start);
        (_buffer, _start, _end) = ([], 0, 0);
        return bytes;
    }

    public ReadOnlyMemory<byte> ReadText() => Decode(ReadBytes(), Place);

    /// <summary>Makes valid UTF-8 of a text whose encoding may not have been declared.</summary>
    public ReadOnlyMemory<byte> Decode(ReadOnlyMemory<byte> text, Place place)
    {
        text = WithoutMarks(text);
        if (text.Span.IndexOf((byte)0) is >= 0 and int zero)
        {
            throw new InputException(Fault.InvalidEncoding, "This is binary data, not text.", place.Within(text.Span, zero));
        }

        if (Utf8.IsValid(text.Span))
        {
            return text;
        }

        Encoding encoding = CodePages.Detect(text.Span, mayGuess: _encoding is null, place);
        IsPlainUtf8 = false;
        _options.Notice(Place, $"Read as {encoding.WebName}. If names look wrong, pass --encoding.");
        return Encoding.UTF8.GetBytes(encoding.GetString(text.Span));
    }

    // Byte-order marks pile up when files are joined or saved twice, and DOS ended a text with Ctrl-Z.
    private static ReadOnlyMemory<byte> WithoutMarks(ReadOnlyMemory<byte> text)
    {
        while (text.Span.StartsWith(Encoding.UTF8.Preamble))
        {
            text = text[Encoding.UTF8.Preamble.Length..];
        }

        return text.TrimEnd((byte)0x1A);
    }

    // Reads on until the line that begins at an offset into the buffered bytes is whole. -1 if there is none.
    private int LineLength(int from)
    {
        int searched = from;
        do
        {
            if (searched < Buffered.Length && Buffered[searched..].IndexOfAny("\r\n"u8) is >= 0 and int found)
            {
                return searched + found - from;
            }

            searched = Math.Max(searched, Buffered.Length);
        }
        while (Fill());
        return from < Buffered.Length ? Buffered.Length - from : -1;
    }

    private bool Fill()
    {
        try
        {
            int count = _ended ? 0 : _stream.Read(_chunk);
            _ended = count == 0;
            Append(_chunk.AsSpan(0, count));
            return !_ended;
        }
        catch (IOException error)
        {
            throw new InputException(Fault.FileAccess, $"It cannot be read: {error.Message}", Place);
        }
    }

    private void Append(ReadOnlySpan<byte> bytes)
    {
        bytes = _decoder is null ? bytes : Encodings.ToUtf8(bytes, _decoder, _ended, _encoding!, Place);
        int length = Buffered.Length + bytes.Length;
        Limits.Check(length, Limits.FileBytes, _line == 0 ? "bytes in this file" : "bytes in one line", Place);
        if (_end + bytes.Length > _buffer.Length)
        {
            byte[] target = length > _buffer.Length ? new byte[Math.Min(2 * length, Limits.FileBytes)] : _buffer;
            Buffered.CopyTo(target);
            (_buffer, _start, _end) = (target, 0, _end - _start);
        }

        bytes.CopyTo(_buffer.AsSpan(_end));
        _end += bytes.Length;
    }
}
