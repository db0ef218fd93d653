namespace DueDateKernel.Search;

/// <summary>
/// Where no job may be tardy, a date that no parameter moves is a deadline. This finds a sequence that meets all of them, by
/// minimising their tardiness, or says which jobs cannot be on time together.
/// </summary>
internal sealed class Deadlines<T>(GeneralInput<T> input, GeneralSearch<T> search, SearchOptions<T>? options)
    where T : struct, INumber<T>
{
    private readonly SearchProblem<T> _problem = search.Problem;
    private readonly SpecialCases<T> _specials = new(input, search, options);
    private readonly T _error = search.Problem.TimeError(search.Problem.Horizon);

    // The horizon for a job that has none.
    private readonly T[] _deadlines = Array.ConvertAll(search.Problem.Jobs, job =>
        job is { MustBeOnTime: true, Due.IsConstant: true }
            ? T.Min(job.Due.Constant, search.Problem.Horizon)
            : search.Problem.Horizon);

    /// <summary>Gives the search its first schedule.</summary>
    /// <exception cref="DueDateException">There is none, or none was found.</exception>
    public void Meet()
    {
        OverloadFinder<T> finder = OverloadFinder<T>.Of(_problem);
        _deadlines.CopyTo(finder.Deadlines, 0);
        if (finder.Find() is var shortfall && shortfall > _error)
        {
            string detail = FormattableString.Invariant($": time is short by at least {shortfall}");
            throw Deadlines.Infeasible([.. finder.Culprits.ToArray().Distinct()], _problem.Machines.Count == 1 ? detail : "");
        }

        (bool isPlain, Budget budget) = (_problem.Machines.IsPlain, search.Best.Budget);
        if (isPlain && budget.BeginTurn(budget.Remaining / 2)
            && new RollingHorizon<T>(_problem, _deadlines, budget).Find() is { } found)
        {
            search.Offer(found);
        }

        bool isInfeasible = !search.Best.Exists && IsInfeasible(usesAllEffort: true);
        if (!search.Best.Exists)
        {
            throw isInfeasible
                ? Deadlines.Infeasible(Narrow(), isPlain ? " unless a job is interrupted" : "")
                : new(
                    ErrorCode.NoScheduleFound,
                    "The search ended with no schedule that has every job on time, and no proof that there is none. "
                    + "Give it more effort or time, or choose an objective that allows tardiness.");
        }
    }

    private bool IsInfeasible(bool usesAllEffort) => _error < (_problem.Machines.IsPlain
        ? _specials.MinimiseLateness(_deadlines, usesAllEffort)
        : MinimiseTardiness(share: usesAllEffort ? 0.75 : 0.05));

    // Offers the sequence with the least total tardiness, and returns a bound on that.
    private T MinimiseTardiness(double share)
    {
        GeneralInput<T> tardiness =
            new(Rule.Given, Objective.EarlinessTardiness, input.Features & ProblemFeatures.FixedOrder, input.Graph)
            {
                Durations = input.Durations,
                Releases = input.Releases,
                AgreedDates = Array.ConvertAll(_deadlines, deadline => (T?)(deadline + _problem.Origin)),
                EarlinessCosts = Array.ConvertAll(_deadlines, _ => T.Zero),
                TardinessCosts = Array.ConvertAll(_deadlines, deadline => deadline < _problem.Horizon ? T.One : T.Zero),
                Shop = input.Shop,
                PaysForSetups = false,
            };
        Budget budget = search.Best.Budget;
        Incumbent<T> best = budget.Lend(share * budget.Remaining, _problem.Count, inner =>
        {
            GeneralSearch<T> relaxed = new(tardiness, inner, null);
            relaxed.Run();
            return relaxed.Best;
        });
        search.Offer(best.Sequence);
        return best.Bound;
    }

    // Lifts each deadline in turn, and leaves it lifted if the others still cannot be met.
    private int[] Narrow()
    {
        int[] Binding() => Array.FindAll(Sequences.Identity(_problem.Count), job => _deadlines[job] < _problem.Horizon);
        foreach (int job in _problem.Count <= (_problem.Machines.IsPlain ? 100 : 12) ? Binding() : [])
        {
            (T own, _deadlines[job]) = (_deadlines[job], _problem.Horizon);
            _deadlines[job] = IsInfeasible(usesAllEffort: false) ? _problem.Horizon : own;
        }

        return Binding();
    }
}

/// <summary>The errors of a search that has no schedule.</summary>
internal static class Deadlines
{
    private const int MostNamed = 12;
    private const string Advice = "Agree on a later date, or choose an objective that allows tardiness.";

    /// <summary>For a fixed order that has just been timed, and misses a deadline.</summary>
    public static DueDateException MissedInOrder<T>(SearchProblem<T> problem, SequenceTiming<T> timing)
        where T : struct, INumber<T>
    {
        int job = timing.FindLate(problem.Range.High);
        T lateness = timing.LatenessAt(job).Constant;
        string cause = job > 0 ? " in the order that is to be kept" : "";
        return new(
            ErrorCode.Infeasible,
            "dueDates",
            [job],
            nameOf => FormattableString.Invariant(
                $"Job {nameOf(job)} cannot be on time{cause}: it ends {lateness} too late. {Advice}"));
    }

    public static DueDateException Infeasible(int[] jobs, string detail) => new(ErrorCode.Infeasible, "dueDates", jobs, nameOf =>
    {
        string names = string.Join(", ", jobs.Take(MostNamed).Select(nameOf));
        string more = jobs.Length > MostNamed ? $" and {jobs.Length - MostNamed} more" : "";
        return $"{(jobs.Length == 1 ? $"Job {names} cannot" : $"Jobs {names}{more} cannot all")} be on time{detail}. {Advice}";
    });

    /// <summary>For arcs that lead up the list, where each of several machines must keep the order of the list.</summary>
    public static DueDateException NoWayToKeepOrder(bool isProved) => new(
        isProved ? ErrorCode.Infeasible : ErrorCode.NoScheduleFound,
        (isProved ? "There is no way" : "The search found no way")
        + " to share the jobs among the machines such that each keeps the order of the list and every job follows those that it "
        + "waits for. Move such jobs down the list, or leave out keepOrder.",
        "precedence");
}
