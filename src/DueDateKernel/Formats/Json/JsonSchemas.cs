using System.Text.Encodings.Web;
using System.Text.Json.Nodes;
using DueDateKernel.Formats;

namespace DueDateKernel;

/// <summary>The JSON Schemas (2020-12) of the two formats, made from the tables that the readers run on.</summary>
public static class JsonSchemas
{
    private const string Fraction = @"^\s*[+-]?([0-9]+/[0-9]+|([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?)\s*$";

    /// <summary>The schema of a request, which is a <see cref="Problem{T}"/>.</summary>
    public static string Request => Document(
        "DueDateKernel request",
        Object(
            [
                .. Settings.All.Select(setting => (setting.Name, Described(OfSetting(setting), setting.Description))),
                (RequestNames.Machines, Described(OfMachines(), "The machines: a count, or a list. Default: 1.")),
                (RequestNames.Setups, Described(OfSetups(), "The set-up times, by the family before and the family after.")),
                (RequestNames.Jobs, Described(ListOf(OfJob()), "The jobs: objects, or bare durations.")),
            ],
            isClosed: true,
            RequestNames.Jobs));

    /// <summary>The schema of an answer, which is a <see cref="Plan{T}"/>, a quote or an error.</summary>
    public static string Answer
    {
        get
        {
            JsonObject schema = OfFields(AnswerFields.Head);
            schema["oneOf"] = new JsonArray(Requiring("status", "jobs"), Requiring("error"));
            return Document("DueDateKernel answer", schema);
        }
    }

    private static string Document(string title, JsonObject schema)
    {
        schema.Insert(0, "$schema", "https://json-schema.org/draft/2020-12/schema");
        schema.Insert(1, "title", title);
        return schema.ToJsonString(
            new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }) + "\n";
    }

    private static JsonObject OfSetting(SettingInfo setting)
    {
        JsonObject schema = setting.Id == Setting.DayLength ? Typed("number", "string", "null") : OfKind(setting.Kind, "null");
        if (setting.Choices.Count > 0)
        {
            schema["enum"] = Texts([.. setting.Choices.Select(choice => choice.Name), null]);
            schema["default"] = setting.Choices[0].Name;
        }
        else if (setting.Kind.IsNumber() && setting.Default is { } value)
        {
            schema["default"] = value;
        }

        return schema;
    }

    private static JsonObject OfJob()
    {
        static JsonObject OfField(JobFieldInfo field) =>
            field.Id == JobField.Duration ? OfKind(field.Kind)
            : field.Kind == ValueKind.Text ? Typed("string", "number", "null")
            : OfKind(field.Kind, "null");

        JsonObject job = Object(
            JobFields.All.Select(field => (field.Name, Described(OfField(field), $"{field.Help}."))),
            isClosed: true,
            JobField.Duration.Name());
        return new() { ["anyOf"] = new JsonArray(job, OfKind(ValueKind.Duration)) };
    }

    private static JsonObject OfMachines()
    {
        JsonObject machine = Object(
            JsonShop.MachineFields.Select(field => (field.Name, Described(
                field.Kind == ValueKind.Text ? Typed("string", "number", "null") : OfKind(field.Kind, "null"),
                $"{field.Help}."))),
            isClosed: true);
        machine["type"] = Texts(["object", "string", "number"]);
        JsonObject schema = With(Typed("integer", "string", "array", "null"), "items", machine);
        (schema["minimum"], schema["maximum"]) = (1, ShopChecks.MostMachines);
        (schema["minItems"], schema["maxItems"]) = (1, ShopChecks.MostMachines);
        return schema;
    }

    private static JsonObject OfSetups() => With(
        Typed("object", "null"),
        "additionalProperties",
        With(Typed("object"), "additionalProperties", OfKind(ValueKind.Duration, "null")));

    // A time may be text of several forms, which only the reader can judge.
    private static JsonObject OfKind(ValueKind kind, params string[] others) => kind switch
    {
        ValueKind.Number => With(With(Typed(["number", "string", .. others]), "minimum", 0), "pattern", Fraction),
        ValueKind.Duration or ValueKind.Beginning => With(Typed(["number", "string", .. others]), "minimum", 0),
        ValueKind.Deadline or ValueKind.Opening => Typed(["number", "string", .. others]),
        ValueKind.Switch => Typed(["boolean", .. others]),
        ValueKind.Choice or ValueKind.Text => Typed(["string", .. others]),
        ValueKind.List => With(Typed(["array", .. others]), "items", Typed("string", "number")),
    };

    private static JsonObject OfShape(AnswerShape shape) => shape switch
    {
        AnswerShape.Text => Typed("string"),
        AnswerShape.Figure => Figure(),
        AnswerShape.Date => With(Typed("string"), "format", "date-time"),
        AnswerShape.Status => With(Typed("string"), "enum", Texts(Spelling.All<SolveStatus>())),
        AnswerShape.Parameters => Object(RuleParameters.All.Select(parameter => (parameter.Name, Figure())), isClosed: true),
        AnswerShape.Interval => Object([("low", Figure()), ("high", Figure("null"))], isClosed: false, "low"),
        AnswerShape.Message =>
            Object([("code", Typed("string")), ("message", Typed("string"))], isClosed: false, "code", "message"),
        AnswerShape.Messages => ListOf(OfShape(AnswerShape.Message)),
        AnswerShape.Jobs => ListOf(OfFields(AnswerFields.Job, "id", "start", "completion")),
        AnswerShape.Pieces => ListOf(With(With(ListOf(Figure()), "minItems", 2), "maxItems", 2)),
        AnswerShape.Front =>
            ListOf(Object([("q", Figure()), ("earliness", Figure()), ("lastJob", Typed("string"))], isClosed: false)),
    };

    // Later releases may add fields to an answer.
    private static JsonObject OfFields(
        IEnumerable<(string Name, AnswerShape Shape, string Help)> fields, params string[] required) =>
        Object(
            fields.Select(field => (field.Name, Described(OfShape(field.Shape), $"{field.Help}."))), isClosed: false, required);

    private static JsonObject Object(
        IEnumerable<(string Name, JsonObject Schema)> fields, bool isClosed, params string[] required)
    {
        JsonObject properties = new(fields.Select(field => KeyValuePair.Create<string, JsonNode?>(field.Name, field.Schema)));
        JsonObject schema = With(Typed("object"), "properties", properties);
        schema = required.Length > 0 ? With(schema, "required", Texts(required)) : schema;
        return isClosed ? With(schema, "additionalProperties", false) : schema;
    }

    private static JsonObject Figure(params string[] others) => With(Typed(["number", "string", .. others]), "pattern", Fraction);

    private static JsonObject ListOf(JsonObject items) => With(Typed("array"), "items", items);

    private static JsonObject Typed(params string[] types) => new() { ["type"] = types is [var only] ? only : Texts(types) };

    private static JsonObject Requiring(params string[] names) => new() { ["required"] = Texts(names) };

    private static JsonObject Described(JsonObject schema, string text)
    {
        schema.Insert(0, "description", text);
        return schema;
    }

    private static JsonObject With(JsonObject schema, string keyword, JsonNode value)
    {
        schema[keyword] = value;
        return schema;
    }

    private static JsonArray Texts(IEnumerable<string?> texts) => new([.. texts.Select(text => (JsonNode?)text)]);
}
