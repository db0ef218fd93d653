using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using DueDateKernel.Files.Reading.Json;
using DueDateKernel.Files.Reading.Text;

namespace DueDateKernel.Files.Reading.Options;

/// <summary>The file of a profile: one JSON object, with its format's version and a field for each option that is set.</summary>
internal static class ProfileJson
{
    private const int Version = 1;
    private const string VersionField = "formatVersion";
    private const string SchemaField = "$schema";

    public static string Schema
    {
        get
        {
            JsonObject fields = new()
            {
                [SchemaField] = new JsonObject { ["type"] = "string" },
                [VersionField] = new JsonObject { ["description"] = "The version of this format.", ["const"] = Version },
            };
            foreach (ReadingOption option in ReadingOptions.All)
            {
                fields[option.Name] = SchemaOf(option);
            }

            return Indented(new JsonObject
            {
                [SchemaField] = "https://json-schema.org/draft/2020-12/schema",
                ["title"] = "DueDateKernel profile",
                ["type"] = "object",
                ["properties"] = fields,
                ["required"] = new JsonArray(VersionField),
                ["additionalProperties"] = false,
            });
        }
    }

    public static string Write(IEnumerable<StatedOption> stated)
    {
        JsonObject profile = new() { [VersionField] = Version };
        foreach (IGrouping<ReadingOption, string> values in stated.GroupBy(value => value.Option, value => value.Text))
        {
            profile[values.Key.Name] = values.Key.IsRepeated ? new JsonArray([.. values.Select(text => (JsonNode)text)])
                : values.Key.Value is null && bool.TryParse(values.Last(), out bool isOn) ? isOn
                : values.Last();
        }

        return Indented(profile);
    }

    public static List<StatedOption> Read(InputFile file)
    {
        JsonCursor cursor = new(JsonFile.Read(file, InputFormat.Json).Items.Select(value => value()).ToList() is [var only]
            ? only
            : throw new InputException(Fault.InvalidSyntax, "A profile is one JSON object.", file.Place));
        CheckVersion(cursor.TextOf(VersionField), file.Place);
        string[] names = [.. ReadingOptions.All.Select(option => option.Name), VersionField, SchemaField];
        (List<StatedOption> stated, HashSet<int> given) = ([], []);

        // There are more options than the cursor has bits to count them in.
        for (int seen = 0; cursor.NextField(names, ref seen, out int field); seen = 0)
        {
            if (!given.Add(field))
            {
                throw new InputException(Fault.Ambiguous, $"The field '{names[field]}' is given twice.", cursor.Place);
            }

            if (field >= ReadingOptions.All.Count || cursor.IsNull)
            {
                cursor.Skip();
            }
            else if (ReadingOptions.All[field] is { IsRepeated: true } repeated && cursor.Token == JsonTokenType.StartArray)
            {
                while (cursor.NextItem())
                {
                    stated.Add(ValueOf(repeated, cursor));
                }
            }
            else
            {
                stated.Add(ValueOf(ReadingOptions.All[field], cursor));
            }
        }

        return stated;
    }

    private static void CheckVersion(string? text, Place file)
    {
        if (!int.TryParse(text, CultureInfo.InvariantCulture, out int version) || version is < 1 or > Version)
        {
            throw new InputException(
                text is null ? Fault.MissingValue : Fault.InvalidValue,
                text is null
                    ? $"This is no profile, since it has no '{VersionField}'. 'ddk inspect --save' writes one."
                    : $"This profile has the format version {text}, and this release reads version {Version}.",
                file);
        }
    }

    private static StatedOption ValueOf(ReadingOption option, in JsonCursor cursor)
    {
        cursor.Require(option.Value is not null || cursor.Token is JsonTokenType.True or JsonTokenType.False, "True or false");
        return new(option, option.Value is null ? cursor.Token.ToString() : cursor.Text(), cursor.Place);
    }

    private static JsonObject SchemaOf(ReadingOption option) => option switch
    {
        { Value: null } => new() { ["description"] = option.Help, ["type"] = "boolean" },
        { IsRepeated: true } => new()
        {
            ["description"] = option.Help,
            ["type"] = new JsonArray("array", "string"),
            ["items"] = new JsonObject { ["type"] = "string" },
        },
        _ => new() { ["description"] = option.Help, ["type"] = new JsonArray("string", "number") },
    };

    // People read and edit it, so the + of a formula and the letters of a header stay as they are.
    private static string Indented(JsonNode node) =>
        node.ToJsonString(new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping })
        + "\n";
}
