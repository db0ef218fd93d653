using System.Text.Json;

namespace DueDateKernel.Files.Reading.Json;

/// <summary>Reads one request: an object with settings and jobs, or only the list of jobs.</summary>
internal sealed class JsonRequestReader<T>(JsonSlice slice, ReadOptions options)
    where T : struct, INumber<T>
{
    private static readonly string[] Fields = [.. Setting.All.Select(setting => setting.Name), "jobs"];

    private readonly TimeScale _scale = new(options.Unit);
    private int[] _jobOffsets = [];
    private long _arcs;

    public Request<T> Read(bool isOneOfMany)
    {
        JsonCursor cursor = new(slice);
        try
        {
            Problem<T> problem = cursor.Token == JsonTokenType.StartArray
                ? new() { Jobs = ReadJobs(ref cursor) }
                : ReadProblem(ref cursor);
            Place place = isOneOfMany ? slice.LineOf(0) : new(slice.Origin.File);
            return new(problem, place, job => slice.LineOf(_jobOffsets[job]), _scale.Unit);
        }
        catch (InputException error) when (error.Place is null)
        {
            throw error.At(cursor.Place);
        }
    }

    private static Problem<T> ReadSetting(in JsonCursor cursor, Setting setting, Problem<T> problem)
    {
        try
        {
            bool isBoolean = cursor.Token is JsonTokenType.True or JsonTokenType.False;
            cursor.Require(isBoolean || !setting.IsSwitch, "true or false");
            return setting.Apply(problem, setting.IsSwitch ? cursor.Token.ToString() : cursor.Text($"The {setting.Value}"));
        }
        catch (InputException error) when (error.Place is null)
        {
            throw error.At(cursor.Place, setting.Name);
        }
    }

    // Some programs write null for a field that is not set, but others for a number that went wrong.
    private bool IsLeftOut(in JsonCursor cursor, string name)
    {
        if (cursor.IsNull && name is not ("eta" or "id" or "after" or "due"))
        {
            options.Notice(new(slice.Origin.File), $"'{name}' is null, so it takes its default.");
        }

        return cursor.IsNull;
    }

    private Problem<T> ReadProblem(ref JsonCursor cursor)
    {
        cursor.Require(cursor.Token == JsonTokenType.StartObject, "A request in { }");
        Problem<T> problem = new() { Jobs = [] };
        Job<T>[]? jobs = null;
        for (int seen = 0; cursor.NextField(Fields, ref seen, out int field);)
        {
            if (field == Setting.All.Count)
            {
                jobs = ReadJobs(ref cursor);
            }
            else if (!IsLeftOut(cursor, Fields[field]))
            {
                problem = ReadSetting(cursor, Setting.All[field], problem);
            }
        }

        return jobs is not null
            ? problem with { Jobs = jobs }
            : throw new InputException(Fault.MissingValue, "The request has no 'jobs'.", slice.LineOf(0));
    }

    private Job<T>[] ReadJobs(ref JsonCursor cursor)
    {
        cursor.Require(cursor.Token == JsonTokenType.StartArray, "A list of jobs");
        int count = cursor.CountItems();
        Limits.Check(count, Limits.Jobs, "jobs");
        var jobs = new Job<T>[count];
        _jobOffsets = new int[count];
        for (int index = 0; cursor.NextItem(); index++)
        {
            _jobOffsets[index] = cursor.Offset;
            jobs[index] = ReadJob(ref cursor, index);
        }

        return jobs;
    }

    private Job<T> ReadJob(ref JsonCursor cursor, int index)
    {
        JsonCursor start = cursor;
        var field = JobField.Duration;
        try
        {
            if (cursor.Token != JsonTokenType.StartObject)
            {
                return ReadField(ref cursor, field, default);
            }

            (Job<T> job, bool hasDuration) = (default, false);
            for (int seen = 0; cursor.NextField(JobFields.All, ref seen, out int next);)
            {
                field = (JobField)next;
                hasDuration |= field == JobField.Duration;
                job = field != JobField.Duration && IsLeftOut(cursor, field.Name()) ? job : ReadField(ref cursor, field, job);
            }

            return hasDuration
                ? job
                : throw new InputException(
                    Fault.MissingValue, $"The {JobField.Duration.Of(job.Id, index)} is missing.", start.Place);
        }
        catch (InputException error) when (error.Place is null)
        {
            throw error.At(cursor.Place, field.Of(start.TextOf("id"), index));
        }
    }

    private Job<T> ReadField(ref JsonCursor cursor, JobField field, Job<T> job)
    {
        if (!field.IsNumber())
        {
            return field == JobField.After
                ? job with { After = ReadPredecessors(ref cursor) }
                : job with { Id = cursor.Text() is { Length: > 0 } id ? id : null };
        }

        string text = cursor.Text("A number");
        T value = !field.IsTime() ? NumberText.Parse<T>(text)
            : text.Contains(':') ? _scale.Clock<T>(text)
            : _scale.Bare(NumberText.Parse<T>(text));
        return job.With(field, value, text);
    }

    private string[] ReadPredecessors(ref JsonCursor cursor)
    {
        cursor.Require(cursor.Token == JsonTokenType.StartArray, "A list of ids");
        int count = cursor.CountItems();
        Limits.Check(_arcs += count, Limits.Arcs, "arcs");
        string[] ids = count == 0 ? [] : new string[count];
        for (int index = 0; cursor.NextItem(); index++)
        {
            ids[index] = cursor.Text("An id");
        }

        return ids;
    }
}
