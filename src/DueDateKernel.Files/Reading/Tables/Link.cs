using System.Text.RegularExpressions;
using static DueDateKernel.InputException;

namespace DueDateKernel.Files.Reading.Tables;

/// <summary>
/// A predecessor as project planners write it, with a type and a lag: <c>1FS</c>, <c>3SS+2 days</c>, <c>A10: FS</c>.
/// </summary>
internal sealed partial record Link(string Text, string Id, string Type, string Lag)
{
    private const string Plain = "finish-to-start";

    // In English, German, French and Russian.
    private static readonly (string Name, string Codes)[] Types =
    [
        (Plain, "FS EA FD ОН"), ("start-to-start", "SS AA DD НН"),
        ("finish-to-finish", "FF EE ОО"), ("start-to-finish", "SF AE DF НО"),
    ];

    public static Link? Parse(string text) => text.Length <= 200 && Shape.Match(text) is { Success: true } parts
        ? new(text, parts.Groups["id"].Value, parts.Groups["type"].Value.ToUpperInvariant(), parts.Groups["lag"].Value.Trim())
        : null;

    /// <summary>All that may be an id in a cell of predecessors, for use before the ids are known.</summary>
    public static IEnumerable<string> NamesIn(string cell) =>
        Separator.Split(cell).Prepend(cell).SelectMany(text => Parse(text) is { } link ? [text, link.Id] : new[] { text });

    /// <summary>Lets through only a job that must end before the other starts, with no time between them.</summary>
    public void RefuseUnlessPlain()
    {
        string type = Type == "" ? Plain : Array.Find(Types, known => known.Codes.Split(' ').Contains(Type)).Name;
        string? fault = type != Plain ? $"is a {type} link ({Type})"
            : Lag.AsSpan().ContainsAnyInRange('1', '9') ? $"has a lag of {Lag}"
            : null;
        if (fault is not null)
        {
            throw new InputException(
                Fault.InvalidValue,
                $"{Quote(Text)} {fault}. Only {Plain} links without a lag can be planned: write {Quote(Id)}.");
        }
    }

    [GeneratedRegex(@"[\s,;|\[\]""']+")]
    private static partial Regex Separator { get; }

    [GeneratedRegex(
        @"^(?<id>.+?)(([ :(\[]*(?<type>FS|SS|FF|SF|EA|AA|EE|AE|FD|DD|DF|ОН|НН|ОО|НО)"
        + @"(?<lag> ?[-+] ?[0-9][0-9.,]* ?[\p{L}%]*\??| [0-9]+)?[)\]]?)|(?<lag> ?[-+] ?[0-9][0-9.,]* ?[\p{L}%]+\??))$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Shape { get; }
}
