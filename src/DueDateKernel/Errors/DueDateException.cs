namespace DueDateKernel;

/// <summary>Input that cannot be solved. The message names the job or the argument, and the cause.</summary>
public sealed class DueDateException : ArgumentException
{
    private readonly Func<Func<int, string>, string>? _describe;

    /// <summary>Creates an error that concerns no particular job.</summary>
    public DueDateException(ErrorCode code, string message, string? paramName = null, Exception? innerException = null)
        : base(message, innerException)
    {
        Code = code;
        ParamName = paramName;
    }

    /// <summary>Creates an error about jobs. <paramref name="describe"/> words it, given a way to name a job.</summary>
    internal DueDateException(ErrorCode code, string? paramName, int[] jobs, Func<Func<int, string>, string> describe)
        : this(code, describe(job => $"[{job}]"), paramName)
    {
        Jobs = jobs;
        _describe = describe;
    }

    /// <summary>The cause.</summary>
    public ErrorCode Code { get; }

    /// <summary>The argument or setting at fault, if there is one.</summary>
    public override string? ParamName { get; }

    /// <summary>The indices of the jobs at fault, in the order in which the message names them.</summary>
    public IReadOnlyList<int> Jobs { get; private init; } = [];

    /// <summary>The same error, saying first where it arose.</summary>
    internal DueDateException Within(string place) => new(Code, $"{place}: {Message}", ParamName, this) { Jobs = Jobs };

    /// <summary>An error that knew of no job, as that of one of the <c>jobs</c>.</summary>
    internal DueDateException OfJob(int job) => new(Code, "jobs", [job], nameOf => $"Job {nameOf(job)}: {Message}");

    /// <summary>The same error, with each job called by its id in place of its index.</summary>
    internal DueDateException WithIds(Func<int, string> idOf) =>
        _describe is null ? this : new(Code, _describe(job => $"'{idOf(job)}'"), ParamName) { Jobs = Jobs };
}
