using DueDateKernel;
using DueDateKernel.Catalog;
using DueDateKernel.Rules;

[assembly: SolverClass(
    "con-earliness",
    "1 | C_j <= d_j := d | sum(alpha_j E_j + gamma d)",
    typeof(GeneralSolver),
    Method = "Smith's rule, backwards from d",
    Complexity = "O(n log n)")]

[assembly: SolverClass(
    "con-tmax",
    "1 | prec, r_j, d_j := d | n gamma d + beta Tmax",
    typeof(GeneralSolver),
    Method = "order of release",
    Complexity = "O(n log n + arcs)")]

[assembly: SolverClass(
    "con-deviation",
    "1 | prec, no-idle, d_j := d | n gamma d + max |C_j - d_j|",
    typeof(GeneralSolver),
    Method = "the longest job that may go first",
    Complexity = "O(n + arcs)",
    NeedsDivision = true)]

[assembly: SolverClass(
    "slk-deviation",
    "1 | prec, no-idle, d_j := p_j + q | max |C_j - d_j|",
    typeof(GeneralSolver),
    Method = "the longest job that may go last",
    Complexity = "O(n + arcs)",
    NeedsDivision = true)]

[assembly: SolverClass(
    "twk-deviation",
    "1 | no-idle, d_j := k p_j | max |C_j - d_j|",
    typeof(GeneralSolver),
    Method = "shortest first, then cutting planes for k",
    Complexity = "O(n log n), and O(n) for each cut",
    NeedsDivision = true)]

// Where two families cover a problem, the one that stands first takes it.
[assembly: SolverFamily(
    "in-order",
    ProblemFeatures.FixedOrder,
    Method = "cutting planes on exactly timed schedules",
    Complexity = "O(n log n) for each of a few dozen cuts",
    Optional = ShopFeatures.Optional & ~(ProblemFeatures.Machines | ProblemFeatures.Eligibility))]

[assembly: SolverFamily(
    "parametric",
    ProblemFeatures.Preemption,
    Method = "branch and bound on the parameters, with pre-emptive earliest due date",
    Complexity = "O(n log n + arcs) for each cut of a search")]

[assembly: SolverFamily(
    "general",
    ProblemFeatures.None,
    Method = "local search, and branch and bound on orders, times and parameters",
    Complexity = "NP-hard in general",
    IsNpHard = true,
    Optional = ShopFeatures.Optional)]

[assembly: SolverFamily(
    "machines-in-order",
    ProblemFeatures.FixedOrder | ProblemFeatures.Machines,
    Method = "local search, and branch and bound on machines, times and parameters",
    Complexity = "NP-hard in general",
    IsNpHard = true,
    Optional = ShopFeatures.Optional)]
