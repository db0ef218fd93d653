using DueDateKernel.Files.Solving;

namespace DueDateKernel.Files.Reporting;

/// <summary>The answer for a program: one line for each request.</summary>
internal sealed class JsonReport<T>(Stream stream) : IReport<SolvedRequest<T>>
    where T : struct, INumber<T>
{
    private readonly JsonLines _lines = new(stream);

    public void Write(SolvedRequest<T> answer, long? number) => _lines.WriteLine(json =>
    {
        IReadOnlyList<ScheduledJob<T>> jobs = answer.Plan.Jobs;
        JsonLines.WriteGroup(json, answer.Request.Group);
        JsonPlanWriter.WriteHead(json, answer.Plan);
        JsonLines.WriteObjects(json, "jobs", answer.Positions(), position => JsonPlanWriter.WriteJob(json, jobs[position]));
        if (answer.Front is { } front)
        {
            JsonLines.WriteObjects(json, "front", front, point =>
            {
                json.WriteFigure<T>("q", point.Q);
                json.WriteFigure<T>("earliness", point.Earliness);
                json.WriteString("lastJob", answer.Request.IdOf(point.LastJob));
            });
        }
    });

    public void WriteError(InputException error) => _lines.WriteError(error);

    public void Dispose() => _lines.Dispose();
}
