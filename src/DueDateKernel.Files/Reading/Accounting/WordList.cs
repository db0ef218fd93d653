namespace DueDateKernel.Files.Reading.Accounting;

/// <summary>Words that mean one thing, in any case. A star stands for any letters, and an underscore for a space.</summary>
internal sealed class WordList(string words)
{
    private readonly string[] _patterns = [.. words.Split(' ').Select(word => word.Replace('_', ' '))];

    /// <summary>The runs of letters in a text, in lower case. <c>QtyDone</c> has two.</summary>
    public static List<string> WordsOf(string text)
    {
        StringBuilder spaced = new();
        for (int at = 0; at < text.Length; at++)
        {
            spaced.Append(at > 0 && char.IsUpper(text[at]) && char.IsLower(text[at - 1]) ? " " : "");
            spaced.Append(char.IsLetter(text[at]) ? char.ToLowerInvariant(text[at]) : ' ');
        }

        return [.. spaced.ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries)];
    }

    /// <summary>Whether a text is one of them, but for digits and signs, as <c>90 - Closed</c> is.</summary>
    public bool Has(string text) => Matches(string.Join(' ', WordsOf(text)));

    /// <summary>Whether any word of a text is one of them, or any two in a row are.</summary>
    public bool IsIn(string text) => WordsOf(text) is var words
        && (words.Exists(Matches) || words.Zip(words.Skip(1), (first, second) => $"{first} {second}").Any(Matches));

    private bool Matches(string word) => Array.Exists(_patterns, pattern => pattern switch
    {
        ['*', .., '*'] => word.AsSpan().IndexOf(pattern.AsSpan(1..^1)) >= 0,
        ['*', ..] => word.AsSpan().EndsWith(pattern.AsSpan(1)),
        [.., '*'] => word.AsSpan().StartsWith(pattern.AsSpan(..^1)) && !word.Contains(' '),
        _ => word == pattern,
    });
}
