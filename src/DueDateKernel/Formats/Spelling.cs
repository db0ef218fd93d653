namespace DueDateKernel.Formats;

/// <summary>How names are spelt in files and options.</summary>
internal static class Spelling
{
    public static string Of<TEnum>(TEnum value)
        where TEnum : struct, Enum => Casing.Kebab(value.ToString());

    public static IEnumerable<string> All<TEnum>()
        where TEnum : struct, Enum => Enum.GetValues<TEnum>().Select(Of);

    public static TEnum Parse<TEnum>(string text)
        where TEnum : struct, Enum => Find<TEnum>(text) ?? throw new InputException(
            Fault.InvalidValue, $"{InputException.Quote(text)} is not one of {string.Join(", ", All<TEnum>())}.");

    /// <summary>The member with this name, in any case and with or without its hyphens.</summary>
    public static TEnum? Find<TEnum>(string text)
        where TEnum : struct, Enum
    {
        string name = text.Trim();
        foreach (TEnum value in Enum.GetValues<TEnum>())
        {
            if (name.Equals(name.Contains('-') ? Of(value) : value.ToString(), StringComparison.OrdinalIgnoreCase))
            {
                return value;
            }
        }

        return null;
    }

    /// <summary>The candidate that the text is probably a misspelling of, if there is one.</summary>
    public static string? Nearest(string text, IEnumerable<string> candidates) => candidates
        .Where(candidate => Math.Abs(candidate.Length - text.Length) <= 3)
        .Select(candidate => (Name: candidate, Edits: EditDistance(text.ToUpperInvariant(), candidate.ToUpperInvariant())))
        .Where(match => match.Edits <= Math.Min(3, (match.Name.Length + 1) / 3))
        .OrderBy(match => match.Edits)
        .Select(match => match.Name)
        .FirstOrDefault();

    private static int EditDistance(string left, string right)
    {
        int[] row = [.. Enumerable.Range(0, right.Length + 1)];
        foreach (char letter in left)
        {
            int diagonal = row[0]++;
            for (int index = 1; index < row.Length; index++)
            {
                int replace = diagonal + (letter == right[index - 1] ? 0 : 1);
                (diagonal, row[index]) = (row[index], Math.Min(replace, Math.Min(row[index], row[index - 1]) + 1));
            }
        }

        return row[^1];
    }
}
