using System.Text.Json;
using static DueDateKernel.Formats.JsonBookValues;

namespace DueDateKernel.Formats;

/// <summary>The settings of a book. The calendar and the shop have the fields of a request.</summary>
internal static class JsonBookSettings<T>
    where T : struct, INumber<T>
{
    private const string Setup = "setup", Margin = "margin", Frozen = "frozen";

    private static readonly SettingInfo[] CalendarFields = [.. Settings.All.Where(setting => setting.IsOfCalendar)];

    public delegate void FieldReader(string name, ref JsonCursor cursor);

    public static string[] Fields { get; } =
        [.. CalendarFields.Select(setting => setting.Name), RequestNames.Machines, RequestNames.Setups, Setup, Margin, Frozen];

    public static void Write(Utf8JsonWriter json, BookSettings<T> settings)
    {
        json.WriteStartObject();
        WriteFields(json, settings);
        json.WriteEndObject();
    }

    public static void WriteFields(Utf8JsonWriter json, BookSettings<T> settings)
    {
        JsonRequestWriter.WriteCalendar(json, settings.Calendar, settings.Calendar?.Unit);
        JsonShop.WriteMachines(json, settings.Machines);
        JsonShop.WriteSetups(json, settings.Setups);
        WriteUnlessZero(json, Setup, settings.Setup);
        WriteUnlessZero(json, Margin, settings.Margin);
        WriteUnlessZero(json, Frozen, settings.Frozen);
    }

    public static BookSettings<T> Read(ref JsonCursor cursor) => Read(ref cursor, Fields, readOther: null);

    /// <param name="cursor">At an object.</param>
    /// <param name="fields"><see cref="Fields"/>, and then any others that the object may have.</param>
    /// <param name="readOther">Reads those others.</param>
    public static BookSettings<T> Read(ref JsonCursor cursor, string[] fields, FieldReader? readOther)
    {
        cursor.Require(cursor.Token == JsonTokenType.StartObject, "An object in { }");
        (BookSettings<T> settings, List<StatedSetting> stated) = (new(), []);
        JsonCursor machines = default, setups = default;
        for (int seen = 0; cursor.NextField(fields, ref seen, out int field);)
        {
            switch (fields[field])
            {
                case var _ when field < CalendarFields.Length:
                    stated.AddRange(ReadSetting(ref cursor, CalendarFields[field]));
                    break;
                case RequestNames.Machines:
                    machines = cursor;
                    cursor.Skip();
                    break;
                case RequestNames.Setups:
                    setups = cursor;
                    cursor.Skip();
                    break;
                case Setup:
                    settings = settings with { Setup = cursor.Figure<T>() };
                    break;
                case Margin:
                    settings = settings with { Margin = cursor.Figure<T>() };
                    break;
                case Frozen:
                    settings = settings with { Frozen = cursor.Figure<T>() };
                    break;
                default:
                    readOther?.Invoke(fields[field], ref cursor);
                    break;
            }
        }

        CalendarSettings calendar = new(stated);
        TimeScale scale = new(calendar.Unit, calendar);
        return settings with
        {
            Calendar = stated.Count == 0 ? null
                : calendar is { HasStart: true, Unit: { } unit } ? calendar.In(unit)
                : throw new InputException(Fault.MissingValue, "The book's calendar needs both 'start' and 'unit'."),
            Machines = JsonShop.ReadMachines<T>(machines, scale),
            Setups = JsonShop.ReadSetups<T>(setups, scale),
        };
    }

    private static StatedSetting[] ReadSetting(ref JsonCursor cursor, SettingInfo setting)
    {
        StatedSetting Stated(ref JsonCursor value) => new(setting.Id, value.Text(), value.Place);
        return setting.Kind == ValueKind.List ? ReadList(ref cursor, Stated) : [Stated(ref cursor)];
    }
}
