using System.Text.Json;

namespace DueDateKernel.Formats;

/// <summary>Reads one answer. Other programs and later releases add fields, so an unknown one is only a notice.</summary>
internal sealed class JsonAnswerReader<T>(JsonSlice slice, Action<string>? notice)
    where T : struct, INumber<T>
{
    private static readonly string[] ParameterNames = [.. RuleParameters.All.Select(parameter => parameter.Name)];

    private readonly Answer<T> _answer = new(slice.LineOf(0));

    public Answer<T> Read()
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

            for (int seen = 0; cursor.NextField(AnswerFields.HeadNames, ref seen, out int field, Ignore);)
            {
                ReadField(ref cursor, cursor.IsNull ? "" : AnswerFields.HeadNames[field]);
            }

            return _answer;
        }
        catch (InputException error) when (error.Place is null)
        {
            throw error.At(cursor.Place);
        }
    }

    private static When Date(in JsonCursor cursor) => cursor.Text("A date") is var text && When.TryParse(text, out When date)
        ? date
        : throw new InputException(
            Fault.InvalidValue, $"{InputException.Quote(text)} is not a date such as 2027-03-25T08:00:00+01:00.");

    private void Ignore(string name) => notice?.Invoke($"The field {InputException.Quote(name)} is not checked.");

    private void ReadField(ref JsonCursor cursor, string name)
    {
        switch (name)
        {
            case "jobs":
                cursor.Require(cursor.Token == JsonTokenType.StartArray, "A list of jobs");
                _answer.Jobs.Capacity = cursor.CountItems(Limits.Jobs, "jobs");
                while (cursor.NextItem())
                {
                    _answer.Jobs.Add(ReadRow(ref cursor));
                }

                return;
            case "parameters":
                cursor.Require(cursor.Token == JsonTokenType.StartObject, "An object of parameters");
                for (int seen = 0; cursor.NextField(ParameterNames, ref seen, out int field);)
                {
                    _answer.Parameters[RuleParameters.All[field].Id] = Number(cursor);
                }

                return;
            case "objective":
                _answer.Objective = Number(cursor);
                return;
            case "lowerBound":
                _answer.LowerBound = Number(cursor);
                return;
            case "tardyJobs":
                _answer.TardyJobs = cursor.Figure<T>();
                return;
            case "status":
                _answer.Status = Spelling.Parse<SolveStatus>(cursor.Text("A status"));
                return;
        }

        ReadDescription(cursor, name);
        cursor.Skip();
    }

    // No check depends on these, and another program may use their names in its own way, so what does not fit is passed over.
    private void ReadDescription(in JsonCursor cursor, string name)
    {
        string? text = cursor.Token == JsonTokenType.String ? cursor.Text() : null;
        switch (name)
        {
            case "problem":
                _answer.Notation = text;
                break;
            case "class":
                _answer.ClassName = text;
                break;
            case "method":
                _answer.Method = text;
                break;
            case "unit":
                _answer.Unit = TimeUnits.Named(text);
                break;
            case "optimalQ" when cursor.TextOf("low") is { } low:
                _answer.OptimalQ = new(
                    NumberText.ParseResult<T>(low), cursor.TextOf("high") is { } high ? NumberText.ParseResult<T>(high) : null);
                break;
            case "warnings" when cursor.Token == JsonTokenType.StartArray:
                for (JsonCursor item = cursor; item.NextItem(); item.Skip())
                {
                    if (Spelling.Find<WarningCode>(item.TextOf("code") ?? "") is { } code)
                    {
                        _answer.Warnings.Add(new(code, item.TextOf("message") ?? ""));
                    }
                }

                break;
        }
    }

    private AnswerRow<T> ReadRow(ref JsonCursor cursor)
    {
        cursor.Require(cursor.Token == JsonTokenType.StartObject, "A job in { }");
        int offset = cursor.Offset;
        AnswerRow<T> row = default;
        (string? id, T? start, T? completion) = (null, null, null);
        for (int seen = 0; cursor.NextField(AnswerFields.JobNames, ref seen, out int field, Ignore); cursor.Skip())
        {
            switch (cursor.IsNull ? "" : AnswerFields.JobNames[field])
            {
                case "id":
                    id = cursor.Text();
                    break;
                case "start":
                    start = Number(cursor);
                    break;
                case "completion":
                    completion = Number(cursor);
                    break;
                case "earliest":
                    _answer.IsQuote = true;
                    break;
                case var name:
                    row = WithField(ref cursor, name, row);
                    break;
            }
        }

        IReadOnlyList<(T Start, T End)>? pieces = row.Job.Pieces;
        return id is not null && (start ?? pieces?[0].Start) is { } first && (completion ?? pieces?[^1].End) is { } last
            ? row with { Job = row.Job with { Id = id, Start = first, Completion = last } }
            : throw new InputException(
                Fault.MissingValue, "A job of an answer needs 'id', 'start' and 'completion'.", slice.PlaceOf(offset));
    }

    // The fields that a job may leave out.
    private AnswerRow<T> WithField(ref JsonCursor cursor, string name, in AnswerRow<T> row) => name switch
    {
        "due" => row with { Job = row.Job with { Due = Number(cursor) } },
        "dueFrom" => row with { Job = row.Job with { DueFrom = Number(cursor) } },
        "machine" => row with { Job = row.Job with { Machine = cursor.Text() } },
        "setup" => row with { Job = row.Job with { Setup = Number(cursor) } },
        "pieces" => row with { Job = row.Job with { Pieces = ReadPieces(ref cursor) } },
        "earliness" => row with { Earliness = Number(cursor) },
        "tardiness" => row with { Tardiness = Number(cursor) },
        "startAt" => row with { StartAt = Date(cursor) },
        "completionAt" => row with { CompletionAt = Date(cursor) },
        "dueFromAt" => row with { DueFromAt = Date(cursor) },
        "dueAt" => row with { DueAt = Date(cursor) },
        _ => row,
    };

    private List<(T, T)>? ReadPieces(ref JsonCursor cursor)
    {
        cursor.Require(cursor.Token == JsonTokenType.StartArray, "A list of pieces");
        List<(T, T)> pieces = [];
        while (cursor.NextItem())
        {
            pieces.Add(cursor.Piece<T>());
            for (JsonCursor end = cursor; cursor.Token == JsonTokenType.StartArray && end.NextItem();)
            {
                _answer.MayBeRounded |= end.Token == JsonTokenType.Number;
            }

            cursor.Skip();
        }

        return pieces.Count > 0 ? pieces : null;
    }

    private T Number(in JsonCursor cursor)
    {
        _answer.MayBeRounded |= cursor.Token == JsonTokenType.Number;
        return cursor.Figure<T>();
    }
}
