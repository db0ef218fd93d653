namespace DueDateKernel.Files.Reporting;

/// <summary>Writes CSV with every digit, straight into UTF-8 and without making a string for each cell.</summary>
internal sealed class CsvSheetWriter<T>(Stream stream, char separator) : ISheetWriter<T>
    where T : struct, INumber<T>
{
    private const int UsualNumberLength = 64;
    private const int MostBytesInCharacter = 3;

    private byte[] _buffer = new byte[1 << 16];
    private int _length;

    /// <summary>The first fraction that was written, such as 7/3.</summary>
    public string? FirstFraction { get; private set; }

    public void Header(IReadOnlyList<string> names)
    {
        WriteCell(string.Join(separator, names));
        EndRow();
    }

    public void Text(string text)
    {
        // Tabs and line breaks have been spelt out, so only these two need quotes.
        text = SafeText.ForSpreadsheet(text);
        WriteCell(text.AsSpan().ContainsAny(',', '"') ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text);
    }

    public void Number(T number)
    {
        if (number is Rational && !T.IsInteger(number))
        {
            FirstFraction ??= Figures.Full(number);
        }

        if (number is double real)
        {
            EndCell(DoubleText.Write(real, Room(DoubleText.LongestText)));
        }
        else if (number.TryFormat(Room(UsualNumberLength), out int length, default, CultureInfo.InvariantCulture))
        {
            EndCell(length);
        }
        else
        {
            WriteCell(Figures.Full(number));
        }
    }

    public void Date(When date) => EndCell(date.Write(Room(When.LongestText)));

    // The line break takes the place of the last cell's separator.
    public void EndRow() => _buffer[_length - 1] = (byte)'\n';

    public void Flush()
    {
        stream.Write(_buffer, 0, _length);
        stream.Flush();
        _length = 0;
    }

    private void WriteCell(string text) => EndCell(Encoding.UTF8.GetBytes(text, Room(MostBytesInCharacter * text.Length)));

    // Room for the next cell, with one more byte behind it for its separator.
    private Span<byte> Room(int bytes)
    {
        if (bytes >= _buffer.Length - _length)
        {
            Flush();
            Array.Resize(ref _buffer, Math.Max(_buffer.Length, bytes + 1));
        }

        return _buffer.AsSpan(_length, bytes);
    }

    private void EndCell(int length)
    {
        _length += length;
        _buffer[_length++] = (byte)separator;
    }
}
