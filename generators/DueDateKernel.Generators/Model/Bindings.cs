namespace DueDateKernel.Generators.Model;

/// <summary>The caller's own job type.</summary>
/// <param name="Type">Its name in generated code.</param>
/// <param name="IsReference">Whether a job can be null.</param>
/// <param name="Access">The widest accessibility of a method that takes it.</param>
/// <param name="Columns">The inputs that its members supply.</param>
internal sealed record JobBinding(string Type, bool IsReference, string Access, EquatableArray<JobColumn> Columns)
{
    /// <summary>Whether a calendar has to turn some member into a number.</summary>
    public bool IsDated => Columns.Any(column => column.Kind is MemberKind.WorkingTime or MemberKind.Date);
}

/// <param name="Field">What the member holds.</param>
/// <param name="Member">The member's name, escaped if it is a keyword.</param>
/// <param name="Kind">How it becomes a number.</param>
internal sealed record JobColumn(JobField Field, string Member, MemberKind Kind)
{
    /// <summary>The input that says which jobs have an agreed date. A nullable member supplies it too.</summary>
    public const string Presence = "hasDueDate";

    public string Input => Field.InputName();

    public bool IsOptional { get; init; }

    public bool Supplies(string input) => input == Input || (IsOptional && input == Presence);
}

/// <summary>How a member of a job type becomes a number.</summary>
internal enum MemberKind
{
    /// <summary>It is one, or converts implicitly.</summary>
    Number,

    /// <summary>It is an integer that has no implicit conversion to the number type.</summary>
    Integer,

    /// <summary>It is a <see cref="TimeSpan"/>.</summary>
    WorkingTime,

    Date,
}

/// <summary>The caller's own cost function.</summary>
/// <param name="Type">Its name in generated code.</param>
/// <param name="Interface">The library's interface that it implements, such as <c>IJobCost</c>.</param>
/// <param name="Parameter">The name under which the solver takes it.</param>
/// <param name="Method">The overload of the solver that takes it.</param>
internal sealed record CostBinding(string Type, string Interface, string Parameter, SolverMethod Method)
{
    /// <summary>Whether it is asked about jobs by their index, and so answers only for so many.</summary>
    public bool IsOfJobs => Interface == "IJobCost";
}
