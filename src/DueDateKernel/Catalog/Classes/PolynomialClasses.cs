using DueDateKernel.Catalog;
using DueDateKernel.Rules;

[assembly: SolverClass(
    "con",
    "1 | d_j := d | sum(alpha E_j + beta T_j + gamma d)",
    typeof(ConSolver),
    Method = "matching of positional weights",
    Complexity = "O(n log n)")]

[assembly: SolverClass(
    "con-fixed-order",
    "1 | r_j, fixed-order, d_j := d | sum(alpha E_j + beta T_j + gamma d)",
    typeof(ConFixedOrderSolver),
    Method = "earliest starts, then a shift to the right",
    Complexity = "O(n)")]

[assembly: SolverClass(
    "con-equal-durations",
    "1 | r_j, p_j = p, d_j := d | sum(alpha E_j + beta T_j + gamma d)",
    typeof(ConEqualDurationsSolver),
    Method = "order of release, then a shift to the right",
    Complexity = "O(n log n)")]

[assembly: SolverClass(
    "slk-et",
    "1 | d_j := p_j + q | sum(alpha E_j + beta T_j) + gamma q",
    typeof(SlkEarlinessTardinessSolver),
    Method = "matching of positional weights on start times",
    Complexity = "O(n log n)")]

[assembly: SolverClass(
    "slk-earliness",
    "1 | sp-prec, C_j <= d_j := p_j + q | sum(alpha_j E_j) + gamma q",
    typeof(SlkEarlinessSolver),
    Method = "series-parallel merging for each last job",
    Complexity = "O(n^2 log n); O(n log n) without arcs",
    NumbersPerJob = 12)]

[assembly: SolverClass(
    "slk-earliness-exp",
    "1 | sp-prec, C_j <= d_j := p_j + q | sum(alpha_j exp(eta E_j)) + gamma q",
    typeof(SlkExponentialEarlinessSolver),
    Method = "series-parallel merging for each last job",
    Complexity = "O(n^2 log n); O(n log n) without arcs",
    NumbersPerJob = 12)]

[assembly: SolverClass(
    "slk-tmax",
    "1 | pmtn, prec, r_j, d_j := r_j + p_j + q | Phi(q) + beta Tmax",
    typeof(SlkMaxTardinessSolver),
    Method = "pre-emptive earliest due date",
    Complexity = "O(n log n + arcs)",
    NumbersPerJob = 12)]

[assembly: SolverClass(
    "twk-et",
    "1 | d_j := k p_j | sum(alpha_j E_j + beta_j T_j)",
    typeof(TwkEarlinessTardinessSolver),
    Method = "an assignment for each group of equal durations",
    Complexity = "O(n log n); O(g^2 log g) for a group of g with unrelated costs",
    NeedsDivision = true,
    NumbersPerJob = 12)]

[assembly: SolverClass(
    "twk-tmax",
    "1 | pmtn, prec, r_j, d_j := k p_j | Phi(k) + beta Tmax",
    typeof(TwkMaxTardinessSolver),
    Method = "pre-emptive shortest first, then an envelope of lines",
    Complexity = "O(n log n + arcs)",
    NeedsDivision = true,
    NumbersPerJob = 12)]

[assembly: SolverClass(
    "twk-power-tmax",
    "1 | pmtn, prec, r_j, d_j := k p_j^c | Phi(k, c) + beta Tmax",
    typeof(TwkPowerMaxTardinessSolver),
    Method = "pre-emptive shortest first, then a global search in c",
    Complexity = "O(n log n + arcs), and O(n) for each trial of c",
    NumbersPerJob = 12)]

[assembly: SolverClass(
    "ppw-tmax",
    "1 | pmtn, prec, r_j, d_j := k p_j + q | Phi(k, q) + beta Tmax",
    typeof(PpwMaxTardinessSolver),
    Method = "pre-emptive shortest first, then an envelope of lines",
    Complexity = "O(n log n + arcs)",
    NeedsDivision = true,
    NumbersPerJob = 12)]

[assembly: SolverClass(
    "ppw-deviation",
    "1 | no-idle, d_j := k p_j + q | max |C_j - d_j|",
    typeof(PpwDeviationSolver),
    Method = "shortest first, then a line through the convex hull",
    Complexity = "O(n log n)",
    NeedsDivision = true,
    NumbersPerJob = 6)]

[assembly: SolverClass(
    "given-max-cost",
    "1 | pmtn, prec, r_j, d_j | max(beta_j T_j)",
    typeof(GivenMaxCostSolver),
    Method = "least cost last in each busy block (GT-BLLR); with one cost, earliest due date",
    Complexity = "O(n^2); O(n log n + arcs) with one cost",
    NumbersPerJob = 14)]

[assembly: SolverClass(
    "con-machines",
    "Q | d_j := d | sum(alpha E_j + beta T_j)",
    typeof(ConMachinesSolver),
    Method = "matching of positional weights over all machines",
    Complexity = "O(n log n)",
    NumbersPerJob = 3)]

[assembly: SolverClass(
    "con-window",
    "1 | window, d_j := d | sum(alpha E_j + beta T_j + gamma d + delta w)",
    typeof(ConWindowSolver),
    Method = "matching of capped positional weights",
    Complexity = "O(n log n)")]

[assembly: SolverClass(
    "slk-window",
    "1 | window, d_j := p_j + q | sum(alpha E_j + beta T_j + delta w) + gamma q",
    typeof(SlkWindowSolver),
    Method = "matching of capped positional weights on start times",
    Complexity = "O(n log n)")]

[assembly: SolverClass(
    "dif",
    "1 | d_j := dif | sum(alpha E_j + beta T_j + gamma max(0, d_j - A))",
    typeof(DifSolver),
    Method = "shortest first, each job promised or late at the lesser rate",
    Complexity = "O(n log n)")]

[assembly: SolverClass(
    "dif-earliness",
    "1 | C_j <= d_j := dif | sum(alpha E_j + gamma max(0, d_j - A))",
    typeof(DifEarlinessSolver),
    Method = "shortest first, each job promised its completion",
    Complexity = "O(n log n)")]

[assembly: SolverClass(
    "con-tardy",
    "1 | d_j := d | sum(w_j U_j + gamma d)",
    typeof(ConTardyJobsSolver),
    Method = "each job on time if that is cheaper",
    Complexity = "O(n)")]

[assembly: SolverClass(
    "slk-tardy",
    "1 | d_j := p_j + q | sum(w_j U_j) + gamma q",
    typeof(SlkTardyJobsSolver),
    Method = "each job on time if that is cheaper, and the dearest last of them",
    Complexity = "O(n)")]

[assembly: SolverClass(
    "given-tardy",
    "1 | d_j | sum(w U_j)",
    typeof(GivenTardyJobsSolver),
    Method = "Moore and Hodgson's rule",
    Complexity = "O(n log n)",
    NumbersPerJob = 2)]
