using DueDateKernel.Files.Solving;

namespace DueDateKernel.Files.Reporting;

/// <summary>The answer for a person: the quote first, then the jobs.</summary>
internal sealed class TableReport<T>(Stream stream) : IReport<SolvedRequest<T>>
    where T : struct, INumber<T>
{
    private readonly TableWriter _table = new(stream);

    public void Write(SolvedRequest<T> answer, long? number)
    {
        _table.WriteFacts([TableWriter.Heading(answer.Request.Group, number), .. new Summary<T>(answer).Facts]);
        _table.WriteJobs(answer);
        if (answer.Front is { } front)
        {
            _table.WriteRows(">><<", ["q", "Earliness cost", "Last job", ""], front.Count, "point", index =>
            [
                Figures.Short(front[index].Q), Figures.Short(front[index].Earliness), answer.Problem.IdOf(front[index].LastJob),
                front[index].Q == answer.Plan.Parameters.Q ? "<- quoted" : "",
            ]);
        }

        _table.Flush();
    }

    public void Dispose() => _table.Dispose();
}
