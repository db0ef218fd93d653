namespace DueDateKernel.Files;

/// <summary>The forms in which <see cref="PlanWriter"/> writes a plan. For JSON, use <c>JsonSerializer</c>.</summary>
public enum PlanFormat
{
    /// <summary>Plain text for a person: the quote, then the jobs. Of more than 1,000 jobs it shows both ends.</summary>
    Table,

    /// <summary>One row for each job, with every digit.</summary>
    Csv,

    /// <summary>An Excel workbook with real number and date cells.</summary>
    Xlsx,

    /// <summary>A chart.</summary>
    Svg,

    /// <summary>A page with the chart and a table of the jobs. It has no script and loads nothing.</summary>
    Html,
}
