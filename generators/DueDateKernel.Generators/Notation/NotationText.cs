using System.Text;
using System.Text.RegularExpressions;

namespace DueDateKernel.Generators.Notation;

/// <summary>
/// A notation in one plain spelling, whether it was written in ASCII, Greek or TeX: <c>Σ α_{j} Eⱼ</c> becomes
/// <c>sumalphajEj</c>. Each character remembers where it came from, so that an error can point at the original.
/// </summary>
internal sealed class NotationText
{
    private static readonly Regex Lexeme = new(@"\\[A-Za-z]+|[_^]\{|\p{Cs}{2}|.", RegexOptions.Singleline);
    private static readonly Regex Word = new("[A-Za-z]+");

    private static readonly Dictionary<string, string> Spellings = new (string Plain, string Others)[]
    {
        ("", @"_ * · ⋅ × $ \ \cdot \left \right"),
        ("alpha", "α"), ("beta", "β"), ("gamma", "γ"), ("delta", "δ"), ("lambda", "λ"), ("eta", "η"),
        ("phi", @"Φ φ ϕ \varphi"), ("sum", "Σ ∑"),
        ("<=", @"≤ ⩽ \le \leq"), (">=", @"≥ ⩾ \ge \geq"), (":=", "≔"), ("-", "− –"), ("|", @"∣ \mid"),
        ("(", "[ {"), (")", "] }"), (",", ";"), ("^", "^{"),
        ("^2", "²"), ("^c", "ᶜ"), ("j", "ⱼ ᵢ"), ("m", "ₘ"), ("a", "ₐ"), ("x", "ₓ"),
    }.SelectMany(row => row.Others.Split(' '), (row, other) => (other, row.Plain))
        .ToDictionary(pair => pair.other, pair => pair.Plain);

    private readonly string _original;
    private readonly List<(int Start, int End)> _origins = [];

    public NotationText(string original)
    {
        _original = original;
        StringBuilder plain = new();
        int openScripts = 0;
        foreach (Match lexeme in Lexeme.Matches(original))
        {
            string spelling = Spell(lexeme.Value, ref openScripts);

            // Dropping the space in "2 3" would make it one number.
            bool joinsDigits = spelling.Length > 0 && char.IsDigit(spelling[0])
                && plain.Length > 0 && char.IsDigit(plain[^1]) && _origins[^1].End < lexeme.Index;
            spelling = joinsDigits ? " " + spelling : spelling;
            plain.Append(spelling);
            _origins.AddRange(Enumerable.Repeat((lexeme.Index, lexeme.Index + lexeme.Length), spelling.Length));
        }

        Plain = plain.ToString();
    }

    public string Plain { get; }

    /// <summary>An error about the plain characters from start to end. <c>{0}</c> in the message quotes their original.</summary>
    public NotationException Error(int start, int end, string message)
    {
        (int from, int to) = start < end ? (_origins[start].Start, _origins[end - 1].End)
            : start > 0 ? _origins[start - 1]
            : (0, _original.Length);
        return ErrorInOriginal(from, to, message);
    }

    /// <summary>An error about the whole word in which a plain character stands.</summary>
    public NotationException ErrorAtWord(int position, string message)
    {
        (int from, int to) = _origins[position];
        Match? word = Word.Matches(_original).Cast<Match>().FirstOrDefault(match => match.Index + match.Length > from);
        return word?.Index <= from
            ? ErrorInOriginal(word.Index, Math.Max(to, word.Index + word.Length), message)
            : ErrorInOriginal(from, to, message);
    }

    private NotationException ErrorInOriginal(int from, int to, string message)
    {
        string quoted = Regex.Replace(_original[from..to], @"[\s\p{C}]+", " ");
        return new(message.Replace("{0}", $"'{quoted}'"), from, to - from);
    }

    private static string Spell(string lexeme, ref int openScripts)
    {
        // The braces of a subscript or an exponent only group it; any others are brackets.
        openScripts += lexeme is "_{" or "^{" ? 1 : 0;
        if (lexeme == "}" && openScripts > 0)
        {
            openScripts--;
            return "";
        }

        return Spellings.TryGetValue(lexeme, out string? plain) ? plain
            : lexeme == "_{" || char.IsWhiteSpace(lexeme[0]) ? ""
            : lexeme.TrimStart('\\');
    }
}
