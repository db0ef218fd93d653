namespace DueDateKernel.Vocabulary;

/// <summary>One row of <see cref="JobFields"/>.</summary>
/// <param name="Id">The field.</param>
/// <param name="Kind">What it holds.</param>
/// <param name="Help">What it means, without a full stop.</param>
internal sealed record JobFieldInfo(JobField Id, ValueKind Kind, string Help)
{
    /// <summary>Its name in JSON, which is also a header of its column.</summary>
    public string Name { get; } = Casing.Camel(Id.ToString());

    /// <summary>What a sentence calls it.</summary>
    public string Noun { get => field ?? Name; init; }

    /// <summary>The setting in whose place it stands for one job. It is used wherever that is.</summary>
    public Setting? Overrides { get; init; }

    /// <summary>In words, what a job without it gets, if it gets anything.</summary>
    public string? Fallback { get => field ?? (Overrides is null ? null : "that of the request"); init; }

    /// <summary>Whether only a quote against promises uses it.</summary>
    public bool IsForQuotes { get; init; }

    /// <summary>Whether it says where and after which set-up the job runs. A solver gets it with the shop.</summary>
    public bool IsOfShop { get; init; }
}
