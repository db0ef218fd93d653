using System.Text.Json;

namespace DueDateKernel.Files.Reading.Json;

/// <summary>Reads one answer. Other programs and later releases add fields, so an unknown one is only a notice.</summary>
internal sealed class JsonAnswerReader(JsonSlice slice, ReadOptions options)
{
    private static readonly string[] Fields =
    [
        "jobs", "parameters", "objective", "lowerBound", "status",
        "error", "problem", "class", "method", "optimalQ", "unit", "front",
    ];

    private static readonly string[] RowFields = ["id", "start", "completion", "due", "earliness", "tardiness", "pieces"];
    private static readonly string[] ParameterFields = ["d", "k", "q", "c"];

    private readonly Answer _answer = new(slice.LineOf(0));

    public Answer Read()
    {
        JsonCursor cursor = new(slice);
        try
        {
            cursor.Require(cursor.Token == JsonTokenType.StartObject, "An answer in { }");
            if (!cursor.Has("jobs"))
            {
                throw new InputException(
                    Fault.MissingValue, cursor.Has("error") ? "This is an error, not an answer." : "The answer has no 'jobs'.");
            }

            for (int seen = 0; cursor.NextField(Fields, ref seen, out int field, Ignore);)
            {
                ReadField(ref cursor, cursor.IsNull ? "" : Fields[field]);
            }

            return _answer;
        }
        catch (InputException error) when (error.Place is null)
        {
            throw error.At(cursor.Place);
        }
    }

    private void Ignore(string name) =>
        options.Notice(new(slice.Origin.File), $"The field {InputException.Quote(name)} is not checked.");

    private void ReadField(ref JsonCursor cursor, string name)
    {
        switch (name)
        {
            case "jobs":
                cursor.Require(cursor.Token == JsonTokenType.StartArray, "A list of jobs");
                Limits.Check(cursor.CountItems(), Limits.Jobs, "jobs");
                while (cursor.NextItem())
                {
                    _answer.Jobs.Add(ReadRow(ref cursor));
                }

                break;
            case "parameters":
                cursor.Require(cursor.Token == JsonTokenType.StartObject, "An object of parameters");
                for (int seen = 0; cursor.NextField(ParameterFields, ref seen, out int field);)
                {
                    _answer.Parameters[ParameterFields[field]] = Number(cursor);
                }

                break;
            case "objective":
                _answer.Objective = Number(cursor);
                break;
            case "lowerBound":
                _answer.LowerBound = Number(cursor);
                break;
            case "status":
                _answer.Status = Spelling.Parse<SolveStatus>(cursor.Text("A status"));
                break;
            default:
                cursor.Skip();
                break;
        }
    }

    private AnswerRow ReadRow(ref JsonCursor cursor)
    {
        cursor.Require(cursor.Token == JsonTokenType.StartObject, "A job in { }");
        int offset = cursor.Offset;
        string? id = null;
        List<(Rational Start, Rational End)>? pieces = null;
        Rational? start = null, completion = null, due = null, earliness = null, tardiness = null;
        for (int seen = 0; cursor.NextField(RowFields, ref seen, out int field, Ignore);)
        {
            _ = RowFields[field] switch
            {
                _ when cursor.IsNull => null,
                "id" => id = cursor.Text(),
                "start" => start = Number(cursor),
                "completion" => completion = Number(cursor),
                "due" => due = Number(cursor),
                "earliness" => earliness = Number(cursor),
                "tardiness" => tardiness = Number(cursor),
                _ => (object?)(pieces = ReadPieces(ref cursor)),
            };
        }

        return id is not null && (start ?? pieces?[0].Start) is { } first && (completion ?? pieces?[^1].End) is { } last
            ? new(new(id, first, last) { Due = due, Pieces = pieces }, earliness, tardiness)
            : throw new InputException(
                Fault.MissingValue, "A job of an answer needs 'id', 'start' and 'completion'.", slice.PlaceOf(offset));
    }

    private List<(Rational, Rational)>? ReadPieces(ref JsonCursor cursor)
    {
        cursor.Require(cursor.Token == JsonTokenType.StartArray, "A list of pieces");
        List<(Rational, Rational)> pieces = [];
        while (cursor.NextItem())
        {
            if (cursor.Token != JsonTokenType.StartArray || cursor.CountItems() != 2)
            {
                throw new InputException(Fault.InvalidValue, "A piece is a pair [start, end].");
            }

            cursor.NextItem();
            Rational start = Number(cursor);
            cursor.NextItem();
            pieces.Add((start, Number(cursor)));
            cursor.NextItem();
        }

        return pieces.Count > 0 ? pieces : null;
    }

    private Rational Number(in JsonCursor cursor)
    {
        _answer.MayBeRounded |= cursor.Token == JsonTokenType.Number;
        return NumberText.Parse<Rational>(cursor.Text("A number"), Limits.AnswerDigits);
    }
}
