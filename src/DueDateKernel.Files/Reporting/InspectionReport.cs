namespace DueDateKernel.Files.Reporting;

/// <summary>Writes what <c>ddk inspect</c> found: the columns, the rows left out, the notes and the open doubts.</summary>
internal static class InspectionReport
{
    private const int LongestValue = 24;

    public static void WriteTable(Stream stream, Inspection inspection)
    {
        using StreamWriter output = Utf8Text.Writer(stream);
        TextColumns.Write(output, "<<<<", [["Column", "Read as", "Unit", "Values"], .. inspection.Columns.Select(CellsOf)]);
        output.WriteLine();
        IEnumerable<string> warnings = inspection.Warnings.Select(warning => $"{warning.Message} [{Spelling.Of(warning.Code)}]");
        TextColumns.WriteFacts(
            output,
            [
                ("Jobs", inspection is { JobCount: 0, Error: not null } ? null : Figures.Short(inspection.JobCount)),
                .. inspection.RowsLeftOut.Select(rows => ("Left out", Describe(rows))),
                .. inspection.Notes.Select(note => ("Note", note)),
                .. warnings.DefaultIfEmpty(inspection.Error is null ? "none" : null).Select(warning => ("Warning", warning)),
            ]);
    }

    public static void WriteJson(Stream stream, Inspection inspection)
    {
        using JsonLines lines = new(stream);
        lines.WriteLine(json =>
        {
            void WriteTexts(string name, IEnumerable<string> texts)
            {
                json.WriteStartArray(name);
                texts.ToList().ForEach(json.WriteStringValue);
                json.WriteEndArray();
            }

            JsonLines.WriteObjects(json, "columns", inspection.Columns, column =>
            {
                json.WriteString("header", column.Header);
                json.WriteString("field", column.Field);
                json.WriteString("use", column.Use);
                json.WriteString("unit", column.Unit is { } unit ? Spelling.Of(unit) : null);
                WriteTexts("values", column.Values);
            });
            json.WriteNumber("jobs", inspection.JobCount);
            JsonLines.WriteObjects(json, "rowsLeftOut", inspection.RowsLeftOut, rows =>
            {
                json.WriteString("reason", rows.Reason);
                json.WriteNumber("count", rows.Count);
                json.WriteStartArray("lines");
                rows.Lines.ToList().ForEach(json.WriteNumberValue);
                json.WriteEndArray();
            });
            WriteTexts("notes", inspection.Notes);
            JsonPlanWriter.WriteWarnings(json, inspection.Warnings);
            if (inspection.Error is { } error)
            {
                json.WriteStartObject("error");
                json.WriteString("code", error.Code);
                json.WriteString("message", error.Message);
                json.WriteEndObject();
            }
        });
    }

    private static string[] CellsOf(InspectedColumn column) =>
    [
        column.Header,
        column.Use,
        column.Unit is { } unit ? Spelling.Of(unit) : "",
        string.Join(" | ", column.Values.Select(Shortened)),
    ];

    private static string Shortened(string value) => value.Length > LongestValue ? $"{value[..(LongestValue - 3)]}..." : value;

    private static string Describe(RowsLeftOut rows) => $"{(rows.Count == 1 ? "line" : "lines")} {string.Join(", ", rows.Lines)}"
        + $"{(rows.Count > rows.Lines.Count ? $" and {rows.Count - rows.Lines.Count} more" : "")}: {rows.Reason}.";
}
