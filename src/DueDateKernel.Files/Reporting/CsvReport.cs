using DueDateKernel.Files.Solving;

namespace DueDateKernel.Files.Reporting;

/// <summary>One row for each job, or for each point of the front when that is asked for: a CSV file holds one table.</summary>
internal sealed class CsvReport<T> : IReport<AnsweredRequest<T>>
    where T : struct, INumber<T>
{
    private readonly CsvSheetWriter<T> _csv;
    private readonly PlanSheet<T> _sheet;
    private readonly Action<Place, string> _notice;

    public CsvReport(Stream stream, char separator, Action<Place, string> notice)
    {
        (_csv, _notice) = (new(stream, separator), notice);
        _sheet = new(_csv, notice);
    }

    public void Write(AnsweredRequest<T> answer, long? number)
    {
        if (answer is SolvedRequest<T> { Front: { } front } withFront)
        {
            _sheet.WriteFront(withFront, front, number);
        }
        else
        {
            _sheet.WriteJobs(answer, number);
        }

        _csv.Flush();
        if (answer is SolvedRequest<T> { Problem.CountsLateJobs: true, Plan.TardyJobs: > 0 and int late })
        {
            _notice(answer.Request.Place, $"Late: {Figures.Late(late, answer.Count)}.");
        }

        if (answer is SolvedRequest<T> { Plan.Status: not SolveStatus.Optimal } solved)
        {
            string status = new Summary<T>(solved).Status;
            _notice(answer.Request.Place, $"The cost is {Figures.Short(solved.Plan.Objective)}, {status}.");
        }

        if (_csv.FirstFraction is { } fraction)
        {
            _notice(
                new(answer.Request.Place.File),
                $"A spreadsheet may take a fraction such as {SafeText.Shortened(fraction, 30)} for a date. "
                + "Import those columns as text, or write an .xlsx file.");
        }
    }
}
