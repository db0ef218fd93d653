using System.Text;
using System.Text.Json;

namespace DueDateKernel.Formats;

/// <summary>Walks through one well-formed value. A copy of a cursor looks ahead without moving the original.</summary>
internal ref struct JsonCursor
{
    private readonly JsonSlice _slice;
    private Utf8JsonReader _reader;

    public JsonCursor(JsonSlice slice)
    {
        _slice = slice;
        _reader = new(slice.Text.Span, JsonSlice.Options);
        _reader.Read();
    }

    public readonly JsonTokenType Token => _reader.TokenType;

    public readonly bool IsNull => Token == JsonTokenType.Null;

    public readonly int Offset => (int)_reader.TokenStartIndex;

    public readonly Place Place => _slice.PlaceOf(Offset);

    /// <summary>Whether the first field of the object that begins here begins with a capital.</summary>
    public readonly bool OpensInPascalCase
    {
        get
        {
            JsonCursor ahead = this;
            return ahead._reader.Read() && ahead._reader.ValueSpan is [>= (byte)'A' and <= (byte)'Z', ..];
        }
    }

    public bool NextItem() => _reader.Read() && Token != JsonTokenType.EndArray;

    public void Skip() => _reader.Skip();

    public readonly int CountItems()
    {
        JsonCursor ahead = this;
        int count = 0;
        for (; ahead.NextItem(); count++)
        {
            ahead.Skip();
        }

        return count;
    }

    /// <summary>The number of items in the list that begins here, which is refused if it is beyond a limit.</summary>
    public readonly int CountItems(long limit, string what)
    {
        int count = CountItems();
        Limits.Check(count, limit, what);
        return count;
    }

    /// <summary>Moves to the value of the object's next field.</summary>
    /// <param name="names">The fields that the object may have.</param>
    /// <param name="seen">One bit for each field so far; 0 at the start of an object.</param>
    /// <param name="field">The index of the field's name.</param>
    /// <param name="onUnknown">Told of any other field, which is then skipped. Without it, such a field is an error.</param>
    public bool NextField(IReadOnlyList<string> names, scoped ref int seen, out int field, Action<string>? onUnknown = null)
    {
        while (_reader.Read() && Token == JsonTokenType.PropertyName)
        {
            field = IndexIn(names);
            if (field < 0)
            {
                RejectUnknown(names, onUnknown);
                Skip();
                continue;
            }

            seen = (seen & (1 << field)) == 0
                ? seen | (1 << field)
                : throw new InputException(Fault.Ambiguous, $"The field '{names[field]}' is given twice.", Place);
            return _reader.Read();
        }

        field = -1;
        return false;
    }

    /// <summary>Moves to the value of the next field of an object whose fields may have any names.</summary>
    public bool NextKey(out string key)
    {
        bool hasMore = _reader.Read() && Token == JsonTokenType.PropertyName;
        key = hasMore ? Text() : "";
        return hasMore && _reader.Read();
    }

    public readonly bool Has(string name) => Find(name).Token != JsonTokenType.None;

    /// <summary>The text of a field of the object that begins here, if it has such a field.</summary>
    public readonly string? TextOf(string name) => Find(name) is { Token: JsonTokenType.String or JsonTokenType.Number } value
        ? value.Text()
        : null;

    /// <summary>A string, or a number as it is written.</summary>
    public readonly string Text(string expected = "Text or a number")
    {
        Require(Token is JsonTokenType.String or JsonTokenType.Number or JsonTokenType.PropertyName, expected);
        try
        {
            return Token == JsonTokenType.Number ? Encoding.UTF8.GetString(_reader.ValueSpan) : _reader.GetString()!;
        }
        catch (InvalidOperationException)
        {
            throw new InputException(Fault.InvalidEncoding, "This text escapes half a character.", Place);
        }
    }

    public readonly void Require(bool holds, string expected)
    {
        if (!holds)
        {
            string found = Token switch
            {
                JsonTokenType.StartObject => "an object",
                JsonTokenType.StartArray => "a list",
                JsonTokenType.String => "text",
                JsonTokenType.Number => "a number",
                _ => Spelling.Of(Token),
            };
            throw new InputException(Fault.InvalidValue, $"{expected} belongs here, not {found}.");
        }
    }

    private readonly JsonCursor Find(string name)
    {
        JsonCursor ahead = this;
        while (Token == JsonTokenType.StartObject && ahead._reader.Read() && ahead.Token == JsonTokenType.PropertyName)
        {
            if (ahead.Is(name))
            {
                ahead._reader.Read();
                return ahead;
            }

            ahead.Skip();
        }

        return default;
    }

    private readonly bool Is(string name) => _reader.ValueIsEscaped ? Text() == name : Ascii.Equals(_reader.ValueSpan, name);

    private readonly int IndexIn(IReadOnlyList<string> names)
    {
        int index = names.Count - 1;
        while (index >= 0 && !Is(names[index]))
        {
            index--;
        }

        return index;
    }

    private readonly void RejectUnknown(IReadOnlyList<string> names, Action<string>? onUnknown)
    {
        string name = Text();
        string? nearest = Spelling.Nearest(name, names);
        if (nearest is not null || onUnknown is null)
        {
            string advice = nearest is null ? $"The fields here are {string.Join(", ", names)}." : $"Did you mean '{nearest}'?";
            throw new InputException(Fault.UnknownField, $"{InputException.Quote(name)} is not a known field. {advice}", Place);
        }

        onUnknown(name);
    }
}
