using System.Text.RegularExpressions;
using static DueDateKernel.InputException;

namespace DueDateKernel.Files.Reading.Formulas;

/// <summary>Arithmetic over the columns of a row, such as <c>([Qty]-[Done])*[Minutes each]</c>.</summary>
internal sealed partial class Formula
{
    private const int MaxDepth = 32;

    private readonly List<string> _headers = [];
    private int _at;

    /// <exception cref="InputException">It is malformed.</exception>
    public Formula(string text)
    {
        Text = text;
        Root = ReadSum(depth: 0);
        if (Peek() is not null)
        {
            throw Expected("+, -, * or /");
        }
    }

    public string Text { get; }

    public Node Root { get; }

    /// <summary>The header of each <see cref="Node.Cell"/>.</summary>
    public IReadOnlyList<string> Headers => _headers;

    /// <summary>What a text has in brackets. It need not be a formula.</summary>
    public static IEnumerable<string> HeadersIn(string text) => Reference.Matches(text).Select(match => match.Value[1..^1]);

    // A header may have brackets of its own, as 'p [min]' has.
    [GeneratedRegex(@"\[([^\[\]]|\[[^\[\]]*\])+\]")]
    private static partial Regex Reference { get; }

    [GeneratedRegex(@"\G([0-9]+(\.[0-9]+)?|\.[0-9]+)")]
    private static partial Regex Number { get; }

    private Node.Sum ReadSum(int depth)
    {
        Limits.Check(depth, MaxDepth, "levels of parentheses in a formula");
        List<(bool, Node)> terms = [];
        do
        {
            bool isSubtracted = Take("-−");
            _ = isSubtracted || Take("+");
            terms.Add((isSubtracted, ReadProduct(depth)));
        }
        while (Peek() is '+' or '-' or '−');

        return new([.. terms]);
    }

    private Node.Product ReadProduct(int depth)
    {
        List<(bool, Node)> factors = [(false, ReadFactor(depth))];
        while (Peek() is var sign && Take("*×/"))
        {
            factors.Add((sign == '/', ReadFactor(depth)));
        }

        return new([.. factors]);
    }

    private Node ReadFactor(int depth)
    {
        if (Take("("))
        {
            Node inner = ReadSum(depth + 1);
            return Take(")") ? inner : throw Expected("')'");
        }

        if (Reference.Match(Text, _at) is { Success: true } reference && reference.Index == _at)
        {
            _at += reference.Length;
            _headers.Add(reference.Value[1..^1]);
            return new Node.Cell(_headers.Count - 1);
        }

        Match number = Number.Match(Text, _at);
        _at += number.Length;
        return number.Success
            ? new Node.Number(NumberText.Parse<Rational>(number.ValueSpan))
            : throw Expected("a [header], a number or '('");
    }

    private char? Peek()
    {
        _at = Text.Length - Text.AsSpan(_at).TrimStart().Length;
        return _at < Text.Length ? Text[_at] : null;
    }

    private bool Take(string signs)
    {
        bool isThere = Peek() is { } next && signs.Contains(next);
        _at += isThere ? 1 : 0;
        return isThere;
    }

    private InputException Expected(string what) => new(
        Fault.InvalidOption,
        $"--column: the formula {Quote(Text)} needs {what} "
        + (_at < Text.Length ? $"before {Quote(Text.AsSpan(_at))}." : "at its end."));
}

/// <summary>A part of a <see cref="Formula"/>.</summary>
internal abstract record Node
{
    public sealed record Number(Rational Value) : Node;

    /// <summary>The cell under one of <see cref="Formula.Headers"/>.</summary>
    public sealed record Cell(int Operand) : Node;

    public sealed record Sum((bool IsSubtracted, Node Term)[] Terms) : Node;

    public sealed record Product((bool IsDivisor, Node Term)[] Factors) : Node;
}
