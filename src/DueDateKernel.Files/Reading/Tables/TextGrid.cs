using CommunityToolkit.HighPerformance;
using nietras.SeparatedValues;

namespace DueDateKernel.Files.Reading.Tables;

/// <summary>The rows of a text with separators.</summary>
internal sealed class TextGrid : Grid
{
    private readonly ReadOnlyMemory<byte> _text;
    private readonly Place _file;
    private readonly SepReader _reader;
    private readonly bool _hasMaskedQuotes;
    private int _line;

    private TextGrid(ReadOnlyMemory<byte> text, bool hasQuotes, bool hasMaskedQuotes, char separator, Place file)
    {
        (_text, _file, _hasMaskedQuotes, Separator) = (text, file, hasMaskedQuotes, separator);
        SepReaderOptions options = new(Sep.New(separator))
        {
            HasHeader = false,
            DisableColCountCheck = true,
            Unescape = hasQuotes,
            Trim = hasQuotes ? SepTrim.Outer : SepTrim.None,
        };
        try
        {
            _reader = options.From(new StreamReader(_text.AsStream(), Encoding.UTF8, false, 1 << 14));
        }
        catch (NotSupportedException)
        {
            throw RowTooLong();
        }
    }

    public override Place Place => _file with { Line = _line };

    public override int MaxRows => (int)_file.Within(_text.Span, _text.Length).Line;

    public override char? Separator { get; }

    /// <summary>Prepares a text for any number of passes.</summary>
    public static Func<Grid> Over(ReadOnlyMemory<byte> text, char separator, Place file)
    {
        byte[]? masked = StrayQuotes.Mask(text.Span, (byte)separator);
        text = masked ?? text;
        bool hasQuotes = text.Span.Contains((byte)'"');
        return () => new TextGrid(text, hasQuotes, masked is not null, separator, file);
    }

    public override void Dispose() => _reader.Dispose();

    public override bool Advance()
    {
        try
        {
            // Without a header, the parser gives its first row the line number of the second.
            bool moved = _reader.MoveNext();
            _line = !moved ? _line : _line == 0 ? 1 : _reader.Current.LineNumberFrom;
            Width = moved ? _reader.Current.ColCount : 0;
            return moved;
        }
        catch (NotSupportedException)
        {
            throw RowTooLong();
        }
    }

    protected override ReadOnlySpan<char> Text(int column)
    {
        ReadOnlySpan<char> cell = _reader.Current[column].Span;
        return _hasMaskedQuotes ? StrayQuotes.Unmask(cell) : cell;
    }

    private InputException RowTooLong() =>
        new(Fault.TooLarge, "This row has more than 16 million characters, which is the limit.", _file with { Line = _line + 1 });
}
