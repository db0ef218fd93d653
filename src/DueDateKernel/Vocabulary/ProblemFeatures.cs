namespace DueDateKernel;

/// <summary>What a class of problems has beside its rule and its objective.</summary>
[Flags]
public enum ProblemFeatures
{
    /// <summary>Independent jobs that are all ready at 0, share their costs and are never interrupted.</summary>
    None = 0,

    /// <summary>Jobs have release dates: <c>r_j</c>.</summary>
    Releases = 1 << 0,

    /// <summary>Jobs wait for others, in any acyclic graph: <c>prec</c>.</summary>
    Precedence = 1 << 1,

    /// <summary>Jobs wait for others, and their order is series-parallel: <c>sp-prec</c>.</summary>
    SeriesParallel = 1 << 2,

    /// <summary>A job may be interrupted and resumed: <c>pmtn</c>.</summary>
    Preemption = 1 << 3,

    /// <summary>All jobs take equally long: <c>p_j = p</c>.</summary>
    EqualDurations = 1 << 4,

    /// <summary>The jobs run in the order in which they are given: <c>fixed-order</c>.</summary>
    FixedOrder = 1 << 5,

    /// <summary>The costs differ between jobs: <c>alpha_j</c>, <c>beta_j</c>, <c>w_j</c>.</summary>
    JobCosts = 1 << 6,

    /// <summary>The rules <see cref="Rule.Twk"/> and <see cref="Rule.Ppw"/> add a job's release to its due date.</summary>
    FromRelease = 1 << 7,

    /// <summary><see cref="Objective.Earliness"/> is Σ α·exp(η·E).</summary>
    Exponential = 1 << 8,

    /// <summary>The factor k has a cost. Under <see cref="Objective.MaxTardiness"/> it always has.</summary>
    FactorCost = 1 << 9,

    /// <summary>The slack q must not be negative under <see cref="Objective.MaxDeviation"/>: <c>q &gt;= 0</c>.</summary>
    NonNegativeQ = 1 << 10,

    /// <summary>Some jobs keep a due date of their own, and the rule dates the others: <c>agreed</c>.</summary>
    AgreedDates = 1 << 11,

    /// <summary>There are several machines: <c>P</c>.</summary>
    Machines = 1 << 12,

    /// <summary>Machines have speeds: <c>Q</c>.</summary>
    Speeds = 1 << 13,

    /// <summary>A machine is not free from time 0: <c>a_i</c>.</summary>
    ReadyTimes = 1 << 14,

    /// <summary>Some jobs may run on only some of the machines: <c>M_j</c>.</summary>
    Eligibility = 1 << 15,

    /// <summary>A machine is set up before a job, which takes time and may have a cost: <c>s_ij</c>.</summary>
    Setups = 1 << 16,

    /// <summary>Some agreed due dates are the ends of windows, within which a job is not early: <c>due-from</c>.</summary>
    AgreedWindows = 1 << 17,

    /// <summary>The rule's date opens a window, whose width w the solver chooses too: <c>window</c>.</summary>
    ChosenWindow = 1 << 18,
}
