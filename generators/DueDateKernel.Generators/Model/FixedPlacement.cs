namespace DueDateKernel.Generators.Model;

/// <summary>What constant costs fix of an optimal schedule of so many jobs, whatever their durations.</summary>
/// <remarks>
/// It makes the merge of the library's <c>PositionalWeights</c>, with the same roundings, and tests hold the generated code
/// against the solver bit for bit. The library's own code needs generic math, which a generator cannot load.
/// </remarks>
/// <param name="Ranks">For each position, the rank of the job that takes it. The longest job has rank 0.</param>
/// <param name="Weights">For each position, what a unit of its duration costs.</param>
/// <param name="Front">How many jobs end by the due date d, or by the slack q.</param>
internal sealed record FixedPlacement(int[] Ranks, double[] Weights, int Front)
{
    // As many as the library sorts in registers.
    private const int MostJobs = 16;

    // With costs up to this a double holds every whole weight exactly, and no duration that the sort takes overflows a sum.
    private const double LargestCost = 1e12;

    /// <summary>One for each number of jobs that gets straight-line code, which may be none.</summary>
    public static FixedPlacement[] For(Declaration declaration)
    {
        (Shape shape, SolverClass solver) = (declaration.Shape, declaration.Solver);
        Cost[] costs = [.. shape.Costs.Where(cost => declaration.Method.Takes(cost.Setting))];
        bool matchesWeights = solver is
        {
            Searches: false,
            Shape: { Rule: Rule.Con or Rule.Slk, Objective: Objective.EarlinessTardiness, Features: ProblemFeatures.None },
        };
        if (!matchesWeights
            || declaration.Number.Name is not ("double" or "long")
            || declaration.MaxJobs is not ({ } most and <= MostJobs)
            || costs.Any(cost => cost is not { Kind: CostKind.Constant, Value.Value: <= LargestCost }))
        {
            return [];
        }

        int least = declaration.HasFixedCount ? most : 1;
        return [.. Enumerable.Range(least, most - least + 1).Select(count => Of(shape, count))];
    }

    private static FixedPlacement Of(Shape shape, int count)
    {
        // The one cost that may be no constant here is an α that cannot matter, because γ ≥ β.
        double ValueOf(Setting setting) => shape[setting]?.Value.Value ?? 0;
        (double alpha, double beta) = (ValueOf(Setting.EarlinessCost), ValueOf(Setting.TardinessCost));
        (double first, int lastSteps) = shape.Rule == Rule.Con
            ? (count * Math.Min(ValueOf(Setting.DueDateCost), beta), 1)
            : (ValueOf(Setting.QCost) + alpha, 0);

        // A few roundings less than β, so that 0.3 ties with 3 × 0.1. A tie goes to the back, for the earlier due date.
        double rival = beta - Math.Min(beta / (1L << 50), 1.0 / (1L << 32));
        int[] ranks = new int[count];
        int front = 0;
        for (int rank = 0; rank < count; rank++)
        {
            int back = rank - front;
            ranks[first + (front * alpha) < (back + lastSteps) * rival ? front++ : count - 1 - back] = rank;
        }

        IEnumerable<double> weights = Enumerable.Range(0, count)
            .Select(position => Math.Min(first + (position * alpha), (count - 1 - position + lastSteps) * beta));
        return new(ranks, [.. weights], front);
    }
}
