namespace DueDateKernel.Comparisons;

/// <summary>Prints a Markdown table row by row, so that a long run shows its progress.</summary>
internal static class Table
{
    public static void Header(params string[] names)
    {
        Row(names);
        Row([.. names.Select(_ => "---")]);
    }

    public static void Row(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");

    /// <summary>The names that were asked for, or all of them.</summary>
    public static string[] Choose(string[] asked, string[] all) => asked.Except(all).FirstOrDefault() is { } unknown
        ? throw new ArgumentException($"{unknown} is not one of {string.Join(", ", all)}.")
        : asked.Length > 0 ? asked : all;
}
