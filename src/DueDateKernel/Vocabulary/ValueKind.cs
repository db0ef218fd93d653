namespace DueDateKernel.Vocabulary;

/// <summary>What a setting or a job field holds, which decides how it is read, checked and written.</summary>
internal enum ValueKind
{
    /// <summary>A number that is not negative.</summary>
    Number,

    /// <summary>A length of time.</summary>
    Duration,

    /// <summary>A time that is not negative. A date alone is the beginning of that day.</summary>
    Beginning,

    /// <summary>A time of any sign. A date alone is the end of that day.</summary>
    Deadline,

    /// <summary>A time of any sign. A date alone is the beginning of that day.</summary>
    Opening,

    /// <summary>True or false.</summary>
    Switch,

    /// <summary>One of a few words.</summary>
    Choice,

    Text,

    /// <summary>A list of texts.</summary>
    List,
}

internal static class ValueKinds
{
    public static bool IsNumber(this ValueKind kind) => kind == ValueKind.Number || kind.IsTime();

    public static bool IsTime(this ValueKind kind) => kind == ValueKind.Duration || kind.MayBeDate();

    public static bool MayBeDate(this ValueKind kind) => kind is ValueKind.Beginning or ValueKind.Deadline or ValueKind.Opening;

    public static bool MayBeNegative(this ValueKind kind) => kind is ValueKind.Deadline or ValueKind.Opening;
}
