using System.Text.Json;

namespace DueDateKernel.Formats;

/// <summary>Writes a problem as a request. What is at its default is left out, but for the rule and the objective.</summary>
internal static class JsonRequestWriter
{
    public static void Write<T>(Utf8JsonWriter json, Problem<T> problem)
        where T : struct, INumber<T>
    {
        json.WriteStartObject();
        json.WriteString(Setting.Rule.Info().Name, Spelling.Of(problem.Rule));
        json.WriteString(Setting.Objective.Info().Name, Spelling.Of(problem.Objective));
        foreach (SettingInfo setting in Settings.All.Where(setting => problem.IsSet(setting.Id)))
        {
            if (setting.Kind.IsNumber())
            {
                json.WriteFigure<T>(setting.Name, problem.Number(setting.Id));
            }
            else
            {
                json.WriteBoolean(setting.Name, value: true);
            }
        }

        WriteCalendar(json, problem.Calendar, problem.Unit);
        JsonShop.WriteMachines(json, problem.Machines);
        JsonShop.WriteSetups(json, problem.Setups);
        json.WriteStartArray(RequestNames.Jobs);
        for (int job = 0; job < problem.Jobs.Count; job++)
        {
            WriteJob(json, problem.Jobs[job], problem.Jobs as JobTable<T>, job);
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    /// <summary>Writes the settings of working time into the open object.</summary>
    public static void WriteCalendar(Utf8JsonWriter json, WorkingCalendar? calendar, TimeUnit? unit)
    {
        IEnumerable<StatedSetting> settings = CalendarSettings.Of(calendar, unit);
        foreach (IGrouping<Setting, string> texts in settings.GroupBy(each => each.Id, each => each.Text))
        {
            if (texts.Key.Info().Kind == ValueKind.List)
            {
                WriteList(json, texts.Key.Info().Name, texts);
            }
            else
            {
                json.WriteString(texts.Key.Info().Name, texts.Single());
            }
        }
    }

    private static void WriteJob<T>(Utf8JsonWriter json, Job<T> job, JobTable<T>? table, int index)
        where T : struct, INumber<T>
    {
        json.WriteStartObject();
        foreach (JobFieldInfo field in JobFields.All)
        {
            if (table?.DateOf(index, field.Id) is { } date)
            {
                json.WriteString(field.Name, date.ToString());
            }
            else if (field.Kind.IsNumber() && job.Number(field.Id) is { } number)
            {
                json.WriteFigure<T>(field.Name, number);
            }
            else if (field.Kind == ValueKind.Text && job.Text(field.Id) is { } text)
            {
                json.WriteString(field.Name, text);
            }
            else if (field.Kind == ValueKind.List && job.List(field.Id) is { } ids)
            {
                WriteList(json, field.Name, ids);
            }
        }

        json.WriteEndObject();
    }

    private static void WriteList(Utf8JsonWriter json, string name, IEnumerable<string> items)
    {
        json.WriteStartArray(name);
        foreach (string item in items)
        {
            json.WriteStringValue(item);
        }

        json.WriteEndArray();
    }
}
