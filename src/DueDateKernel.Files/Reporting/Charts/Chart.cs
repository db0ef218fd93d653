namespace DueDateKernel.Files.Reporting.Charts;

internal enum ChartFormat
{
    Svg,
    Html,
}

/// <summary>What a chart shows: places as doubles, and figures as finished text.</summary>
/// <param name="Headline">What stands above the jobs.</param>
/// <param name="Jobs">The jobs in order of completion: all of them, or an even sample of very many.</param>
/// <param name="Time">What the places in time stand for.</param>
internal sealed record Chart(Headline Headline, IReadOnlyList<ChartJob> Jobs, ChartTime Time)
{
    /// <summary>How many of all the jobs have each <see cref="Timing"/>.</summary>
    public required IReadOnlyDictionary<Timing, int> Counts { get; init; }

    public required bool HasReleases { get; init; }

    /// <summary>The group of a sheet that the jobs are, if it is split into groups.</summary>
    public string? Group { get; init; }

    /// <summary>The due date that all jobs share, which is the end of their window if they have one.</summary>
    public (double Time, string Text)? CommonDue { get; init; }

    /// <summary>The beginning of the window that all jobs share.</summary>
    public double? CommonDueFrom { get; init; }

    /// <summary>The machines, if there are several or there are set-ups.</summary>
    public IReadOnlyList<ChartLane> Lanes { get; init; } = [];

    public IReadOnlyList<ChartPoint> Front { get; init; } = [];

    public int JobCount => Counts.Values.Sum();

    public bool IsSampled => Jobs.Count < JobCount;

    public bool HasNamedRows => Jobs.Count <= RowsPanel.MostJobs;

    /// <summary>Whether a job's due date needs a mark of its own.</summary>
    public bool HasOwnDue(ChartJob job) => job.Due != CommonDue?.Time || job.DueFrom != CommonDueFrom;
}

/// <summary>The quote in large type, the words that follow it, and lines of small print.</summary>
internal sealed record Headline(string Caption, string Figure, string Lead, IReadOnlyList<string> Facts)
{
    public IReadOnlyList<string> Warnings { get; init; } = [];

    public string? Cost { get; init; }

    public IReadOnlyList<CostShare> Shares { get; init; } = [];

    public string Sentence => $"{Caption}: {Figure}{(Lead == "" ? "" : ", ")}{Lead}.{(Cost is null ? "" : $" Cost: {Cost}.")}";
}

/// <summary>One term of the objective, with its share of the whole and the class that paints it.</summary>
internal sealed record CostShare(string Text, double Share, string Paint);

/// <summary>A job. <c>Number</c> is its place in the order, from 1, and <c>Details</c> are its labelled figures.</summary>
internal sealed record ChartJob(
    int Number,
    JobName Name,
    Timing Timing,
    (double Start, double End)[] Pieces,
    double? Release,
    double Due,
    string Deviation,
    (string Label, string Value)[] Details)
{
    /// <summary>The numbers of its predecessors, on a chart with named rows.</summary>
    public IReadOnlyList<int> After { get; init; } = [];

    /// <summary>The index of its machine.</summary>
    public int Lane { get; init; }

    public (double Start, double End)? Setup { get; init; }

    /// <summary>The beginning of its due window, if that has a width.</summary>
    public double? DueFrom { get; init; }

    /// <summary>Whether it has just been quoted.</summary>
    public bool IsNew { get; init; }

    public string LongName { get; } = Name.Within(ChartJobs.MostNameCells);

    /// <summary>When its machine turns to it.</summary>
    public double Beginning => Setup?.Start ?? Pieces[0].Start;

    /// <summary>The date from which its earliness or its tardiness counts.</summary>
    public double Target => Timing == Timing.Early ? DueFrom ?? Due : Due;

    public double Completion => Pieces[^1].End;

    public string Paint => Timing.ToString().ToLowerInvariant();

    public string Tooltip => $"{LongName}: {Deviation}"
        + string.Concat(Details.Where(detail => detail.Value != "").Select(detail => $"\n{detail.Label}: {detail.Value}"));
}

/// <summary>A point of the trade-off front.</summary>
internal sealed record ChartPoint(double Q, double Earliness, bool IsQuoted, string Tooltip);
