using DueDateKernel.Files.Reading.Formulas;

namespace DueDateKernel.Files.Reading.Tables;

/// <summary>One cell of a header row.</summary>
/// <param name="Header">Its text.</param>
/// <param name="Index">Its place in the row, from 0.</param>
/// <param name="Field">The field that it names, if any.</param>
/// <param name="Rank">How surely it names that field: the lowest rank wins.</param>
internal sealed record Column(string Header, int Index, JobField? Field = null, int Rank = 0)
{
    /// <summary>The rank of a column that an option names.</summary>
    public const int Chosen = -1;

    public ValueKind Kind { get; private init; } = KindOf(Field);

    /// <summary>Whether the user leaves it out.</summary>
    public bool IsIgnored => this is { Field: null, Role: null, Rank: Chosen };

    /// <summary>How its values are worked out, if it is none of the table's own. Its index is its first operand's.</summary>
    public Formula? Formula { get; init; }

    /// <summary>The field that it names, if this command or this objective has no use for that.</summary>
    public JobField? IdleField { get; init; }

    /// <summary>The column that gives its field where it is empty.</summary>
    public int? Otherwise { get; init; }

    /// <summary>Whether its numbers are calendar weeks.</summary>
    public bool HoldsWeeks { get; init; }

    /// <summary>The column that has the times of day for its dates.</summary>
    public int? TimeOfDay { get; init; }

    /// <summary>The unit of time that it mentions.</summary>
    public TimeUnit? Unit { get; init; }

    /// <summary>For how many pieces its times are, unless they are for the whole job.</summary>
    public int? Pieces { get; init; }

    /// <summary>Whether its name might mean something else, so that the user should hear how it is taken.</summary>
    public bool IsVague { get; init; }

    /// <summary>Whether it holds the ids only if its cells can serve as such: see <see cref="IdColumn"/>.</summary>
    public bool IsTentative { get; init; }

    /// <summary>Whether it is a duration as other systems name it, which release 1.0 did not read.</summary>
    public bool IsOfExport { get; init; }

    /// <summary>What its name suggests, if it is no field.</summary>
    public ColumnRole? Role { get; init; }

    /// <summary>The same column, read as another field or as none.</summary>
    public Column As(JobField? field) => this with { Field = field, Kind = KindOf(field), Rank = field is null ? 0 : Rank };

    private static ValueKind KindOf(JobField? field) => field?.Info().Kind ?? ValueKind.Text;
}

/// <summary>A column that is no field of a job, but bears on how the fields are read.</summary>
internal enum ColumnRole
{
    Quantity,

    /// <summary>The unit of the duration, or of the material.</summary>
    Unit,
    TimeUnit,
    OutlineLevel,
    OutlineNumber,

    /// <summary>The level of an outline, or of anything else.</summary>
    Level,
    Summary,
    Machine,
    SetUp,
    Family,
    IssueKey,

    /// <summary>What several rows may belong to.</summary>
    Order,
    Line,
    Operation,
    Priority,
}
