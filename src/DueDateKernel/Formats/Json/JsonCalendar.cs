using System.Text.Json;

namespace DueDateKernel.Formats;

/// <summary>A calendar on its own: an object with the fields that describe one in a request.</summary>
internal static class JsonCalendar
{
    private static readonly SettingInfo[] Fields = [.. Settings.All.Where(setting => setting.IsOfCalendar)];
    private static readonly string[] Names = [.. Fields.Select(setting => setting.Name)];

    public static void Write(Utf8JsonWriter json, WorkingCalendar calendar)
    {
        json.WriteStartObject();
        JsonRequestWriter.WriteCalendar(json, calendar, calendar.Unit);
        json.WriteEndObject();
    }

    public static WorkingCalendar Read(JsonSlice slice)
    {
        JsonCursor cursor = new(slice);
        cursor.Require(cursor.Token == JsonTokenType.StartObject, "A calendar in { }");
        List<StatedSetting> stated = [];
        for (int seen = 0; cursor.NextField(Names, ref seen, out int field);)
        {
            bool isList = Fields[field].Kind == ValueKind.List;
            cursor.Require(!isList || cursor.Token == JsonTokenType.StartArray, "A list");
            for (bool more = !isList || cursor.NextItem(); more; more = isList && cursor.NextItem())
            {
                stated.Add(new(Fields[field].Id, cursor.Text(), cursor.Place));
            }
        }

        return new CalendarSettings(stated) is { HasStart: true, Unit: { } unit } settings
            ? settings.In(unit)
            : throw new InputException(Fault.MissingValue, "A calendar needs both 'start' and 'unit'.");
    }
}
