using System.Text.Json;

namespace DueDateKernel.Formats;

/// <summary>Writes a plan as an answer. The parts stand alone, so that a report can add fields and flush between jobs.</summary>
internal static class JsonPlanWriter
{
    // Encoded once, since a million jobs repeat them.
    private static readonly JsonEncodedText Id = JsonEncodedText.Encode("id");
    private static readonly FigureFields Times = new("due", "start", "completion", "earliness", "tardiness");

    public static void Write<T>(Utf8JsonWriter json, Plan<T> plan)
        where T : struct, INumber<T>
    {
        json.WriteStartObject();
        WriteHead(json, plan);
        json.WriteStartArray(RequestNames.Jobs);
        foreach (ScheduledJob<T> job in plan.Jobs)
        {
            json.WriteStartObject();
            WriteJob(json, job);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    /// <summary>Writes all but the jobs into the open object.</summary>
    public static void WriteHead<T>(Utf8JsonWriter json, Plan<T> plan)
        where T : struct, INumber<T>
    {
        json.WriteString("problem", plan.Class.Notation);
        json.WriteString("class", plan.Class.Name);
        json.WriteString("method", plan.Class.Method);
        json.WriteString("status", Spelling.Of(plan.Status));
        json.WriteFigure<T>("objective", plan.Objective);
        json.WriteFigure<T>("lowerBound", plan.LowerBound);
        if (plan.Class.Objective == Objective.TardyJobs)
        {
            json.WriteNumber("tardyJobs", plan.TardyJobs);
        }

        json.WriteStartObject("parameters");
        foreach (Parameter parameter in plan.ChosenParameters)
        {
            json.WriteFigure<T>(parameter.Info().Name, plan.Parameters[parameter]);
        }

        json.WriteEndObject();
        if (plan.OptimalQ is { } range)
        {
            json.WriteStartObject("optimalQ");
            json.WriteFigure<T>("low", range.Low);
            json.WriteFigure("high", range.High);
            json.WriteEndObject();
        }

        if (plan.Unit is { } unit)
        {
            json.WriteString("unit", Spelling.Of(unit));
        }

        WriteWarnings(json, plan.Warnings);
    }

    /// <summary>Writes the fields of a job into the open object.</summary>
    public static void WriteJob<T>(Utf8JsonWriter json, in ScheduledJob<T> job)
        where T : struct, INumber<T>
    {
        json.WriteString(Id, job.Id);
        if (job.Machine is { } machine)
        {
            json.WriteString("machine"u8, machine);
        }

        if (job.DueFrom is not null)
        {
            json.WriteFigure("dueFrom", job.DueFrom);
        }

        Times.Write(json, job.Due, job.Start, job.Completion, job.Earliness, job.Tardiness);
        if (job.Setup is not null)
        {
            json.WriteFigure("setup", job.Setup);
        }

        json.WriteDate("startAt"u8, job.StartAt);
        json.WriteDate("completionAt"u8, job.CompletionAt);
        json.WriteDate("dueFromAt"u8, job.DueFromAt);
        json.WriteDate("dueAt"u8, job.DueAt);
        if (job.Pieces is { } pieces)
        {
            json.WritePropertyName("pieces");
            PiecesConverter.Write(json, pieces);
        }
    }

    public static void WriteWarnings(Utf8JsonWriter json, IReadOnlyList<PlanWarning> warnings)
    {
        if (warnings.Count == 0)
        {
            return;
        }

        json.WriteStartArray("warnings");
        foreach (PlanWarning warning in warnings)
        {
            json.WriteStartObject();
            json.WriteString("code", Spelling.Of(warning.Code));
            json.WriteString("message", warning.Message);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
