using DueDateKernel.Files.Sheets;
using DueDateKernel.Files.Solving;

namespace DueDateKernel.Files.Reporting;

/// <summary>A workbook with a sheet of the jobs, one of what the table says above them, and any machines or front.</summary>
/// <param name="stream">Where to write.</param>
/// <param name="factsOf">What is said of an answer.</param>
/// <param name="notice">Hears what a workbook cannot hold.</param>
internal sealed class WorkbookReport<T, TAnswer>(
    Stream stream, Func<TAnswer, IEnumerable<(string Label, string? Value)>> factsOf, Action<Place, string> notice)
    : IReport<TAnswer>
    where T : struct, INumber<T>
    where TAnswer : AnsweredRequest<T>
{
    // Each sheet must be whole before the next begins.
    private readonly List<(TAnswer Answer, long? Number)> _answers = [];

    public void Write(TAnswer answer, long? number) => _answers.Add((answer, number));

    public void Finish()
    {
        using WorkbookWriter workbook = new(stream);
        WorkbookSheetWriter<T> cells = new(workbook, "Plan");
        PlanSheet<T> jobs = new(cells, notice), fronts = new(new WorkbookSheetWriter<T>(workbook, "Front"), notice);
        _answers.ForEach(entry => jobs.Expect(entry.Answer));
        _answers.ForEach(entry => jobs.WriteJobs(entry.Answer, entry.Number));

        workbook.StartSheet("Summary", 12, 100);
        foreach ((string label, string? value) in _answers.SelectMany(Summary).Where(fact => fact.Value is not null))
        {
            workbook.WriteRow(label, value);
        }

        PlanSheet<T> machines = new(new WorkbookSheetWriter<T>(workbook, "Machines"), notice);
        foreach ((TAnswer answer, long? number) in _answers)
        {
            if (WorkList<T>.Of(answer) is { } lists)
            {
                machines.WriteMachines(answer, lists, number);
            }
        }

        foreach ((TAnswer answer, long? number) in _answers)
        {
            if (answer is SolvedRequest<T> { Front: { } front } solved)
            {
                fronts.WriteFront(solved, front, number);
            }
        }

        workbook.Finish();
        if (cells.HasRounded)
        {
            notice(new(_answers[0].Answer.Request.Place.File), "A workbook rounds fractions. CSV and JSON keep them exact.");
        }
    }

    // A workbook travels without what was said on standard error, so it has the warnings too.
    private IEnumerable<(string Label, string? Value)> Summary((TAnswer Answer, long? Number) entry) =>
    [
        TableWriter.Heading(entry.Answer.Request.Group, entry.Number),
        .. factsOf(entry.Answer),
        .. entry.Answer.Warnings.Select(warning => ("Warning", warning.Message)),
    ];
}
