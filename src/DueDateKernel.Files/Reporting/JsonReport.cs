using System.Text.Json;
using DueDateKernel.Files.Reading;
using DueDateKernel.Files.Solving;

namespace DueDateKernel.Files.Reporting;

/// <summary>The answer for a program: one line for each request.</summary>
internal sealed class JsonReport<T>(Stream stream) : IReport<SolvedRequest<T>>
    where T : struct, INumber<T>
{
    private readonly JsonLines _lines = new(stream);

    public void Write(SolvedRequest<T> solved, long? number) => _lines.WriteLine(json =>
    {
        WriteQuote(json, solved);
        JsonLines.WriteObjects(json, "jobs", solved.Plan.Jobs, job => WriteJob(json, job));
        if (solved.Front is { } front)
        {
            JsonLines.WriteObjects(json, "front", front, point =>
            {
                json.WriteFigure<T>("q", point.Q);
                json.WriteFigure<T>("earliness", point.Earliness);
                json.WriteString("lastJob", solved.Request.IdOf(point.LastJob));
            });
        }
    });

    public void WriteError(InputException error) => _lines.WriteError(error);

    public void Dispose() => _lines.Dispose();

    private static void WriteQuote(Utf8JsonWriter json, SolvedRequest<T> solved)
    {
        Plan<T> plan = solved.Plan;
        json.WriteString("problem", plan.Class.Notation);
        json.WriteString("class", plan.Class.Name);
        json.WriteString("method", plan.Class.Method);
        json.WriteString("status", Spelling.Of(plan.Status));
        json.WriteFigure<T>("objective", plan.Objective);
        json.WriteFigure<T>("lowerBound", plan.LowerBound);
        json.WriteStartObject("parameters");
        foreach ((string name, T value) in solved.Parameters)
        {
            json.WriteFigure<T>(name, value);
        }

        json.WriteEndObject();
        if (plan.OptimalQ is { } range)
        {
            json.WriteStartObject("optimalQ");
            json.WriteFigure<T>("low", range.Low);
            json.WriteFigure("high", range.High);
            json.WriteEndObject();
        }

        if (solved.Request.Unit is { } unit)
        {
            json.WriteString("unit", Spelling.Of(unit));
        }
    }

    private static void WriteJob(Utf8JsonWriter json, ScheduledJob<T> job)
    {
        json.WriteString("id", job.Id);
        json.WriteFigure("due", job.Due);
        json.WriteFigure<T>("start", job.Start);
        json.WriteFigure<T>("completion", job.Completion);
        json.WriteFigure<T>("earliness", job.Earliness);
        json.WriteFigure<T>("tardiness", job.Tardiness);
        if (job.Pieces is { } pieces)
        {
            json.WriteStartArray("pieces");
            foreach ((T start, T end) in pieces)
            {
                json.WriteStartArray();
                json.WriteFigure<T>(null, start);
                json.WriteFigure<T>(null, end);
                json.WriteEndArray();
            }

            json.WriteEndArray();
        }
    }
}
