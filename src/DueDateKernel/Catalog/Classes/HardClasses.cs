using DueDateKernel.Catalog;
using DueDateKernel.Rules;

[assembly: SolverClass(
    "con-release",
    "1 | r_j, d_j := d | sum(alpha E_j + beta T_j + gamma d)",
    typeof(ConReleaseSolver),
    Method = "annealing, and branch and bound on a pre-emptive bound",
    Complexity = "strongly NP-hard",
    IsNpHard = true)]

[assembly: SolverClass(
    "con-job-costs",
    "1 | d_j := d | sum(alpha_j E_j + beta_j T_j + gamma d)",
    typeof(ConJobCostsSolver),
    Method = "tabu search, and branch and bound on a convex relaxation; an assignment for equal durations",
    Complexity = "NP-hard",
    IsNpHard = true)]

[assembly: SolverClass(
    "con-precedence",
    "1 | prec, d_j := d | sum(alpha_j E_j + beta_j T_j + gamma d)",
    typeof(ConPrecedenceSolver),
    Method = "tables over closed sets, or local search with priced arcs",
    Complexity = "strongly NP-hard",
    IsNpHard = true)]

[assembly: SolverClass(
    "slk-earliness-any-graph",
    "1 | prec, C_j <= d_j := p_j + q | sum(alpha_j E_j) + gamma q",
    typeof(SlkEarlinessAnyGraphSolver),
    Method = "a table over closed sets, or local search with priced arcs",
    Complexity = "strongly NP-hard",
    IsNpHard = true)]

[assembly: SolverClass(
    "slk-earliness-exp-any-graph",
    "1 | prec, C_j <= d_j := p_j + q | sum(alpha_j exp(eta E_j)) + gamma q",
    typeof(SlkExponentialEarlinessAnyGraphSolver),
    Method = "a table over closed sets, or local search with priced arcs",
    Complexity = "strongly NP-hard",
    IsNpHard = true)]

[assembly: SolverClass(
    "twk-et-k-cost",
    "1 | d_j := k p_j | sum(alpha_j E_j + beta_j T_j) + gamma k",
    typeof(TwkFactorCostSolver),
    Method = "annealing, and branch and bound on exactly timed orders",
    Complexity = "NP-hard",
    IsNpHard = true,
    NeedsDivision = true)]

[assembly: SolverClass(
    "slk-tmax-uninterrupted",
    "1 | prec, r_j, d_j := r_j + p_j + q | Phi(q) + beta Tmax",
    typeof(SlkUninterruptedSolver),
    Method = "Carlier's branch and bound with edge finding",
    Complexity = "strongly NP-hard",
    IsNpHard = true)]

[assembly: SolverClass(
    "given-uninterrupted",
    "1 | prec, r_j, d_j | beta Tmax",
    typeof(GivenUninterruptedSolver),
    Method = "Carlier's branch and bound with edge finding",
    Complexity = "strongly NP-hard",
    IsNpHard = true)]

[assembly: SolverClass(
    "twk-tmax-from-release",
    "1 | pmtn, prec, r_j, d_j := r_j + k p_j | Phi(k) + beta Tmax",
    typeof(TwkFromReleaseSolver),
    Method = "bisection on k between crossings of the due dates",
    Complexity = "O(n log n + arcs) for each of at most O(n^2) orders",
    NeedsDivision = true)]

[assembly: SolverClass(
    "ppw-tmax-from-release",
    "1 | pmtn, prec, r_j, d_j := r_j + k p_j + q | Phi(k, q) + beta Tmax",
    typeof(PpwFromReleaseSolver),
    Method = "bisection on k between crossings of the due dates",
    Complexity = "O(n log n + arcs) for each of at most O(n^2) orders",
    NeedsDivision = true)]
