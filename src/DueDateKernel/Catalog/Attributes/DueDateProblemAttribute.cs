namespace DueDateKernel;

/// <summary>
/// Declares a class of problems on a partial type. The generator adds <c>Solve</c>, <c>Verify</c>, <c>WorkspaceFor</c>,
/// <c>WarmUp</c> and <c>Result</c>, which take exactly the inputs of that class and are generic in the number type.
/// </summary>
/// <remarks>
/// A cost that is set here is a constant: it leaves the signature of <c>Solve</c>. It stands for the decimal number that
/// is written, so 0.1 is one tenth to a <see cref="Rational"/>.
/// </remarks>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public class DueDateProblemAttribute : Attribute
{
    /// <summary>Declares the class by its rule, its objective and its features.</summary>
    public DueDateProblemAttribute(Rule rule, Objective objective, ProblemFeatures features = ProblemFeatures.None)
    {
    }

    /// <summary>Declares the class by its three-field notation, in ASCII or Greek.</summary>
    /// <param name="notation">Such as <c>1 | d_j := d | sum(alpha E_j + beta T_j + gamma d)</c>.</param>
    public DueDateProblemAttribute(string notation)
    {
    }

    /// <summary>The largest number of jobs, up to 256. <c>Solve</c> then works on the stack and takes no workspace.</summary>
    public int MaxJobs { get; set; }

    /// <summary>The exact number of jobs, up to 256. It works as <see cref="MaxJobs"/> does, and refuses fewer too.</summary>
    public int JobCount { get; set; }

    /// <summary>
    /// Your own struct that implements <see cref="IJobCost{T}"/>, <see cref="ITradeOff{T}"/> or <see cref="IConvexCost{T}"/>.
    /// <c>Solve</c> takes it in place of the costs that it stands for.
    /// </summary>
    public Type? CostType { get; set; }

    /// <summary>Your own job type, with members marked by <see cref="JobDurationAttribute"/> and its siblings.</summary>
    public Type? JobType { get; set; }

    /// <summary>Silences the warning that the class is NP-hard, and so may be solved only to a bound.</summary>
    public bool AcceptNpHard { get; set; }

    /// <summary>A constant α, the cost of a unit of earliness.</summary>
    public double EarlinessCost { get; set; }

    /// <summary>A constant β, the cost of a unit of tardiness.</summary>
    public double TardinessCost { get; set; }

    /// <summary>A constant γ, the cost of a unit of the common due date, paid once for each job.</summary>
    public double DueDateCost { get; set; }

    /// <summary>A constant cost of k.</summary>
    public double KCost { get; set; }

    /// <summary>A constant cost of k².</summary>
    public double KSquaredCost { get; set; }

    /// <summary>A constant cost of q.</summary>
    public double QCost { get; set; }

    /// <summary>A constant cost of q².</summary>
    public double QSquaredCost { get; set; }

    /// <summary>A constant cost of the exponent c.</summary>
    public double CCost { get; set; }

    /// <summary>A constant largest exponent c.</summary>
    public double CMax { get; set; }

    /// <summary>A constant η, which implies <see cref="ProblemFeatures.Exponential"/>.</summary>
    public double Eta { get; set; }

    /// <summary>A constant cost of a tardy job.</summary>
    public double TardyJobCost { get; set; }

    /// <summary>A constant δ, the cost of a unit of width, which implies <see cref="ProblemFeatures.ChosenWindow"/>.</summary>
    public double WindowCost { get; set; }

    /// <summary>A constant free lead time.</summary>
    public double FreeLeadTime { get; set; }
}

/// <summary>Declares a class of problems as <see cref="DueDateProblemAttribute"/> does, for one number type.</summary>
/// <typeparam name="T">The number type.</typeparam>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class DueDateProblemAttribute<T> : DueDateProblemAttribute
    where T : struct, INumber<T>
{
    /// <inheritdoc cref="DueDateProblemAttribute(Rule, Objective, ProblemFeatures)"/>
    public DueDateProblemAttribute(Rule rule, Objective objective, ProblemFeatures features = ProblemFeatures.None)
        : base(rule, objective, features)
    {
    }

    /// <inheritdoc cref="DueDateProblemAttribute(string)"/>
    public DueDateProblemAttribute(string notation)
        : base(notation)
    {
    }
}
