namespace DueDateKernel.Files.Reporting;

/// <summary>Writes CSV with commas and every digit.</summary>
internal sealed class CsvSheetWriter<T>(Stream stream) : ISheetWriter<T>, IDisposable
    where T : struct, INumber<T>
{
    private const int RecentCount = 8;

    private readonly StreamWriter _output = Utf8Text.Writer(stream);
    private readonly char[] _cell = new char[64];
    private readonly T[] _recent = new T[RecentCount];
    private readonly string[] _recentTexts = new string[RecentCount];
    private int _oldest;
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
        if (T.IsInteger(number))
        {
            Write(Figures.TryWriteFull(number, _cell, out int length) ? _cell.AsSpan(0, length) : Figures.Full(number));
            return;
        }

        // Finding the shortest digits is slow, and a start is mostly the last row's completion, and a due date its due date.
        int slot = Array.IndexOf(_recent, number);
        if (slot < 0)
        {
            (slot, _oldest) = (_oldest, (_oldest + 1) % RecentCount);
            (_recent[slot], _recentTexts[slot]) = (number, Figures.Full(number));
            FirstFraction ??= number is Rational ? _recentTexts[slot] : null;
        }

        Write(_recentTexts[slot]);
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
