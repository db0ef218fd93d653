using System.Text.RegularExpressions;

namespace DueDateKernel.Generators;

/// <summary>
/// The manual's page on diagnostics, which this assembly carries. An editor shows a diagnostic's section with the message, so
/// the help needs neither a clone nor a network.
/// </summary>
internal static class HelpPage
{
    private static readonly string Page = Read();

    /// <summary>The section on a diagnostic, without its fences and the targets of its links.</summary>
    public static string On(string id)
    {
        string section = Regex.Match(Page, $@"\n## {id}\n(.*?)(\n## |$)", RegexOptions.Singleline).Groups[1].Value;
        return Regex.Replace(section, @"```.*\n|\[([^]]+)\]\([^)]+\)", "$1").Trim();
    }

    private static string Read()
    {
        using StreamReader reader = new(typeof(HelpPage).Assembly.GetManifestResourceStream("diagnostics.md"));
        return reader.ReadToEnd().Replace("\r", "");
    }
}
