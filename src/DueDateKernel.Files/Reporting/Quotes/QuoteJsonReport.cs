using DueDateKernel.Files.Solving;

namespace DueDateKernel.Files.Reporting.Quotes;

/// <summary>A quote for a program: one line for each book.</summary>
internal sealed class QuoteJsonReport<T>(Stream stream) : IReport<QuotedRequest<T>>
    where T : struct, INumber<T>
{
    private readonly JsonLines _lines = new(stream);

    public void Write(QuotedRequest<T> answer, long? number) => _lines.WriteLine(json =>
    {
        JsonLines.WriteGroup(json, answer.Request.Group);
        JsonQuoteWriter.WriteHead(json, answer.Book);
        JsonPlanWriter.WriteWarnings(json, answer.Warnings);
        JsonLines.WriteObjects(
            json, "jobs", answer.Positions(), position => JsonQuoteWriter.WriteJob(json, answer.Book, position));
    });

    public void WriteError(InputException error) => _lines.WriteError(error);

    public void Dispose() => _lines.Dispose();
}
