using System.Text.Json;

namespace DueDateKernel.Formats;

/// <summary>
/// Writes the answer of a quote. The parts stand alone, so that a report can add fields and flush between jobs.
/// </summary>
internal static class JsonQuoteWriter
{
    public static void Write<T>(Utf8JsonWriter json, QuotedBook<T> book)
        where T : struct, INumber<T>
    {
        json.WriteStartObject();
        WriteHead(json, book);
        JsonPlanWriter.WriteWarnings(json, book.Warnings);
        json.WriteStartArray(RequestNames.Jobs);
        for (int position = 0; position < book.Jobs.Count; position++)
        {
            json.WriteStartObject();
            WriteJob(json, book, position);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    /// <summary>Writes all but the jobs into the open object.</summary>
    public static void WriteHead<T>(Utf8JsonWriter json, QuotedBook<T> book)
        where T : struct, INumber<T>
    {
        json.WriteString("status", Spelling.Of(book.Status));
        if (book.Unit is { } unit)
        {
            json.WriteString("unit", Spelling.Of(unit));
        }
    }

    /// <summary>Writes the fields of the job at a position into the open object.</summary>
    public static void WriteJob<T>(Utf8JsonWriter json, QuotedBook<T> book, int position)
        where T : struct, INumber<T>
    {
        JsonPlanWriter.WriteJob(json, book.Jobs[position]);
        if (book.QuoteAt(position) is not { } quote)
        {
            return;
        }

        json.WriteFigure<T>("earliest", quote.Earliest);
        json.WriteDate("earliestAt"u8, book.Calendar?.ToEnd(quote.Earliest));
        if (quote.LimitedBy is { } limit)
        {
            json.WriteString("limitedBy", limit);
        }
    }
}
