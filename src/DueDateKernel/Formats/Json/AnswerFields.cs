namespace DueDateKernel.Formats;

/// <summary>The fields of an answer and of its jobs, with what each means. The reader and the schema run on them.</summary>
internal static class AnswerFields
{
    public static IReadOnlyList<(string Name, AnswerShape Shape, string Help)> Head { get; } =
    [
        ("problem", AnswerShape.Text, "The class in three-field notation"),
        ("class", AnswerShape.Text, "The name of the class"),
        ("method", AnswerShape.Text, "How it was solved"),
        ("status", AnswerShape.Status, "Whether it is proved optimal"),
        ("objective", AnswerShape.Figure, "The cost"),
        ("lowerBound", AnswerShape.Figure, "A value that no schedule's cost is below"),
        ("tardyJobs", AnswerShape.Figure, "Under the objective tardy-jobs, how many jobs are tardy"),
        ("parameters", AnswerShape.Parameters, "The parameters that the rule has, and a chosen width w"),
        ("optimalQ", AnswerShape.Interval, "Every q from low to high is as good; a high of null has no end"),
        ("unit", AnswerShape.Text, "The unit of time, if the request has one"),
        ("warnings", AnswerShape.Messages, "Why the answer may be of no use, each with a code and a message"),
        ("group", AnswerShape.Text, "The group of a table's rows that this answers"),
        ("jobs", AnswerShape.Jobs, "The jobs, in order of completion"),
        ("front", AnswerShape.Front, "The trade-off: q, earliness and lastJob of each point, by rising q"),
        ("error", AnswerShape.Message, "In place of all else, the code and the message of a refusal"),
    ];

    public static IReadOnlyList<(string Name, AnswerShape Shape, string Help)> Job { get; } =
    [
        ("id", AnswerShape.Text, "Its name"),
        ("machine", AnswerShape.Text, "The id of its machine, if the request has machines"),
        ("dueFrom", AnswerShape.Figure, "The beginning of its window, if it has one"),
        ("due", AnswerShape.Figure, "Its due date"),
        ("start", AnswerShape.Figure, "When it first runs"),
        ("completion", AnswerShape.Figure, "When it ends"),
        ("earliness", AnswerShape.Figure, "How long before its window, or else its due date, it ends"),
        ("tardiness", AnswerShape.Figure, "How long after its due date it ends"),
        ("setup", AnswerShape.Figure, "The set-up before its start, if the request has set-ups"),
        ("startAt", AnswerShape.Date, "Its start as a date, if the request has a start"),
        ("completionAt", AnswerShape.Date, "Its completion as a date"),
        ("dueFromAt", AnswerShape.Date, "The beginning of its window as a date"),
        ("dueAt", AnswerShape.Date, "Its due date as a date"),
        ("pieces", AnswerShape.Pieces, "The start and the end of each stretch, if it is interrupted"),
        ("earliest", AnswerShape.Figure, "In a quote, the earliest date that it could be promised"),
        ("earliestAt", AnswerShape.Date, "The same as a date"),
        ("limitedBy", AnswerShape.Text, "In a quote, the promise that holds it back"),
    ];

    public static string[] HeadNames { get; } = [.. Head.Select(entry => entry.Name)];

    public static string[] JobNames { get; } = [.. Job.Select(entry => entry.Name)];
}

/// <summary>What a field of an answer holds.</summary>
internal enum AnswerShape
{
    Text,
    Figure,
    Date,
    Status,
    Parameters,
    Interval,
    Message,
    Messages,
    Jobs,
    Pieces,
    Front,
}
