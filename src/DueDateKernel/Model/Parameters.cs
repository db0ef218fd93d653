namespace DueDateKernel;

/// <summary>The parameters of a due-date rule. Those that the rule does not have are zero.</summary>
/// <typeparam name="T">The number type.</typeparam>
public readonly record struct Parameters<T>
    where T : struct, INumber<T>
{
    /// <summary>The common due date of <see cref="Rule.Con"/>.</summary>
    public T D { get; init; }

    /// <summary>The factor of <see cref="Rule.Twk"/>, <see cref="Rule.TwkPower"/> and <see cref="Rule.Ppw"/>.</summary>
    public T K { get; init; }

    /// <summary>The slack of <see cref="Rule.Slk"/> and <see cref="Rule.Ppw"/>.</summary>
    public T Q { get; init; }

    /// <summary>The exponent of <see cref="Rule.TwkPower"/>.</summary>
    public T C { get; init; }

    /// <summary>The width of the windows, where <see cref="Problem{T}.WindowCost"/> leaves it to the solver.</summary>
    public T W { get; init; }

    internal T this[Parameter parameter] => parameter switch
    {
        Parameter.D => D,
        Parameter.K => K,
        Parameter.Q => Q,
        Parameter.C => C,
        Parameter.W => W,
    };

    internal Parameters<T> With(Parameter parameter, T value) => parameter switch
    {
        Parameter.D => this with { D = value },
        Parameter.K => this with { K = value },
        Parameter.Q => this with { Q = value },
        Parameter.C => this with { C = value },
        Parameter.W => this with { W = value },
    };
}
