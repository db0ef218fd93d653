namespace DueDateKernel.Files.Reporting.Charts;

/// <summary>Draws each answer, and writes the charts in one file at the end.</summary>
internal sealed class ChartReport<TAnswer>(Stream stream, ChartFormat format, Func<TAnswer, Chart> draw) : IReport<TAnswer>
{
    private readonly List<Chart> _charts = [];

    public void Write(TAnswer answer, long? number) => _charts.Add(draw(answer));

    public void Finish() => ChartWriter.Write(stream, format, _charts);
}
