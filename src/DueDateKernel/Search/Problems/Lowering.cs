using DueDateKernel.Numerics;

namespace DueDateKernel.Search;

/// <summary>
/// The one place where a search learns what a rule and an objective mean. A common due date is a q, and a chosen width of the
/// windows is a k, since no rule has both.
/// </summary>
internal static class Lowering
{
    public static SearchProblem<T> Lower<T>(this GeneralInput<T> input)
        where T : struct, INumber<T>
    {
        T ready = input.Shop is { } shop ? Enumerable.Range(0, shop.MachineCount).Min(shop.Ready) : T.Zero;
        T origin = T.Max(ready, input.Releases.DefaultIfEmpty(T.Zero).Min());
        T qOrigin = input.QIsADate() ? origin : T.Zero;
        T[] releases = Array.ConvertAll(input.Releases, release => T.Max(T.Zero, release - origin));
        T dated = T.CreateChecked(input.AgreedDates.Count(date => date is null));
        ParameterCost<T> kCost = input.WindowCost is { } windowCost ? windowCost * dated : input.KCost;
        ParameterCost<T> qCost = input.Rule == Rule.Con ? input.DueDateCost * dated : input.QCost;

        AffineFunction<T> FromOrigin(AffineFunction<T> date) => date - (origin - (date.Q * qOrigin));
        JobObjective<T>[] jobs = new JobObjective<T>[releases.Length];
        for (int job = 0; job < jobs.Length; job++)
        {
            JobObjective<T> term = input.ObjectiveOf(job);

            // Under maximum tardiness, a parameter that costs nothing rises until no job that it can help is late.
            bool isHelped = input.Objective == Objective.MaxTardiness && term.LateRate > T.Zero
                && ((kCost == default && term.Due.K > T.Zero) || (qCost == default && term.Due.Q > T.Zero));
            jobs[job] = term with
            {
                DueFrom = FromOrigin(term.DueFrom),
                Due = FromOrigin(term.Due),
                MustBeOnTime = term.MustBeOnTime || isHelped,
            };
        }

        SearchShape shape = new(
            input.Graph,
            IsSum: !input.Objective.IsMaximum(),
            ForbidsIdleTime: input.Objective == Objective.MaxDeviation,
            Preempts: input.Preempts && !input.KeepsOrder && releases.AsSpan().ContainsAnyExcept(T.Zero),
            input.KeepsOrder);
        SearchProblem<T> problem = new(input.Durations, releases, jobs, MachineSet<T>.Of(input, origin), shape)
        {
            KCost = kCost,
            QCost = qCost,
            Origin = origin,
            QOrigin = qOrigin,
            ErrorLimits = NumberType<T>.IsExact ? default : DoubleFit<T>.ErrorLimits(input),
        };
        bool qMayBeNegative = shape.ForbidsIdleTime && input.Rule != Rule.Con && !input.Has(ProblemFeatures.NonNegativeQ);
        problem.Range = ParameterRange.Of(problem, qMayBeNegative);
        return problem;
    }

    /// <summary>A job's term of the objective, in the caller's times.</summary>
    public static JobObjective<T> ObjectiveOf<T>(this GeneralInput<T> input, int job)
        where T : struct, INumber<T>
    {
        (T alpha, T beta) = (input.EarlinessCosts[job], input.TardinessCosts[job]);
        if (input.HasOwnDate(job))
        {
            // Beyond the free lead time the job pays for a later date or for tardiness, whichever is cheaper.
            var free = AffineFunction<T>.Of(input.Releases[job] + input.FreeLeadTime);
            return new(free, free) { LateRate = input.IsPromisedOnCompletion(job) ? input.DueDateCost : beta };
        }

        AffineFunction<T> date = input.DateOf(job);
        JobObjective<T> window = input.DueFroms.ElementAtOrDefault(job) is { } from ? new(AffineFunction<T>.Of(from), date)
            : input.WindowCost is not null && input.AgreedDates[job] is null ? new(date, date with { K = T.One })
            : new(date, date);
        return input.Objective switch
        {
            Objective.EarlinessTardiness => window with { EarlyRate = alpha, LateRate = beta },
            Objective.Earliness => window with { EarlyRate = alpha, MustBeOnTime = true },
            Objective.MaxTardiness => window with { LateRate = beta },
            Objective.MaxDeviation => window with { EarlyRate = T.One, LateRate = T.One },
            Objective.TardyJobs => window with { LateFee = input.TardyJobCosts[job] },
        };
    }

    /// <summary>Whether the job's date is chosen for it alone, once its completion is known.</summary>
    public static bool HasOwnDate<T>(this GeneralInput<T> input, int job)
        where T : struct, INumber<T> => input.Rule == Rule.Dif && input.AgreedDates[job] is null;

    /// <summary>That date: the earliest of those that cost least.</summary>
    public static T OwnDate<T>(this GeneralInput<T> input, int job, T completion)
        where T : struct, INumber<T> => input.IsPromisedOnCompletion(job) ? completion
        : T.IsZero(input.TardinessCosts[job]) ? T.Zero
        : T.Min(completion, input.Releases[job] + input.FreeLeadTime);

    /// <summary>The caller's parameters at a point whose q counts from the caller's zero.</summary>
    public static Parameters<T> ToParameters<T>(this GeneralInput<T> input, ParameterPoint<T> point)
        where T : struct, INumber<T> => default(Parameters<T>)
        .With(input.Rule == Rule.Con ? Parameter.D : Parameter.Q, point.Q)
        .With(input.WindowCost is null ? Parameter.K : Parameter.W, point.K);

    private static bool IsPromisedOnCompletion<T>(this GeneralInput<T> input, int job)
        where T : struct, INumber<T> => input.Objective == Objective.Earliness || input.DueDateCost < input.TardinessCosts[job];

    private static bool QIsADate<T>(this GeneralInput<T> input)
        where T : struct, INumber<T> =>
        input.Rule == Rule.Con || (input.Rule == Rule.Ppw && !input.Has(ProblemFeatures.FromRelease));

    private static AffineFunction<T> DateOf<T>(this GeneralInput<T> input, int job)
        where T : struct, INumber<T>
    {
        (T p, T r) = (input.Durations[job], input.Releases[job]);
        T start = input.Has(ProblemFeatures.FromRelease) ? r : T.Zero;
        return input.AgreedDates[job] is { } agreed ? AffineFunction<T>.Of(agreed) : input.Rule switch
        {
            Rule.Con => new(T.Zero, T.Zero, T.One),
            Rule.Slk => new(r + p, T.Zero, T.One),
            Rule.Twk => new(start, p, T.Zero),
            Rule.Ppw => new(start, p, T.One),
            Rule.Given or Rule.Dif or Rule.TwkPower => throw new InvalidOperationException("The rule gives no affine date."),
        };
    }
}
