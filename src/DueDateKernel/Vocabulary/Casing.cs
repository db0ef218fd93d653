using System.Text;

namespace DueDateKernel.Vocabulary;

/// <summary>Turns the name of a member into that of a field or an option.</summary>
internal static class Casing
{
    public static string Camel(string name) => char.ToLowerInvariant(name[0]) + name[1..];

    public static string Pascal(string name) => char.ToUpperInvariant(name[0]) + name[1..];

    public static string Kebab(string name)
    {
        StringBuilder words = new();
        for (int at = 0; at < name.Length; at++)
        {
            words.Append(at > 0 && char.IsUpper(name[at]) ? "-" : "").Append(char.ToLowerInvariant(name[at]));
        }

        return words.ToString();
    }
}
