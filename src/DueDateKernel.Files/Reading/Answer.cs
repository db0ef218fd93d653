namespace DueDateKernel.Files.Reading;

/// <summary>A schedule from anywhere, with whatever is claimed about it.</summary>
internal sealed class Answer(Place place)
{
    public Place Place { get; } = place;

    public List<AnswerRow> Jobs { get; } = [];

    /// <summary>The parameters that are stated, by their letters.</summary>
    public Dictionary<string, Rational> Parameters { get; } = [];

    public Rational? Objective { get; set; }

    public Rational? LowerBound { get; set; }

    public SolveStatus? Status { get; set; }

    /// <summary>Whether any value is written as a number, which may have been rounded, and not as an exact string.</summary>
    public bool MayBeRounded { get; set; }
}

/// <summary>One job of an <see cref="Answer"/>, with the earliness and tardiness that are stated for it.</summary>
internal readonly record struct AnswerRow(ScheduledJob<Rational> Job, Rational? Earliness, Rational? Tardiness);
