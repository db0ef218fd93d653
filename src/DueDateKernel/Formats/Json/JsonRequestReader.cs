using System.Text.Json;

namespace DueDateKernel.Formats;

/// <summary>Reads one request: an object with settings and jobs, or only the list of jobs.</summary>
/// <param name="slice">The request.</param>
/// <param name="overrides">
/// Options, which replace the request's settings, and closed days from a file, which add to them. Only those of time are used
/// here, since the jobs cannot be read without them.
/// </param>
/// <param name="notice">Receives what the user should know, but which is no error.</param>
internal sealed class JsonRequestReader<T>(JsonSlice slice, IReadOnlyList<StatedSetting> overrides, Action<string>? notice)
    where T : struct, INumber<T>
{
    private readonly List<StatedSetting> _stated = [];
    private RequestNames _names = RequestNames.Standard;
    private int[] _jobOffsets = [];
    private long _arcs;
    private long _machineIds;

    /// <summary>What may have been misread in the settings of time. It is known after <see cref="Read"/>.</summary>
    public IEnumerable<PlanWarning> Doubts { get; private set; } = [];

    public Place PlaceOfJob(int job) => slice.LineOf(_jobOffsets[job]);

    public Problem<T> Read()
    {
        JsonCursor cursor = new(slice);
        try
        {
            // The calendar may stand after the jobs, whose dates need it.
            JsonCursor machines = default, setups = default;
            cursor = cursor.Token == JsonTokenType.StartArray ? cursor : ReadSettings(ref cursor, ref machines, ref setups);
            CalendarSettings calendar = new([.. _stated.Where(setting => !IsReplaced(setting)), .. overrides]);
            TimeScale scale = new(calendar.Unit, calendar);
            Doubts = scale.Doubts;
            Problem<T> problem = _stated.Aggregate(new Problem<T> { Jobs = [] }, (sofar, setting) => setting.ApplyTo(sofar));
            return scale.Finish(problem with
            {
                Jobs = ReadJobs(ref cursor, scale),
                Machines = JsonShop.ReadMachines<T>(machines, scale),
                Setups = JsonShop.ReadSetups<T>(setups, scale),
            });
        }
        catch (InputException error) when (error.Place is null)
        {
            throw error.At(cursor.Place);
        }
    }

    /// <returns>A cursor at the jobs.</returns>
    private JsonCursor ReadSettings(scoped ref JsonCursor cursor, scoped ref JsonCursor machines, scoped ref JsonCursor setups)
    {
        cursor.Require(cursor.Token == JsonTokenType.StartObject, "A request in { }");
        _names = cursor.OpensInPascalCase && cursor.Has(RequestNames.Release1.Request[^1]) ? RequestNames.Release1 : _names;
        JsonCursor jobs = default;
        for (int seen = 0; cursor.NextField(_names.Request, ref seen, out int field);)
        {
            if (field - Settings.All.Count is >= 0 and int part)
            {
                (part == 0 ? ref machines : ref part == 1 ? ref setups : ref jobs) = cursor;
                cursor.Skip();
            }
            else if (Settings.All[field] is var setting && !IsLeftOut(cursor, setting.Name, HasDefault(setting)))
            {
                ReadSetting(ref cursor, setting);
            }
        }

        return jobs.Token != JsonTokenType.None
            ? jobs
            : throw new InputException(Fault.MissingValue, "The request has no 'jobs'.", slice.LineOf(0));
    }

    private bool IsReplaced(StatedSetting setting) => overrides.Any(other => other.Id == setting.Id && other.Place is null);

    private static bool HasDefault(SettingInfo setting) => !setting.IsOfCalendar && setting.Default is not null;

    private void ReadSetting(ref JsonCursor cursor, SettingInfo setting)
    {
        try
        {
            bool isList = setting.Kind == ValueKind.List;
            cursor.Require(!isList || cursor.Token == JsonTokenType.StartArray, "A list");
            for (bool more = !isList || cursor.NextItem(); more; more = isList && cursor.NextItem())
            {
                _stated.Add(new(setting.Id, TextOf(cursor, setting), cursor.Place));
            }
        }
        catch (InputException error)
        {
            throw error.At(cursor.Place, setting.Name);
        }
    }

    private static string TextOf(in JsonCursor cursor, SettingInfo setting)
    {
        if (setting.Kind == ValueKind.Switch)
        {
            cursor.Require(cursor.Token is JsonTokenType.True or JsonTokenType.False, "true or false");
            return cursor.Token == JsonTokenType.True ? bool.TrueString : bool.FalseString;
        }

        // Without a converter of ours, the serializer wrote a choice as its place in the list.
        string text = cursor.Text($"The {(setting.Kind.IsNumber() ? "number" : setting.Name)}");
        return cursor.Token == JsonTokenType.Number && byte.TryParse(text, out byte index) && index < setting.Choices.Count
            ? setting.Choices[index].Name
            : text;
    }

    // Some programs write null for a field that is not set, but others for a number that went wrong.
    private bool IsLeftOut(in JsonCursor cursor, string name, bool hasDefault)
    {
        if (cursor.IsNull && hasDefault && _names == RequestNames.Standard)
        {
            notice?.Invoke($"'{name}' is null, so it takes its default.");
        }

        return cursor.IsNull;
    }

    private JobTable<T> ReadJobs(ref JsonCursor cursor, TimeScale scale)
    {
        cursor.Require(cursor.Token == JsonTokenType.StartArray, "A list of jobs");
        int count = cursor.CountItems(Limits.Jobs, "jobs");
        JobTable<T> jobs = new(count);
        _jobOffsets = new int[count];
        while (cursor.NextItem())
        {
            _jobOffsets[jobs.Count] = cursor.Offset;
            ReadJob(ref cursor, jobs, scale);
        }

        return jobs;
    }

    private void ReadJob(ref JsonCursor cursor, JobTable<T> jobs, TimeScale scale)
    {
        int job = jobs.Add();
        JsonCursor start = cursor;
        JobFieldInfo field = JobField.Duration.Info();
        try
        {
            if (cursor.Token != JsonTokenType.StartObject)
            {
                ReadNumber(cursor, field, jobs, scale);
                return;
            }

            for (int seen = 0; cursor.NextField(_names.Job, ref seen, out int next);)
            {
                field = JobFields.All[next];
                bool hasDefault = field.Kind.IsNumber() && field.Fallback is not null;
                if (field.Id == JobField.Duration || !IsLeftOut(cursor, field.Name, hasDefault))
                {
                    ReadField(ref cursor, field, jobs, scale);
                }
            }
        }
        catch (InputException error) when (error.Place is null)
        {
            throw error.At(cursor.Place, field.Id.Of(jobs.IdOf(job) ?? start.TextOf(JobField.Id.Name()), job));
        }

        if (jobs.IsGiven(JobField.Duration) is not [.., true])
        {
            throw new InputException(
                Fault.MissingValue, $"The {JobField.Duration.Of(jobs.IdOf(job), job)} is missing.", start.Place);
        }
    }

    private void ReadField(ref JsonCursor cursor, JobFieldInfo field, JobTable<T> jobs, TimeScale scale)
    {
        if (field.Kind == ValueKind.Text)
        {
            jobs.SetText(jobs.Count - 1, field.Id, cursor.Text() is { Length: > 0 } text ? text : null);
        }
        else if (field.Kind == ValueKind.List)
        {
            jobs.SetList(jobs.Count - 1, field.Id, ReadIds(ref cursor, field.Id));
        }
        else
        {
            ReadNumber(cursor, field, jobs, scale);
        }
    }

    private static void ReadNumber(in JsonCursor cursor, JobFieldInfo field, JobTable<T> jobs, TimeScale scale)
    {
        string text = cursor.Text("A number");
        if (field.Kind.MayBeDate() && cursor.Token == JsonTokenType.String && When.TryParse(text, out When date))
        {
            jobs.Set(jobs.Count - 1, field.Id, scale.Date<T>(date, field.Id), date);
            return;
        }

        T value = field.Kind.IsTime() ? scale.Time<T>(text) : NumberText.Parse<T>(text);
        jobs.Set(jobs.Count - 1, field.Id, field.Id.InRange(value, text));
    }

    private string[] ReadIds(ref JsonCursor cursor, JobField field)
    {
        cursor.Require(cursor.Token == JsonTokenType.StartArray, "A list of ids");
        int count = cursor.CountItems();
        bool areArcs = field == JobField.After;
        Limits.Check((areArcs ? ref _arcs : ref _machineIds) += count, Limits.Arcs, areArcs ? "arcs" : "machines in jobs' lists");
        string[] ids = count == 0 ? [] : new string[count];
        for (int index = 0; cursor.NextItem(); index++)
        {
            ids[index] = cursor.Text("An id");
        }

        return ids;
    }
}
