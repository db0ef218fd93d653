namespace DueDateKernel.Verification;

/// <summary>The due-date rules and the objectives, written out as they are defined.</summary>
internal readonly struct Definitions<T>(Problem<T> problem, Parameters<T> parameters)
    where T : struct, INumber<T>
{
    public T DueDate(Job<T> job)
    {
        T origin = problem.FromRelease ? job.Release : T.Zero;
        return problem.Rule switch
        {
            Rule.Con => parameters.D,
            Rule.Slk => job.Release + job.Duration + parameters.Q,
            Rule.Twk => origin + (parameters.K * job.Duration),
            Rule.TwkPower => T.IsZero(parameters.K)
                ? T.Zero
                : parameters.K * Irrational(Math.Pow(Real(job.Duration), Real(parameters.C))),
            Rule.Ppw => origin + (parameters.K * job.Duration) + parameters.Q,
            _ => job.Due.GetValueOrDefault(),
        };
    }

    /// <summary>The parameters that the rule has, with their names.</summary>
    public (string Name, T Value)[] RuleParameters() => problem.Rule switch
    {
        Rule.Con => [("d", parameters.D)],
        Rule.Slk => [("q", parameters.Q)],
        Rule.Twk => [("k", parameters.K)],
        Rule.TwkPower => [("k", parameters.K), ("c", parameters.C)],
        Rule.Ppw => [("k", parameters.K), ("q", parameters.Q)],
        _ => [],
    };

    public T Cost(IEnumerable<(Job<T> Job, T Completion)> jobs)
    {
        bool sums = problem.Objective is Objective.EarlinessTardiness or Objective.Earliness;
        T total = T.Zero;
        foreach ((Job<T> job, T completion) in jobs)
        {
            T cost = JobCost(job, completion);
            total = sums ? total + cost : T.Max(total, cost);
        }

        foreach ((string name, T value) in RuleParameters())
        {
            total += value * name switch
            {
                "d" => T.CreateChecked(problem.Jobs.Count) * problem.DueDateCost,
                "k" => problem.KCost + (problem.KSquaredCost * value),
                "q" => problem.QCost + (problem.QSquaredCost * value),
                _ => problem.CCost,
            };
        }

        return total;
    }

    private T JobCost(Job<T> job, T completion)
    {
        T due = DueDate(job);
        T earliness = due > completion ? due - completion : T.Zero;
        T tardiness = completion > due ? completion - due : T.Zero;
        T alpha = job.EarlinessCost ?? problem.EarlinessCost;
        T beta = job.TardinessCost ?? problem.TardinessCost;
        return problem.Objective switch
        {
            Objective.EarlinessTardiness => (alpha * earliness) + (beta * tardiness),
            // α goes into the exponent, because a small α can bring an overflowing exponential back into range.
            Objective.Earliness when problem.Eta is { } eta =>
                Irrational(Math.Exp(Math.Log(Real(alpha)) + Real(eta * earliness))),
            Objective.Earliness => alpha * earliness,
            Objective.MaxTardiness => beta * tardiness,
            _ => earliness + tardiness,
        };
    }

    private static double Real(T value) => double.CreateChecked(value);

    private static T Irrational(double value) => T.CreateChecked(value);
}
