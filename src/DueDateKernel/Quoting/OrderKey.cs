using System.Globalization;

namespace DueDateKernel;

/// <summary>
/// The host's own id of an order: a number, a text or a <see cref="Guid"/>. Two keys are equal if they are written alike, so
/// the text "42" is the number 42. The default value is no key.
/// </summary>
public readonly partial record struct OrderKey
{
    // Empty for a number.
    private readonly string? _text;

    private OrderKey(long number, string? text) => (Number, _text) = (number, text);

    /// <summary>The number, or zero for a text.</summary>
    internal long Number { get; }

    /// <summary>The text, or <see langword="null"/> for a number.</summary>
    internal string? Text => string.IsNullOrEmpty(_text) ? null : _text;

    internal bool IsNumber => _text is "";

    internal bool Exists => _text is not null;

    /// <summary>A number.</summary>
    public static implicit operator OrderKey(long id) => new(id, "");

    /// <summary>A text, which is compared letter by letter.</summary>
    /// <exception cref="ArgumentException">It is null or empty.</exception>
    public static implicit operator OrderKey(string id)
    {
        ArgumentException.ThrowIfNullOrEmpty(id);
        Span<char> written = stackalloc char[20];
        return long.TryParse(id, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long number)
            && number.TryFormat(written, out int length, provider: CultureInfo.InvariantCulture)
            && written[..length].SequenceEqual(id)
                ? number
                : new OrderKey(0, id);
    }

    /// <summary>A <see cref="Guid"/>, as its usual text.</summary>
    public static implicit operator OrderKey(Guid id) => new(0, id.ToString());

    /// <summary>The id as text.</summary>
    public override string ToString() => IsNumber ? Number.ToString(CultureInfo.InvariantCulture) : _text ?? "";

    internal static OrderKey Of(long number, string? text) => text is null ? number : new OrderKey(0, text);

    /// <summary>The keys of two lists, which an order has because its list of numbers came first.</summary>
    internal static OrderKey[] Union(IReadOnlyList<long>? numbers, IReadOnlyList<OrderKey>? keys) =>
        numbers is not { Count: > 0 } && keys is not { Count: > 0 }
            ? []
            : [.. (numbers ?? []).Select(number => (OrderKey)number).Union(keys ?? [])];
}
