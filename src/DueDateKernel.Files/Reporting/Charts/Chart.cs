namespace DueDateKernel.Files.Reporting.Charts;

internal enum ChartFormat
{
    Svg,
    Html,
}

internal enum Timing
{
    Early,
    OnTime,
    Tardy,
}

/// <summary>What a chart shows: places as doubles, and figures as finished text.</summary>
internal sealed record Chart
{
    public required string Quote { get; init; }

    public required string Cost { get; init; }

    /// <summary>Lines of small print below the quote.</summary>
    public required IReadOnlyList<string> Facts { get; init; }

    public required IReadOnlyList<CostTerm> Terms { get; init; }

    /// <summary>The jobs in order of completion: all of them, or an even sample of very many.</summary>
    public required IReadOnlyList<ChartJob> Jobs { get; init; }

    public required int JobCount { get; init; }

    /// <summary>How many of all the jobs have each <see cref="Timing"/>.</summary>
    public required IReadOnlyDictionary<Timing, int> Counts { get; init; }

    public required (double Time, string Text)? CommonDue { get; init; }

    public required bool HasReleases { get; init; }

    public required string TimeLabel { get; init; }

    public required IReadOnlyList<ChartPoint> Front { get; init; }

    public bool IsSampled => Jobs.Count < JobCount;
}

/// <summary>One term of the objective, with its share of the whole and the class that paints it.</summary>
internal sealed record CostTerm(string Text, double Share, string Paint);

/// <summary>A job. <c>Number</c> is its place in the order, from 1, and <c>Details</c> are its labelled figures.</summary>
internal sealed record ChartJob(
    int Number,
    string Name,
    Timing Timing,
    (double Start, double End)[] Pieces,
    double Release,
    double Due,
    string Deviation,
    (string Label, string Value)[] Details)
{
    public double Completion => Pieces[^1].End;

    public string Paint => Timing.ToString().ToLowerInvariant();

    public string Tooltip => $"{Name}: {Deviation}"
        + string.Concat(Details.Where(detail => detail.Value != "").Select(detail => $"\n{detail.Label}: {detail.Value}"));
}

/// <summary>A point of the trade-off front.</summary>
internal sealed record ChartPoint(double Q, double Earliness, bool IsQuoted, string Tooltip);
