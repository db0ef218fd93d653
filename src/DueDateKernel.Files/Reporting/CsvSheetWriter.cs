namespace DueDateKernel.Files.Reporting;

/// <summary>Writes CSV with commas and every digit, without making a string for each cell.</summary>
internal sealed class CsvSheetWriter<T>(Stream stream) : ISheetWriter<T>, IDisposable
    where T : struct, INumber<T>
{
    private readonly StreamWriter _output = Utf8Text.Writer(stream);
    private readonly char[] _cell = new char[64];
    private bool _isInRow;

    /// <summary>The first fraction that was written, such as 7/3.</summary>
    public string? FirstFraction { get; private set; }

    public void Header(IReadOnlyList<string> names) => _output.WriteLine(string.Join(',', names));

    public void Text(string text)
    {
        // A line break has been spelt out, so only these two need quotes.
        text = SafeText.ForSpreadsheet(text);
        Write(text.AsSpan().ContainsAny(',', '"') ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text);
    }

    public void Number(T number)
    {
        if (number is Rational && !T.IsInteger(number))
        {
            FirstFraction ??= Figures.Full(number);
        }

        bool fits = (number is double real && DoubleText.TryWrite(real, _cell.AsSpan(), out int length))
            || number.TryFormat(_cell, out length, default, CultureInfo.InvariantCulture);
        Write(fits ? _cell.AsSpan(0, length) : Figures.Full(number));
    }

    public void Date(When date) => Write(date.TryFormat(_cell, out int length) ? _cell.AsSpan(0, length) : date.ToString());

    public void EndRow()
    {
        _output.Write('\n');
        _isInRow = false;
    }

    public void Flush() => _output.Flush();

    public void Dispose() => _output.Dispose();

    private void Write(ReadOnlySpan<char> cell)
    {
        if (_isInRow)
        {
            _output.Write(',');
        }

        _output.Write(cell);
        _isInRow = true;
    }
}
