using DueDateKernel.Catalog;
using DueDateKernel.Rules;

[assembly: SolverClass(
    "given-tardy-costs",
    "1 | d_j | sum(w_j U_j)",
    typeof(GivenTardyCostsSolver),
    Method = "Lawler and Moore's table, or the general search where that does not fit",
    Complexity = "NP-hard; O(nP) for a total duration of P units",
    IsNpHard = true)]
