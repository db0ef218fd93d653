extern alias generator;

using System.Text.Json.Nodes;
using generator::DueDateKernel.Vocabulary;

namespace DueDateKernel.Generators.Tests.Docs;

/// <summary>The schemas and the tables of docs/json.md are written from the vocabulary.</summary>
public sealed class FormatReferenceTests
{
    private const string Page = "docs/json.md";

    [Fact]
    public void The_schemas_are_current()
    {
        Repository.Holds("docs/schemas/request.json", JsonSchemas.Request);
        Repository.Holds("docs/schemas/answer.json", JsonSchemas.Answer);
    }

    [Fact]
    public void The_tables_of_fields_are_current()
    {
        JsonNode answer = JsonNode.Parse(JsonSchemas.Answer)["properties"];
        string page = Repository.Read(Page);
        page = Fill(page, "settings", "meaning | default | used by", Settings.All.Select(Row));
        page = Fill(page, "job", "meaning | default", JobFields.All.Select(Row));
        page = Fill(page, "answer", "meaning", Rows(answer));
        page = Fill(page, "row", "meaning", Rows(answer["jobs"]["items"]["properties"]));
        Repository.Holds(Page, page);
    }

    private static string Row(SettingInfo setting)
    {
        string choices =
            string.Join(", ", setting.Choices.Select(choice => $"`{choice.Name}` ({choice.Help.Replace('*', '·')})"));
        string fallback = setting.Choices.Count > 0 ? $"`{setting.Choices[0].Name}`"
            : setting.Kind == ValueKind.Switch ? "false"
            : setting.Kind.IsNumber() ? $"{setting.Default}"
            : "";
        return $"`{setting.Name}` | {setting.Help}{(choices.Length > 0 ? $": {choices}" : "")} | {fallback} | {UsersOf(setting)}";
    }

    private static string Row(JobFieldInfo field) =>
        $"`{field.Name}` | {field.Help}{(field.IsForQuotes ? ", in a quote" : "")} | {field.Fallback}";

    private static string UsersOf(SettingInfo setting)
    {
        static string Some(IEnumerable<string> names, int all) =>
            names.Count() == all ? "" : string.Join(", ", names.Select(name => $"`{name}`"));

        string rules = Some(
            DueDateRules.All.Where(rule => Objectives.All.Any(each => setting.IsUsedBy(rule.Id, each.Id)))
                .Select(rule => rule.Name),
            DueDateRules.All.Length);
        string objectives = Some(
            Objectives.All.Where(each => DueDateRules.All.Any(rule => setting.IsUsedBy(rule.Id, each.Id)))
                .Select(each => each.Name),
            Objectives.All.Length);
        return setting.IsForQuotes ? "a quote" : string.Join(
            " under ", new[] { rules, objectives }.Where(part => part.Length > 0));
    }

    private static IEnumerable<string> Rows(JsonNode properties) =>
        properties.AsObject().Select(field => $"`{field.Key}` | {((string)field.Value["description"]).TrimEnd('.')}");

    private static string Fill(string page, string name, string columns, IEnumerable<string> rows)
    {
        string rule = string.Concat(columns.Split('|').Select(_ => "---|"));
        return Repository.WithPart(
            page, name, $"| field | {columns} |\n|---|{rule}\n" + string.Concat(rows.Select(row => $"| {row} |\n")));
    }
}
